package io.github.orienteering4j.route;

import io.github.orienteering4j.cost.CostModel;
import io.github.orienteering4j.terrain.TerrainMap;
import java.util.List;

/** Level terrain drawn as text: # is impassable, a digit is a runnability, and . is 1. */
final class Drawn {
  /** Runnability per 10 m, whatever the slope. */
  static final CostModel LEVEL = step -> step.runnability() * step.lengthMeters() / 10;

  private Drawn() {}

  static TerrainMap map(String... rows) {
    return TerrainMap.of(
        rows.length, rows[0].length(), (r, c) -> runnability(rows[r].charAt(c)), (r, c) -> 0);
  }

  private static double runnability(char tile) {
    return tile == '#' ? TerrainMap.IMPASSABLE : tile == '.' ? 1 : tile - '0';
  }

  static List<RoutePlanner> planners(TerrainGraph graph) {
    return List.of(new AStarPlanner(graph), new DijkstraPlanner(graph));
  }

  static List<RoutePlanner> planners(TerrainMap map, CostModel model) {
    return List.of(new AStarPlanner(map, model), new DijkstraPlanner(map, model));
  }
}
