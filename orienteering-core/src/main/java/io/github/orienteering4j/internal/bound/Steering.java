package io.github.orienteering4j.internal.bound;

import io.github.orienteering4j.internal.grid.Grid;
import io.github.orienteering4j.internal.grid.GridDistance;
import org.jspecify.annotations.Nullable;

/**
 * A lower bound, in units, on the way from a leg's source to each node. It draws the sweep toward
 * the source. It is the best of three: the distance at the cheapest rate, and two landmarks.
 */
final class Steering {
  private static final int[] NO_LANDMARK = new int[Grid.VALUE_PAGE_LENGTH];

  private final Grid grid;
  private final GridDistance distance;

  /** Keeps the distance across the whole map within an int. */
  private final double maxPerTile;

  private final int sourceRow;
  private final int sourceColumn;
  private final @Nullable Landmark first;
  private final @Nullable Landmark second;
  private final int firstAtSource;
  private final int secondAtSource;

  Steering(
      Grid grid,
      GridDistance units,
      int source,
      @Nullable Landmark first,
      @Nullable Landmark second) {
    this.grid = grid;
    distance = units;
    maxPerTile = (double) BoundField.FAR / (grid.rows + grid.columns);
    sourceRow = grid.row(source);
    sourceColumn = grid.column(source);
    this.first = first;
    this.second = second;
    firstAtSource = first == null ? 0 : first.field().get(source);
    secondAtSource = second == null ? 0 : second.field().get(source);
  }

  /** The least of value plus bound over some cells of a block. */
  int leastTotal(int block, int[] values, int[] cells, int count) {
    int[] a = first == null ? NO_LANDMARK : first.field().read(block);
    int[] b = second == null ? NO_LANDMARK : second.field().read(block);
    int signA = first == null ? 0 : first.sign();
    int signB = second == null ? 0 : second.sign();
    int south = grid.row(block * Grid.CELLS) - sourceRow;
    int east = grid.column(block * Grid.CELLS) - sourceColumn;
    int piece = distance.pieceAt(south + Grid.SIDE / 2, east + Grid.SIDE / 2);
    int perRow = (int) Math.min(distance.perRow(piece), maxPerTile);
    int perColumn = (int) Math.min(distance.perColumn(piece), maxPerTile);
    int least = Integer.MAX_VALUE;
    for (int i = 0; i < count; i++) {
      int cell = cells[i];
      int slot = cell + Grid.GUARD;
      int byDistance =
          perRow * Math.abs(south + (cell >> 4))
              + perColumn * Math.abs(east + (cell & (Grid.SIDE - 1)));
      int byLandmarks =
          Math.max(signA * (a[slot] - firstAtSource), signB * (b[slot] - secondAtSource));
      least = Math.min(least, values[slot] + Math.max(byDistance, byLandmarks));
    }
    return least;
  }
}
