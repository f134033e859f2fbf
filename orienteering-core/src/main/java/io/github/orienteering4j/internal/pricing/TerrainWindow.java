package io.github.orienteering4j.internal.pricing;

import io.github.orienteering4j.internal.grid.Frame;
import io.github.orienteering4j.internal.grid.Grid;
import io.github.orienteering4j.internal.grid.Moves;
import io.github.orienteering4j.internal.storage.TerrainLayers;
import io.github.orienteering4j.terrain.TerrainMap;
import java.util.Arrays;

/**
 * A copy of the terrain of a block and its rim, laid out as a {@link Frame}. Tiles off the map are
 * impassable. One thread at a time.
 */
final class TerrainWindow {
  private static final int RINGS = 2;
  private static final int SIDE = Frame.STRIDE;

  final double[] runnability = new double[SIDE * SIDE];
  final double[] elevation = new double[SIDE * SIDE];

  /** For each row, a bit for each column whose tile may differ from the one to its west. */
  private final int[] changes = new int[SIDE];

  private final Grid grid;
  private final TerrainLayers layers;
  private final int reach;

  /** Written so that the compiler keeps the reads that fetch a block. */
  @SuppressWarnings("UnusedVariable")
  private double fetched;

  private int cornerRow;
  private int cornerColumn;

  TerrainWindow(PricedTerrain terrain) {
    grid = terrain.grid;
    layers = terrain.layers;
    reach = Moves.reach(grid.moves);
    Arrays.fill(runnability, TerrainMap.IMPASSABLE);
  }

  /**
   * What to add to a move's start for the first tile that it passes, and to take from its landing
   * for the second. It is 0 if the move passes none.
   */
  static int passingOffset(int move) {
    return Moves.rowsTo(move, Moves.FIRST_PASSED) * SIDE
        + Moves.columnsTo(move, Moves.FIRST_PASSED);
  }

  /** The map's row at the block's corner. */
  int top() {
    return cornerRow;
  }

  int left() {
    return cornerColumn;
  }

  void loadBlock(int block) {
    cornerRow = grid.row(block * Grid.CELLS);
    cornerColumn = grid.column(block * Grid.CELLS);
    int firstRow = Math.max(cornerRow - reach, 0);
    int endRow = Math.min(cornerRow + Grid.SIDE + reach, grid.rows);
    int firstColumn = Math.max(cornerColumn - reach, 0);
    int width = Math.min(cornerColumn + Grid.SIDE + reach, grid.columns) - firstColumn;
    if (Math.min(width, endRow - firstRow) < Grid.SIDE + 2 * reach) {
      Arrays.fill(runnability, TerrainMap.IMPASSABLE);
    }
    // Java has no prefetch. In a loop this short, the cache misses of all the rows overlap.
    double sum = 0;
    for (int row = firstRow; row < endRow && width > 0; row++) {
      int first = row * grid.columns + firstColumn;
      sum +=
          layers.runnability().get(first + width - 1)
              + layers.elevation().get(first + width - 1)
              + (layers.runnability().get(first + width / 2)
                  + layers.elevation().get(first + width / 2))
              + (layers.runnability().get(first) + layers.elevation().get(first));
    }
    fetched = sum;
    for (int row = firstRow; row < endRow; row++) {
      int at = Frame.index(row - cornerRow, firstColumn - cornerColumn);
      layers.runnability().copy(row * grid.columns + firstColumn, runnability, at, width);
      layers.elevation().copy(row * grid.columns + firstColumn, elevation, at, width);
    }
  }

  /** Whether every tile that a move of the loaded block can reach is on the map and passable. */
  boolean isAllPassable() {
    for (int row = -reach; row < Grid.SIDE + reach; row++) {
      for (int column = -reach; column < Grid.SIDE + reach; column++) {
        if (runnability[Frame.index(row, column)] == TerrainMap.IMPASSABLE) {
          return false;
        }
      }
    }
    return true;
  }

  /** Call after {@link #loadBlock}, before the methods below. */
  void findChanges() {
    for (int row = RINGS - reach; row < RINGS + Grid.SIDE + reach; row++) {
      changes[row] = changesInRow(row * SIDE);
    }
  }

  private int changesInRow(int first) {
    if (elevation[first + SIDE / 2] != elevation[first + SIDE / 2 + 1]) {
      // On a slope hardly any step repeats, so it does not pay to look.
      return -1;
    }
    int bits = 0;
    for (int column = RINGS - reach + 1; column < RINGS + Grid.SIDE + reach; column++) {
      bits |= differ(first + column, first + column - 1) ? 1 << column : 0;
    }
    return bits;
  }

  private boolean differ(int a, int b) {
    return runnability[a] != runnability[b] || elevation[a] != elevation[b];
  }

  /** A bit for each tile from an index eastward, set if it may differ from the one to its west. */
  int changesFrom(int index) {
    return changes[index / SIDE] >>> (index % SIDE);
  }

  /** The height of a passable tile, near the middle if there is one. */
  double someHeight() {
    for (int i = 0; i < Frame.LENGTH; i++) {
      int index = (Frame.index(Grid.SIDE / 2, Grid.SIDE / 2) + i) % Frame.LENGTH;
      if (runnability[index] != TerrainMap.IMPASSABLE) {
        return elevation[index];
      }
    }
    return 0;
  }

  /** The runnability of a block that is level and alike all over, or else NaN. */
  double uniformRunnability() {
    for (int row = -reach; row < Grid.SIDE + reach; row++) {
      if (changes[row + RINGS] != 0 || differ(Frame.index(row, 0), Frame.index(0, 0))) {
        return Double.NaN;
      }
    }
    return runnability[Frame.index(0, 0)];
  }
}
