/**
 * Planners, routes and analyses.
 *
 * <p>Start with {@link io.github.orienteering4j.route.AStarPlanner}. A {@link
 * io.github.orienteering4j.route.TerrainGraph} joins a map to a cost model and a connectivity, and
 * lets planners and analyses share the steps that it has priced. The analyses are {@link
 * io.github.orienteering4j.route.CostSurface}, {@link io.github.orienteering4j.route.Corridor} and
 * {@link io.github.orienteering4j.route.RouteChoices}. A {@link
 * io.github.orienteering4j.route.CostMatrix} has the costs between many tiles, and a {@link
 * io.github.orienteering4j.route.LegQuery} puts limits on a search. {@link
 * io.github.orienteering4j.route.AnyAnglePlanner} is not bound to the grid's directions, and {@link
 * io.github.orienteering4j.route.JumpPointPlanner} is for maps on which only the walls count.
 * {@link io.github.orienteering4j.route.TurnPlanner} also charges for turns, and a {@link
 * io.github.orienteering4j.route.Link} joins tiles that are not neighbors.
 *
 * <h2>Guarantees</h2>
 *
 * <ul>
 *   <li><b>Optimal.</b> A leg's cost is its steps' costs added in order, in double arithmetic, and
 *       no path has a smaller such sum. This holds for every valid cost model, zero costs included.
 *       An any-angle leg costs no more than that optimum, but is not proved to be the best of its
 *       own kind.
 *   <li><b>Repeatable.</b> The same input gives the same route, from either exact planner, whatever
 *       was planned before and whatever the number of threads.
 *   <li><b>Thread-safe.</b> Results are immutable. Graphs and planners may be shared, and start no
 *       threads of their own.
 * </ul>
 *
 * <h2>Failures</h2>
 *
 * <p>There is never a null, a partial route or a route of infinite cost. A query reports the lack
 * of a route in its {@link io.github.orienteering4j.route.Outcome}. Otherwise these are thrown:
 *
 * <ul>
 *   <li>{@link io.github.orienteering4j.route.NoRouteException}: no path exists.
 *   <li>{@link io.github.orienteering4j.route.CostOverflowException}: the best path costs more than
 *       a double holds.
 *   <li>{@link IllegalArgumentException}: a start or control is off the map or impassable, or the
 *       cost model broke its contract. The message names the tile or step.
 *   <li>{@link java.util.concurrent.CancellationException}: the thread was interrupted. Its flag
 *       stays set.
 * </ul>
 */
@NullMarked
package io.github.orienteering4j.route;

import org.jspecify.annotations.NullMarked;
