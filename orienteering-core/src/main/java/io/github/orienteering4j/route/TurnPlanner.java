package io.github.orienteering4j.route;

import io.github.orienteering4j.internal.search.TurnCosts;
import io.github.orienteering4j.terrain.Course;
import io.github.orienteering4j.terrain.Tile;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.function.DoubleUnaryOperator;

/**
 * Finds the cheapest route when turning has a cost too: a trail with few hairpins, or the way of a
 * vehicle that cannot turn on the spot.
 *
 * <p>Wherever two moves in a row differ in direction, a leg pays for the angle between them on the
 * ground. Nothing is charged at the ends of a leg or of a link. A leg's cost includes its turns, so
 * it may exceed {@link TerrainGraph#cost} of its tiles, and no path has a lower one. Where sharp
 * turns are dear, the best route may loop, and so pass a tile twice.
 *
 * <p>This is A* over tiles and headings, under the bound that {@link AStarPlanner} sweeps. It
 * searches the tiles through which a route without turn costs would be no dearer than the answer,
 * and takes about 20 bytes for each move from each of them. Thread-safe, and the same input gives
 * the same route.
 */
public final class TurnPlanner implements RoutePlanner {
  private final TerrainGraph graph;
  private final TurnCosts turns;

  /**
   * Plans on a graph, and shares its tables.
   *
   * @param graph the steps and their costs
   * @param costOfDegrees what a turn adds, by its angle above 0 and up to 180 degrees: 0 or more in
   *     the cost model's unit, or infinity to forbid it. It is asked about each angle here and now
   * @throws IllegalArgumentException if a turn costs NaN or less than 0; the message names the
   *     angle
   */
  public TurnPlanner(TerrainGraph graph, DoubleUnaryOperator costOfDegrees) {
    this.graph = Objects.requireNonNull(graph, "graph");
    Objects.requireNonNull(costOfDegrees, "costOfDegrees");
    turns = new TurnCosts(graph.map(), graph.connectivity().neighbors(), costOfDegrees);
  }

  @Override
  public Leg plan(Tile from, Tile to) {
    TileChecks.requireEnds(graph.map(), from, to);
    return graph.legBetween(from, to, graph.index().findWithTurns(from, to, turns));
  }

  @Override
  public Route plan(Course course, Executor executor) {
    TileChecks.requirePassable(graph.map(), course);
    return CoursePlanning.plan(this, course, executor);
  }
}
