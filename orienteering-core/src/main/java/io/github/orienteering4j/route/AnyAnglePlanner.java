package io.github.orienteering4j.route;

import io.github.orienteering4j.terrain.Course;
import io.github.orienteering4j.terrain.Tile;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Executor;

/**
 * Finds routes of straight lines in any direction, from tile center to tile center, under any cost
 * model. A leg has its turning points as {@link Leg#tiles}, and all that lies under its lines as
 * {@link Leg#tilesCrossed}.
 *
 * <p><b>A leg never costs more than the graph's optimum, but it is not proved to be the cheapest
 * route of lines.</b> The planner searches all the ground on which a route nearly ties with the
 * grid's best, and then moves turning points for as long as that pays. On steep slopes it also
 * tries zigzags. The graph gives the map, the cost model and the links. Whatever its connectivity,
 * there is a route just where {@link Connectivity#SIXTEEN} has one. A leg takes the links of that
 * route, and is straightened between them. The tables belong to the graph, so making a planner
 * costs nothing.
 *
 * <h2>What a line costs</h2>
 *
 * <ul>
 *   <li>A line is cut into <em>pieces</em> wherever it crosses a row or a column of tile centers.
 *       The model prices each piece as a {@code Step}, and the line costs their sum. A slope limit
 *       therefore holds on every piece.
 *   <li>The height at a cut is interpolated between the two centers beside it, so a line climbs
 *       every ridge that it crosses there. If one of the two is impassable, the other's height
 *       counts alone.
 *   <li>A piece's runnability is the mean of the tiles under it, weighted by its length in each.
 *   <li>Every tile under the line must be passable, and so must both tiles beside a corner that it
 *       passes through. It therefore never slips between two impassable tiles that touch.
 *   <li>If its steepest crossing from one tile to the next, up or down, is forbidden as a move, the
 *       sixteen moves must be able to get from the line's start to its end, within three tiles of
 *       it. So it cannot creep up a face that they cannot climb.
 * </ul>
 *
 * <p>The sixteen moves of a graph are the shortest lines, and cost what this rule says. As with a
 * diagonal move, the heights of two tiles beside a corner do not count.
 *
 * <p>A leg typically takes two to three times the time of {@link AStarPlanner} with sixteen
 * neighbors. The planner is thread-safe, and the same input gives the same route.
 */
public final class AnyAnglePlanner implements RoutePlanner {
  private final TerrainGraph graph;

  /**
   * Plans on a graph's map with its cost model.
   *
   * @param graph the terrain and the price of a step
   */
  public AnyAnglePlanner(TerrainGraph graph) {
    this.graph = Objects.requireNonNull(graph, "graph").withSixteenNeighbors();
  }

  /**
   * Prices given lines by the rule above, in time proportional to their length. For two tiles, that
   * also tells whether there is a clear line between them. Where a link joins two points and is
   * cheaper than the line, it counts.
   *
   * @param turningPoints at least one tile
   * @return the sum of the lines; infinite if one is blocked or forbidden
   * @throws IllegalArgumentException if there is no tile, or one is off the map
   * @throws CostOverflowException if the sum does not fit a double
   */
  public double cost(List<Tile> turningPoints) {
    return graph.cost(turningPoints, true);
  }

  @Override
  public Leg plan(Tile from, Tile to) {
    TileChecks.requireEnds(graph.map(), from, to);
    return graph.leg(TerrainGraph.requireRoute(from, to, graph.index().findLines(from, to)), true);
  }

  @Override
  public Route plan(Course course, Executor executor) {
    TileChecks.requirePassable(graph.map(), course);
    return CoursePlanning.plan(this, course, executor);
  }

  /**
   * Returns a leg's {@linkplain RouteChoices route choices} as straight lines. They are found with
   * sixteen neighbors, and each is straightened along its own way. Only then are they ranked and
   * held to the limit, so the grid does not decide which of two close ways wins. One that is then
   * nowhere apart from a cheaper one is dropped. The first costs no more than what {@link
   * #plan(Tile, Tile)} returns.
   *
   * @param from where the leg starts
   * @param to where it ends
   * @param maxChoices how many at most, the best included; 1 or more
   * @param maxExtraShare how much dearer than the best a choice may be: 0.2 is 20%
   * @return an unmodifiable list, best first and never empty
   * @throws NoRouteException if there is no way
   * @throws CostOverflowException if the cheapest way costs more than a double holds
   * @throws IllegalArgumentException if a tile is off the map or impassable, or a limit is invalid
   */
  public List<Leg> choices(Tile from, Tile to, int maxChoices, double maxExtraShare) {
    if (maxChoices == 1 && maxExtraShare >= 0) {
      return List.of(plan(from, to));
    }
    List<Leg> onGrid = RouteChoices.between(graph, from, to, maxChoices, maxExtraShare);
    Leg best = plan(from, to);
    return onGrid.size() == 1
        ? List.of(best)
        : new AnyAngleChoices(graph).rank(onGrid, best, maxChoices, maxExtraShare);
  }
}
