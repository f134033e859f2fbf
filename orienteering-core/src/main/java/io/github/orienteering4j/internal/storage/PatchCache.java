package io.github.orienteering4j.internal.storage;

import org.jspecify.annotations.Nullable;

/**
 * Something worked out for each square <em>patch</em> of a map, on first use, from the patch's
 * tiles and those next to it. Thread-safe without locks: a patch is immutable, and two threads that
 * make one get equal ones.
 */
public final class PatchCache {
  public static final int SIDE_BITS = 6;
  public static final int SIDE = 1 << SIDE_BITS;

  private final @Nullable Object[][] rows;

  PatchCache(int mapRows, int mapColumns) {
    this(new Object[(mapRows + SIDE - 1) >> SIDE_BITS][(mapColumns + SIDE - 1) >> SIDE_BITS]);
  }

  private PatchCache(@Nullable Object[][] rows) {
    this.rows = rows;
  }

  /** The patch of a tile on the map, or null if it has not been made. */
  public @Nullable Object find(int row, int column) {
    return rows[row >> SIDE_BITS][column >> SIDE_BITS];
  }

  /** Takes an object whose fields are all final. */
  public void put(int row, int column, Object patch) {
    rows[row >> SIDE_BITS][column >> SIDE_BITS] = patch;
  }

  /**
   * The cache for a map on which some tiles have changed. It shares each row of patches that they
   * do not touch, so what either cache adds there later is right for both.
   */
  PatchCache without(int[] tileIndexes, int mapColumns) {
    @Nullable Object[][] next = rows.clone();
    for (int index : tileIndexes) {
      for (int corner = 0; corner < 4; corner++) {
        int row = (index / mapColumns + (corner < 2 ? -1 : 1)) >> SIDE_BITS;
        int column = (index % mapColumns + (corner % 2 == 0 ? -1 : 1)) >> SIDE_BITS;
        if (row >= 0 && row < next.length && column >= 0 && column < next[row].length) {
          next[row] = next[row] == rows[row] ? rows[row].clone() : next[row];
          next[row][column] = null;
        }
      }
    }
    return new PatchCache(next);
  }
}
