package io.github.orienteering4j.route;

import io.github.orienteering4j.terrain.TerrainMap;
import io.github.orienteering4j.terrain.Tile;

/** Measures the straight line between the centers of two tiles. */
final class Segments {
  private Segments() {}

  static double lengthMeters(TerrainMap map, Tile from, Tile to) {
    double east = (to.column() - from.column()) * map.tileWidthMeters();
    double south = (to.row() - from.row()) * map.tileHeightMeters();
    return Math.sqrt(east * east + south * south);
  }

  static double climbMeters(TerrainMap map, Tile from, Tile to) {
    return Math.max(0, elevation(map, to) - elevation(map, from));
  }

  private static double elevation(TerrainMap map, Tile tile) {
    return map.elevation(tile.row(), tile.column());
  }
}
