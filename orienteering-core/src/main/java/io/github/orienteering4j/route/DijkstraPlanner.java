package io.github.orienteering4j.route;

import io.github.orienteering4j.cost.CostModel;
import io.github.orienteering4j.terrain.Course;
import io.github.orienteering4j.terrain.TerrainMap;
import io.github.orienteering4j.terrain.Tile;
import java.util.Objects;
import java.util.concurrent.Executor;

/**
 * Dijkstra's algorithm (1959), taking the map in blocks of 16 x 16 tiles. It returns the same
 * optimal routes as {@link AStarPlanner}, which is several times faster on most terrain.
 *
 * <p>A leg takes O(<i>n</i> log <i>n</i>) time and O(<i>n</i>) memory for the <i>n</i> tiles that
 * cost no more to reach than its target. Thread-safe.
 */
public final class DijkstraPlanner implements RoutePlanner {
  private final TerrainGraph graph;

  /**
   * Plans with Tobler's hiking function and four neighbors.
   *
   * @param map the terrain
   */
  public DijkstraPlanner(TerrainMap map) {
    this(map, CostModel.tobler());
  }

  /**
   * Plans with four neighbors.
   *
   * @param map the terrain
   * @param costModel the price of a step
   */
  public DijkstraPlanner(TerrainMap map, CostModel costModel) {
    this(TerrainGraph.of(map, costModel, Connectivity.FOUR));
  }

  /**
   * Plans on a graph, and shares its tables.
   *
   * @param graph the steps and their costs
   */
  public DijkstraPlanner(TerrainGraph graph) {
    this.graph = Objects.requireNonNull(graph, "graph");
  }

  @Override
  public Leg plan(Tile from, Tile to) {
    return graph.search(from, to, false);
  }

  @Override
  public Route plan(Course course, Executor executor) {
    TileChecks.requirePassable(graph.map(), course);
    return CoursePlanning.plan(this, course, executor);
  }
}
