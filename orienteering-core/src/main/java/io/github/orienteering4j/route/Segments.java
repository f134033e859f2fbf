package io.github.orienteering4j.route;

import io.github.orienteering4j.internal.grid.Moves;
import io.github.orienteering4j.internal.grid.TilePath;
import io.github.orienteering4j.internal.pricing.LineWalk;
import io.github.orienteering4j.internal.storage.TerrainLayers;
import io.github.orienteering4j.terrain.TerrainMap;
import io.github.orienteering4j.terrain.Tile;
import java.util.List;

/** Measures the straight line between the centers of two tiles. */
final class Segments {
  private Segments() {}

  static double lengthMeters(TerrainMap map, Tile from, Tile to) {
    return Moves.lengthMeters(map, to.row() - from.row(), to.column() - from.column());
  }

  /** Of the part of a path from one index up to, but without, another. */
  static double lengthMeters(TerrainMap map, TilePath path, int first, int end) {
    double length = 0;
    for (int i = first + 1; i < end; i++) {
      length +=
          Moves.lengthMeters(
              map, path.row(i) - path.row(i - 1), path.column(i) - path.column(i - 1));
    }
    return length;
  }

  /** A line climbs as it is priced: by way of the tiles that it crosses. */
  static double climbMeters(TerrainMap map, TilePath path, int first, int end) {
    if (TerrainLayers.of(map).elevation().isConstant()) {
      return 0;
    }
    LineWalk walk = null;
    double climb = 0;
    for (int i = first + 1; i < end; i++) {
      int fromRow = path.row(i - 1);
      int fromColumn = path.column(i - 1);
      int row = path.row(i);
      int column = path.column(i);
      if (Math.abs(row - fromRow) <= 1 && Math.abs(column - fromColumn) <= 1) {
        climb += Math.max(0, map.elevation(row, column) - map.elevation(fromRow, fromColumn));
      } else {
        walk = walk == null ? new LineWalk(map) : walk;
        walk.start(fromRow, fromColumn, row, column);
        climb += climbMeters(walk);
      }
    }
    return climb;
  }

  private static double climbMeters(LineWalk walk) {
    double climb = 0;
    while (walk.next()) {
      climb += Math.max(0, walk.riseMeters());
    }
    return climb;
  }

  /** Appends the tiles that the line passes over after its first. A corner does not count. */
  static void appendCrossed(Tile from, Tile to, List<Tile> tiles) {
    long rows = Math.abs(to.row() - from.row());
    long columns = Math.abs(to.column() - from.column());
    int south = Integer.signum(to.row() - from.row());
    int east = Integer.signum(to.column() - from.column());
    int row = 0;
    int column = 0;
    while (row < rows || column < columns) {
      // Which comes first along the line: the next row's edge or the next column's?
      long order = (2L * row + 1) * columns - (2L * column + 1) * rows;
      row += order <= 0 ? 1 : 0;
      column += order >= 0 ? 1 : 0;
      tiles.add(new Tile(from.row() + south * row, from.column() + east * column));
    }
  }
}
