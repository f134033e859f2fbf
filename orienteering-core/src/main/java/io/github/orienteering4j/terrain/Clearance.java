package io.github.orienteering4j.terrain;

import io.github.orienteering4j.internal.storage.PagedLayer;
import java.util.Arrays;

/**
 * Grows a map's obstacles, row by row. In each column only the nearest obstacle above or below
 * matters, and it shuts a run of tiles in the row; two passes along the row join those runs.
 */
final class Clearance {
  /** A row so far off the map that no map has it, and no difference from it overflows. */
  private static final int NO_ROW = 1 << 29;

  private final TerrainMap map;
  private final double meters;

  /** For each column, the nearest impassable row at or above the row at hand, and at or below. */
  private final int[] above;

  private final int[] below;

  /** For each column, how many tiles are shut from it eastward, and as many westward. */
  private final int[] runs;

  private final boolean[] shut;

  Clearance(TerrainMap map, double meters) {
    this.map = map;
    this.meters = meters;
    above = new int[map.columns()];
    below = new int[map.columns()];
    runs = new int[map.columns()];
    shut = new boolean[map.columns()];
    Arrays.fill(above, -NO_ROW);
    Arrays.fill(below, -1);
  }

  PagedLayer runnability() {
    PagedLayer.Builder layer = new PagedLayer.Builder(map.rows() * map.columns());
    for (int row = 0; row < map.rows(); row++) {
      findRuns(row);
      joinRuns();
      for (int column = 0; column < shut.length; column++) {
        layer.add(shut[column] ? TerrainMap.IMPASSABLE : map.runnability(row, column));
      }
    }
    return layer.build();
  }

  private void findRuns(int row) {
    for (int column = 0; column < runs.length; column++) {
      if (below[column] < row) {
        below[column] = firstObstacleFrom(row, column);
      }
      if (below[column] == row) {
        above[column] = row;
      }
      int gapRows = Math.min(row - above[column], below[column] - row);
      runs[column] = gapRows < map.rows() ? runLength(gapRows) : 0;
    }
  }

  private int firstObstacleFrom(int firstRow, int column) {
    for (int row = firstRow; row < map.rows(); row++) {
      if (map.runnability(row, column) == TerrainMap.IMPASSABLE) {
        return row;
      }
    }
    return NO_ROW;
  }

  /** A tile k columns from the obstacle is k - 1/2 tile widths from its side. */
  private int runLength(int gapRows) {
    double down = Math.max(0, gapRows - 0.5) * map.tileHeightMeters();
    if (down >= meters) {
      return 0;
    }
    double across = Math.sqrt((meters - down) * (meters + down)) / map.tileWidthMeters();
    return (int) Math.min(Math.ceil(across + 0.5), map.columns());
  }

  private void joinRuns() {
    for (int column = 0, left = 0; column < runs.length; column++) {
      left = Math.max(left - 1, runs[column]);
      shut[column] = left > 0;
    }
    for (int column = runs.length - 1, left = 0; column >= 0; column--) {
      left = Math.max(left - 1, runs[column]);
      shut[column] |= left > 0;
    }
  }
}
