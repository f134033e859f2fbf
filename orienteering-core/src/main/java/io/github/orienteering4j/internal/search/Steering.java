package io.github.orienteering4j.internal.search;

import org.jspecify.annotations.Nullable;

/** A consistent lower bound, in units, on the way from one source to each node. */
final class Steering {
  private static final int[] NO_LANDMARK = new int[Grid.PADDED_CELLS];
  static final Steering NONE = new Steering(null, null, 0);

  private final @Nullable BoundField first;
  private final @Nullable BoundField second;
  private final int firstAtSource;
  private final int secondAtSource;

  Steering(@Nullable BoundField first, @Nullable BoundField second, int source) {
    this.first = first;
    this.second = second;
    firstAtSource = first == null ? 0 : first.get(source);
    secondAtSource = second == null ? 0 : second.get(source);
  }

  /** The least of value plus bound over some cells of a block's page, chosen by one bit each. */
  int leastTotal(int block, int[] page, int[] cells, int chosen) {
    int[] a = first == null ? NO_LANDMARK : first.read(block);
    int[] b = second == null ? NO_LANDMARK : second.read(block);
    int least = Integer.MAX_VALUE;
    for (int bits = chosen; bits != 0; bits &= bits - 1) {
      int cell = cells[Integer.numberOfTrailingZeros(bits)];
      int bound = Math.max(0, Math.max(a[cell] - firstAtSource, b[cell] - secondAtSource));
      least = Math.min(least, page[cell] + bound);
    }
    return least;
  }
}
