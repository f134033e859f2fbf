package io.github.orienteering4j.route;

import io.github.orienteering4j.terrain.Course;
import io.github.orienteering4j.terrain.TerrainMap;
import io.github.orienteering4j.terrain.Tile;
import java.util.List;

/** Refuses tiles that a route cannot use, in the same words everywhere. */
final class TileChecks {
  private TileChecks() {}

  static void requireOnMap(TerrainMap map, String role, Tile tile) {
    if (!map.contains(tile)) {
      throw new IllegalArgumentException(
          role + " " + tile + " is off the " + map.rows() + " x " + map.columns() + " map");
    }
  }

  static void requirePassable(TerrainMap map, String role, Tile tile) {
    if (!map.isPassable(tile)) {
      requireOnMap(map, role, tile);
      throw new IllegalArgumentException(role + " " + tile + " is impassable");
    }
  }

  static void requireEnds(TerrainMap map, Tile from, Tile to) {
    requirePassable(map, "the start", from);
    requirePassable(map, "the target", to);
  }

  static void requirePassable(TerrainMap map, Course course) {
    List<Tile> tiles = course.tiles();
    for (int i = 0; i < tiles.size(); i++) {
      requirePassable(map, i == 0 ? "the start" : "control " + i, tiles.get(i));
    }
  }
}
