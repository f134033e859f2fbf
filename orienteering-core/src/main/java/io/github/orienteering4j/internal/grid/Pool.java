package io.github.orienteering4j.internal.grid;

import java.lang.ref.SoftReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the working memory of finished searches for later ones. The collector may take it.
 * Thread-safe, and free of locks.
 */
public final class Pool<T> {
  private static final int SLOTS = 4 * Math.max(4, Runtime.getRuntime().availableProcessors());

  private final AtomicReferenceArray<@Nullable SoftReference<T>> idle =
      new AtomicReferenceArray<>(SLOTS);

  /** One that is not in use, if any is left. */
  public @Nullable T take() {
    for (int slot = 0; slot < SLOTS; slot++) {
      SoftReference<T> reference = idle.get(slot) == null ? null : idle.getAndSet(slot, null);
      T found = reference == null ? null : reference.get();
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  /**
   * Takes a reference that its memory keeps, so that none is made for each search. Not to be called
   * after a failure, so that half-updated memory is never reused.
   */
  public void giveBack(SoftReference<T> used) {
    int slot = 0;
    while (slot < SLOTS && !idle.compareAndSet(slot, null, used)) {
      slot++;
    }
  }
}
