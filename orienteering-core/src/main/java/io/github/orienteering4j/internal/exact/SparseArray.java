package io.github.orienteering4j.internal.exact;

import org.jspecify.annotations.Nullable;

/** An array that takes memory only where it is written. Racing writers may lose a value. */
final class SparseArray<T> {
  private static final int PAGE = 1 << 10;

  private final @Nullable Object[] @Nullable [] pages;

  SparseArray(int length) {
    pages = new Object[length / PAGE + 1][];
  }

  @SuppressWarnings("unchecked")
  @Nullable T get(int index) {
    @Nullable Object[] page = pages[index / PAGE];
    return page == null ? null : (T) page[index % PAGE];
  }

  void set(int index, @Nullable T value) {
    @Nullable Object[] page = pages[index / PAGE];
    if (page == null) {
      page = new Object[PAGE];
      pages[index / PAGE] = page;
    }
    page[index % PAGE] = value;
  }
}
