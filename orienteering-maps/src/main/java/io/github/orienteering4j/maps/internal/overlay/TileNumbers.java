package io.github.orienteering4j.maps.internal.overlay;

import io.github.orienteering4j.maps.internal.geo.GridFrame;
import org.jspecify.annotations.Nullable;

/** A number for each tile's index, 0 at first. Memory is taken only around those that are set. */
final class TileNumbers {
  private static final int PAGE_BITS = 6;
  private static final int PAGE_LENGTH = 1 << PAGE_BITS;

  private final int[] @Nullable [] pages;

  TileNumbers(GridFrame frame) {
    pages = new int[frame.rows() * frame.columns() / PAGE_LENGTH + 1][];
  }

  int get(int tile) {
    int[] page = pages[tile >> PAGE_BITS];
    return page == null ? 0 : page[tile & (PAGE_LENGTH - 1)];
  }

  void set(int tile, int number) {
    int[] page = pages[tile >> PAGE_BITS];
    if (page == null) {
      page = new int[PAGE_LENGTH];
      pages[tile >> PAGE_BITS] = page;
    }
    page[tile & (PAGE_LENGTH - 1)] = number;
  }
}
