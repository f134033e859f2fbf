package io.github.orienteering4j.bench;

import io.github.orienteering4j.route.AStarPlanner;
import io.github.orienteering4j.route.JumpPointPlanner;
import io.github.orienteering4j.route.RoutePlanner;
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
      case "astar" -> of(new AStarPlanner(map.graph()));
      case "jumps" -> of(new JumpPointPlanner(map.graph().map()));
      case "plain-jumps" -> new PlainJumps(map);
      case "octile" -> new OctileAStar(map);
      case "gdx" -> new GdxPathFinder(map);
      default ->
          throw new IllegalArgumentException(
              "'" + contender + "' is not one of astar, jumps, octile, plain-jumps and gdx");
    };
  }

  private static GamePathFinder of(RoutePlanner planner) {
    return (from, to) -> planner.plan(from, to).cost();
  }
}
