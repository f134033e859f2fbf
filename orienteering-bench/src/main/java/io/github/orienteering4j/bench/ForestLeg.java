package io.github.orienteering4j.bench;

import io.github.orienteering4j.cost.CostModel;
import io.github.orienteering4j.route.AStarPlanner;
import io.github.orienteering4j.route.Connectivity;
import io.github.orienteering4j.route.Leg;
import io.github.orienteering4j.route.RouteChoices;
import io.github.orienteering4j.route.TerrainGraph;
import io.github.orienteering4j.terrain.TerrainMap;
import io.github.orienteering4j.terrain.Tile;
import java.util.List;

/**
 * A long leg on seeded, level terrain like a forest orienteering map on tiles of 1 m: large uniform
 * patches, thin paths, lakes and cliffs.
 */
record ForestLeg(TerrainMap map, Tile from, Tile to) {
  private static final double PATH = 3;
  private static final double OPEN_LAND = 3.5;
  private static final double FOREST = 4;
  private static final double MARSH = 6;
  private static final double SLOW_FOREST = 5.5;
  private static final double THICKET = 12;

  /** Puts the ends 1.5 km apart on a map of 2 km. */
  private static final double MARGIN_SHARE = 0.235;

  private static final Noise COVER = new Noise(21);
  private static final Noise WETNESS = new Noise(22);
  private static final Noise PATHS = new Noise(23);
  private static final Noise CROSS_PATHS = new Noise(24);
  private static final Noise LEDGES = new Noise(25);
  private static final Noise ROCK = new Noise(26);

  static ForestLeg generate(int side) {
    TerrainMap map =
        TerrainMap.of(
            side, side, (row, column) -> runnability(row, column, side), (row, column) -> 0);
    int near = (int) (MARGIN_SHARE * side);
    return new ForestLeg(
        map.withTileSize(1, 1), new Tile(near, near), new Tile(side - near, side - near));
  }

  /** Finds the choices on a new graph, and fails the benchmark unless there are at least two. */
  List<Leg> checkedChoices() {
    TerrainGraph graph = TerrainGraph.of(map, CostModel.tobler(), Connectivity.SIXTEEN);
    List<Leg> choices = RouteChoices.between(graph, from, to);
    if (choices.size() < 2) {
      throw new IllegalStateException("found no choice besides the best");
    }
    return choices;
  }

  Leg best() {
    return new AStarPlanner(TerrainGraph.of(map, CostModel.tobler(), Connectivity.SIXTEEN))
        .plan(from, to);
  }

  private static double runnability(int row, int column, int side) {
    double wetness = wetness(row, column, side);
    if (wetness > 0.76) {
      return TerrainMap.IMPASSABLE;
    }
    if (isOnContour(PATHS, row, column, 320) || isOnContour(CROSS_PATHS, row, column, 448)) {
      return PATH;
    }
    if (ROCK.smooth(row, column, 50) > 0.65 && isOnContour(LEDGES, row, column, 320)) {
      return TerrainMap.IMPASSABLE;
    }
    return wetness > 0.72 ? MARSH : vegetation(row, column);
  }

  /** Raised in the middle of the map, so that a lake lies across the leg. */
  private static double wetness(int row, int column, int side) {
    double offCenterShare = Math.hypot(row - side / 2.0, column - side / 2.0) / side;
    return WETNESS.hills(row, column, 240) + Math.max(0, 0.8 - 8 * offCenterShare);
  }

  private static double vegetation(int row, int column) {
    double density = COVER.hills(row, column, 160);
    if (density < 0.3) {
      return OPEN_LAND;
    }
    if (density < 0.58) {
      return FOREST;
    }
    return density < 0.7 ? SLOW_FOREST : THICKET;
  }

  /** Whether a field's middle contour passes within a tile, which draws a line of even width. */
  private static boolean isOnContour(Noise field, int row, int column, int sizeTiles) {
    double height = field.hills(row, column, sizeTiles) - 0.5;
    // No field is so steep, and most tiles are spared the two lookups below.
    if (Math.abs(height) > 8.0 / sizeTiles) {
      return false;
    }
    double south = field.hills(row + 1, column, sizeTiles) - 0.5 - height;
    double east = field.hills(row, column + 1, sizeTiles) - 0.5 - height;
    return Math.abs(height) < Math.hypot(south, east);
  }
}
