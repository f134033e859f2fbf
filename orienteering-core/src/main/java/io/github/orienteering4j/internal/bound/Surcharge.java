package io.github.orienteering4j.internal.bound;

import io.github.orienteering4j.internal.grid.Grid;
import io.github.orienteering4j.terrain.TerrainMap;
import org.jspecify.annotations.Nullable;

/**
 * Makes the steps into some tiles dearer, for a sweep that sees the ground as a runner with a
 * dislike would. One thread at a time.
 */
public final class Surcharge {
  private static final int SHARE_BITS = 7;
  private static final int WHOLE = 1 << SHARE_BITS;
  private static final int CLOSED = -1;

  private final Grid grid;
  private final TerrainMap.Layer shares;

  /** For each step of a page, the share in 128ths. */
  private final int[] parts;

  private final int[] dearer;

  /** Uniform blocks share a page, and then most often their shares too. */
  private int @Nullable [] lastUnits;

  /** Takes the share that each tile on the map adds: from 0 to 1, or infinite to close the tile. */
  public Surcharge(Grid grid, TerrainMap.Layer shares) {
    this.grid = grid;
    this.shares = shares;
    parts = new int[grid.pageLength];
    dearer = new int[grid.pageLength + 1];
  }

  /** The steps into a block, from units that never change. They last until the next call. */
  int[] addTo(int[] units, int block) {
    int top = grid.row(block * Grid.CELLS);
    int left = grid.column(block * Grid.CELLS);
    boolean isAsBefore = units == lastUnits;
    for (int cell = 0; cell < Grid.CELLS; cell++) {
      int here = partsAt(top + (cell >> 4), left + (cell & (Grid.SIDE - 1)));
      isAsBefore &= here == parts[cell];
      parts[cell] = here;
    }
    if (isAsBefore) {
      return dearer;
    }
    lastUnits = units;
    for (int move = 1; move < grid.moves; move++) {
      System.arraycopy(parts, 0, parts, move * Grid.CELLS, Grid.CELLS);
    }
    addParts(units, parts, dearer);
    return dearer;
  }

  /** One step into a node. */
  int addTo(int units, int node) {
    return plusParts(units, partsAt(grid.row(node), grid.column(node)));
  }

  private int partsAt(int row, int column) {
    double share = grid.contains(row, column) ? shares.at(row, column) : TerrainMap.IMPASSABLE;
    return share <= 1 ? (int) (share * WHOLE) : CLOSED;
  }

  /** With one index and no branch, the JIT turns this into vector instructions. */
  private static void addParts(int[] units, int[] parts, int[] sums) {
    for (int step = 0; step < parts.length; step++) {
      sums[step] = plusParts(units[step], parts[step]);
    }
  }

  private static int plusParts(int units, int parts) {
    int sum =
        units + (units >> SHARE_BITS) * parts + (((units & (WHOLE - 1)) * parts) >> SHARE_BITS);
    int isFar = ((BoundField.FAR - sum) | parts) >> 31;
    return (sum | isFar) & BoundField.FAR;
  }
}
