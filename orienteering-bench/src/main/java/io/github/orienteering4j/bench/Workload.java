package io.github.orienteering4j.bench;

import io.github.orienteering4j.cost.CostModel;
import io.github.orienteering4j.problem.Problem;
import io.github.orienteering4j.route.AStarPlanner;
import io.github.orienteering4j.route.DijkstraPlanner;
import io.github.orienteering4j.route.RoutePlanner;
import io.github.orienteering4j.terrain.Course;
import io.github.orienteering4j.terrain.TerrainMap;
import io.github.orienteering4j.terrain.Tile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** A map and a course to time. */
record Workload(TerrainMap map, Course course) {
  private static final int SIDE = 600;
  private static final int LEGS = 30;
  static final double TOLERANCE = 1e-9;

  /** A problem file, or else a kind of terrain at 600 x 600 with 30 legs. */
  static Workload named(String name) throws IOException {
    if (Files.isRegularFile(Path.of(name))) {
      Problem problem = Problem.read(Path.of(name));
      return new Workload(problem.map(), problem.course());
    }
    return generate(name, SIDE);
  }

  static Workload generate(String kind, int side) {
    SplittableRandom random = new SplittableRandom(5);
    List<Tile> tiles = new ArrayList<>();
    Tile last = new Tile(side / 2, side / 2);
    for (int i = 0; i <= LEGS; i++) {
      last =
          switch (kind) {
            case "forest-far" -> nearCorner(i % 2 == 0, side, random);
            case "forest-race" -> nextControl(last, side, random);
            default -> new Tile(random.nextInt(side), random.nextInt(side));
          };
      tiles.add(last);
    }
    return new Workload(Terrains.generate(kind, side), Course.of(tiles));
  }

  private static Tile nearCorner(boolean first, int side, SplittableRandom random) {
    int row = random.nextInt(side / 30 + 1);
    int column = random.nextInt(side / 30 + 1);
    return first ? new Tile(row, column) : new Tile(side - 1 - row, side - 1 - column);
  }

  /** A leg of 120 to 1,800 m, cut short at the map's edge. */
  private static Tile nextControl(Tile from, int side, SplittableRandom random) {
    double tiles = 12 * Math.pow(15, random.nextDouble());
    double bearing = random.nextDouble(2 * Math.PI);
    return new Tile(
        Math.max(0, Math.min(from.row() + (int) (tiles * Math.cos(bearing)), side - 1)),
        Math.max(0, Math.min(from.column() + (int) (tiles * Math.sin(bearing)), side - 1)));
  }

  static RoutePlanner planner(String name, TerrainMap map) {
    return switch (name) {
      case "astar" -> new AStarPlanner(map);
      case "dijkstra" -> new DijkstraPlanner(map);
      default -> throw new IllegalArgumentException("'" + name + "' is neither astar nor dijkstra");
    };
  }

  /** The built-in model, or its formula as a user's lambda, which the library cannot recognize. */
  static CostModel costModel(String name) {
    return switch (name) {
      case "tobler" -> CostModel.tobler();
      case "kay" -> CostModel.kay();
      case "max-slope" -> CostModel.tobler().withMaxSlope(0.6);
      case "pace" -> CostModel.ofPace(slope -> 1 + 8 * Math.max(0, slope));
      case "lambda" ->
          step ->
              step.runnability()
                  * (step.lengthMeters() / 10)
                  * Math.exp(3.5 * Math.abs(step.slope() + 0.05));
      default ->
          throw new IllegalArgumentException(
              "'" + name + "' is not one of tobler, kay, max-slope, pace and lambda");
    };
  }

  /** Returns a contender's total, and fails the benchmark if it is not the expected one. */
  static double checked(double total, double expected) {
    return checked(total, expected, TOLERANCE);
  }

  static double checked(double total, double expected, double relativeTolerance) {
    if (!(Math.abs(total - expected) <= relativeTolerance * expected)) {
      throw new IllegalStateException("found a total of " + total + ", not " + expected);
    }
    return total;
  }
}
