package io.github.orienteering4j.route;

import io.github.orienteering4j.terrain.TerrainMap;
import io.github.orienteering4j.terrain.Tile;
import java.util.List;

/** Measures the straight line between the centers of two tiles. */
final class Segments {
  private Segments() {}

  static double lengthMeters(TerrainMap map, Tile from, Tile to) {
    double east = (to.column() - from.column()) * map.tileWidthMeters();
    double south = (to.row() - from.row()) * map.tileHeightMeters();
    return Math.sqrt(east * east + south * south);
  }

  static double climbMeters(TerrainMap map, Tile from, Tile to) {
    double start = elevation(map, from);
    double end = elevation(map, to);
    int south = to.row() - from.row();
    int east = to.column() - from.column();
    if (Math.abs((long) south * east) == 2) {
      // A knight's move climbs as it is priced: by way of the tiles that it crosses.
      double middle =
          map.elevation(from.row() + south / 2, from.column() + east / 2) * 0.5
              + map.elevation(to.row() - south / 2, to.column() - east / 2) * 0.5;
      if (!Double.isNaN(middle)) {
        return Math.max(0, middle - start) + Math.max(0, end - middle);
      }
    }
    return Math.max(0, end - start);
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

  private static double elevation(TerrainMap map, Tile tile) {
    return map.elevation(tile.row(), tile.column());
  }
}
