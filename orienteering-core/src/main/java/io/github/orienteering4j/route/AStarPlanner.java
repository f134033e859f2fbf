package io.github.orienteering4j.route;

import io.github.orienteering4j.cost.CostModel;
import io.github.orienteering4j.terrain.Course;
import io.github.orienteering4j.terrain.TerrainMap;
import io.github.orienteering4j.terrain.Tile;
import java.util.Objects;
import java.util.concurrent.Executor;

/**
 * The fast planner, and the one to use. It returns the same optimal routes as {@link
 * DijkstraPlanner}, for any valid cost model.
 *
 * <p>For each leg it sweeps a lower bound backward from the target, in whole numbers rounded down
 * from the real step costs. The exact search then visits only the tiles that pass the test of A*
 * (Hart, Nilsson and Raphael 1968): cost so far plus the bound on the rest must be within reach of
 * the optimum. On real terrain that is little more than the route itself. A short leg is searched
 * without the sweep, under the plain distance. Where only walls count, {@link JumpPointPlanner} is
 * faster still.
 *
 * <p>A leg typically takes time and memory in proportion to the tiles that cost less to reach its
 * target from than its start does. Where costs span too many orders of magnitude for a bound, it
 * searches as {@code DijkstraPlanner} does. Reuse a planner: it keeps its tables. Thread-safe.
 *
 * <p>The sweep uses the processor's vector instructions if the JVM was started with {@code
 * --add-modules jdk.incubator.vector} and they prove faster. The routes are the same.
 */
public final class AStarPlanner implements RoutePlanner {
  private final TerrainGraph graph;

  /**
   * Plans with Tobler's hiking function and four neighbors.
   *
   * @param map the terrain
   */
  public AStarPlanner(TerrainMap map) {
    this(map, CostModel.tobler());
  }

  /**
   * Plans with four neighbors.
   *
   * @param map the terrain
   * @param costModel the price of a step
   */
  public AStarPlanner(TerrainMap map, CostModel costModel) {
    this(TerrainGraph.of(map, costModel, Connectivity.FOUR));
  }

  /**
   * Plans on a graph, and shares its tables.
   *
   * @param graph the steps and their costs
   */
  public AStarPlanner(TerrainGraph graph) {
    this.graph = Objects.requireNonNull(graph, "graph");
  }

  /**
   * Does now the work on the whole map that later legs would otherwise do in installments: it
   * prices the steps and makes the landmarks that steer a search. That sweeps the whole map seven
   * times, and changes no route. The work belongs to the graph, and an interrupt loses none that is
   * finished. Calling this again costs next to nothing.
   *
   * @throws IllegalArgumentException if the cost model breaks its contract anywhere on the map
   * @throws java.util.concurrent.CancellationException if the thread is interrupted
   */
  public void prepare() {
    graph.index().prepare();
  }

  /**
   * Searches within a query's limits. Lack of a route is an outcome here, and not an exception. For
   * one target, a leg that is found is the one that {@link #plan(Tile, Tile)} returns. Apart from a
   * timeout, the outcome depends on nothing but the graph and the query.
   *
   * @param query where to go, and when to give up
   * @return how the search ended, with the leg if there is one
   * @throws IllegalArgumentException if the start or a target is off the map
   * @throws CostOverflowException if the query has no cost limit, and its leg costs more than a
   *     double holds
   * @throws java.util.concurrent.CancellationException if the thread is interrupted
   */
  public Outcome search(LegQuery query) {
    return query.answerOn(graph);
  }

  /**
   * Makes a search that runs in slices of time. Nothing is searched until its first slice.
   *
   * @param query where to go, and when to give up
   * @return the search, for one thread at a time
   * @throws IllegalArgumentException if the start or a target is off the map
   */
  public PendingSearch begin(LegQuery query) {
    return new PendingSearch(graph, query);
  }

  @Override
  public Leg plan(Tile from, Tile to) {
    return graph.search(from, to, true);
  }

  @Override
  public Route plan(Course course, Executor executor) {
    TileChecks.requirePassable(graph.map(), course);
    return CoursePlanning.plan(this, course, executor);
  }
}
