package io.github.orienteering4j.internal.search;

import io.github.orienteering4j.internal.grid.Grid;
import io.github.orienteering4j.internal.grid.IntList;
import io.github.orienteering4j.internal.grid.MinHeap;
import io.github.orienteering4j.terrain.TerrainMap;
import io.github.orienteering4j.terrain.Tile;
import java.util.Arrays;
import java.util.List;

/**
 * Lists the passable tiles round some targets, the nearest first. A <em>ring</em> is all the tiles
 * at one distance from a target. One thread at a time.
 */
final class Rings {
  /** Rows and columns from a target share an int. */
  private static final int COLUMN_BITS = 15;

  private final TerrainMap map;
  private final Grid grid;
  private final List<Tile> targets;
  private final MinHeap offsets = new MinHeap();

  /** Looking at many more tiles would take as long as a flood of the map. */
  private long tilesLeft;

  Rings(TerrainMap map, Grid grid, List<Tile> targets) {
    this.map = map;
    this.grid = grid;
    this.targets = targets;
    tilesLeft = (long) grid.rows * grid.columns;
    offsets.push(0, 0);
  }

  static double squareMeters(TerrainMap map, int rows, int columns) {
    double down = rows * map.tileHeightMeters();
    double across = columns * map.tileWidthMeters();
    return down * down + across * across;
  }

  boolean hasNext() {
    return tilesLeft > 0;
  }

  /** The nodes of the next ring in ascending order, which may be none. */
  int[] next() {
    IntList nodes = new IntList();
    for (long key = offsets.minKey(); offsets.minKey() == key; ) {
      int offset = offsets.pop();
      int rows = offset >> COLUMN_BITS;
      int columns = offset - (rows << COLUMN_BITS);
      for (Tile target : targets) {
        for (int side = 0; side < 4; side++) {
          int row = target.row() + (side < 2 ? rows : -rows);
          int column = target.column() + (side % 2 == 0 ? columns : -columns);
          if (grid.contains(row, column) && map.runnability(row, column) != TerrainMap.IMPASSABLE) {
            nodes.add(grid.node(row, column));
          }
        }
      }
      tilesLeft =
          Math.max(rows, columns) + 1 < 1 << COLUMN_BITS ? tilesLeft - 4L * targets.size() : 0;
      push(rows, columns + 1);
      if (columns == 0) {
        push(rows + 1, 0);
      }
    }
    return nodes.size() == 0
        ? LabelSweep.NO_TARGETS
        : Arrays.stream(nodes.toArray()).sorted().distinct().toArray();
  }

  private void push(int rows, int columns) {
    offsets.push(
        Double.doubleToRawLongBits(squareMeters(map, rows, columns)),
        (rows << COLUMN_BITS) + columns);
  }
}
