package io.github.orienteering4j.bench;

import io.github.orienteering4j.cost.Step;
import io.github.orienteering4j.route.Connectivity;
import io.github.orienteering4j.route.TerrainGraph;
import io.github.orienteering4j.terrain.TerrainMap;
import io.github.orienteering4j.terrain.Tile;

/** Floor and walls on tiles of 1 m, numbered row by row. */
final class GameMap {
  /** Says where the floor is. */
  interface FloorPlan {
    boolean isFloor(int row, int column);
  }

  /** Takes a tile that is one step away. */
  interface NeighborAction {
    void accept(int neighbor, boolean diagonal);
  }

  private final int rows;
  private final int columns;
  private final boolean[] floor;

  GameMap(int rows, int columns, FloorPlan plan) {
    this.rows = rows;
    this.columns = columns;
    floor = new boolean[rows * columns];
    for (int tile = 0; tile < floor.length; tile++) {
      floor[tile] = plan.isFloor(tile / columns, tile % columns);
    }
  }

  int rows() {
    return rows;
  }

  int columns() {
    return columns;
  }

  int tiles() {
    return floor.length;
  }

  int index(Tile tile) {
    return tile.row() * columns + tile.column();
  }

  Tile tile(int index) {
    return new Tile(index / columns, index % columns);
  }

  boolean isFloor(int tile) {
    return floor[tile];
  }

  /** False off the map. */
  boolean isFloor(int row, int column) {
    return row >= 0
        && row < rows
        && column >= 0
        && column < columns
        && floor[row * columns + column];
  }

  /** Visits up to eight neighbors. No step cuts a corner. */
  void forEachNeighbor(int tile, NeighborAction action) {
    int row = tile / columns;
    int column = tile % columns;
    for (int nextRow = row - 1; nextRow <= row + 1; nextRow++) {
      for (int nextColumn = column - 1; nextColumn <= column + 1; nextColumn++) {
        int next = nextRow * columns + nextColumn;
        if (next != tile
            && isFloor(nextRow, nextColumn)
            && isFloor(row, nextColumn)
            && isFloor(nextRow, column)) {
          action.accept(next, nextRow != row && nextColumn != column);
        }
      }
    }
  }

  /** A new graph of the library's, with the same steps at the cost of their length. */
  TerrainGraph graph() {
    TerrainMap map =
        TerrainMap.of(
            rows,
            columns,
            (row, column) -> isFloor(row, column) ? 1 : TerrainMap.IMPASSABLE,
            (row, column) -> 0);
    return TerrainGraph.of(map.withTileSize(1, 1), Step::lengthMeters, Connectivity.EIGHT);
  }
}
