package io.github.orienteering4j.bench;

import io.github.orienteering4j.route.AStarPlanner;
import io.github.orienteering4j.terrain.Tile;

/** A contender on a game map, kept from leg to leg. */
interface GamePathFinder {
  /** Finds a leg's path, and returns its length. */
  double lengthMeters(Tile from, Tile to);

  /** How far rounding may take its total from the optimum. */
  default double relativeTolerance() {
    return Workload.TOLERANCE;
  }

  static GamePathFinder build(String contender, GameMap map) {
    return switch (contender) {
      case "astar" -> {
        AStarPlanner planner = new AStarPlanner(map.graph());
        yield (from, to) -> planner.plan(from, to).cost();
      }
      case "octile" -> new OctileAStar(map);
      case "gdx" -> new GdxPathFinder(map);
      default ->
          throw new IllegalArgumentException(
              "'" + contender + "' is not one of astar, octile and gdx");
    };
  }
}
