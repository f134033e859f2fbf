package io.github.orienteering4j.route;

import io.github.orienteering4j.internal.search.QuerySearch;
import io.github.orienteering4j.terrain.Tile;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A request for a leg to the cheapest of some targets, with limits on the search. Pass it to {@link
 * AStarPlanner#search}. Immutable, and belongs to no map.
 */
public final class LegQuery {
  /** A longer timeout counts as none, which keeps deadlines clear of overflow. */
  private static final Duration LONGEST_TIMEOUT = Duration.ofDays(36_500);

  private static final long NO_TIMEOUT = Long.MAX_VALUE;

  private final Tile start;
  private final List<Tile> targets;
  private final double maxCost;
  private final long timeoutNanos;
  private final boolean orClosest;

  private LegQuery(
      Tile start, List<Tile> targets, double maxCost, long timeoutNanos, boolean orClosest) {
    this.start = Objects.requireNonNull(start, "start");
    this.targets = targets;
    this.maxCost = maxCost;
    this.timeoutNanos = timeoutNanos;
    this.orClosest = orClosest;
  }

  /**
   * Returns a query for one target, without limits.
   *
   * @param start where the leg starts
   * @param target where it ends
   * @return the query
   */
  public static LegQuery of(Tile start, Tile target) {
    return of(start, List.of(target));
  }

  /**
   * Returns a query for whichever target is cheapest to reach, without limits. Among equally cheap
   * targets the same one always wins, whatever their order. Impassable ones never do.
   *
   * @param start where the leg starts
   * @param targets where it may end; copied
   * @return the query
   * @throws IllegalArgumentException if there is no target
   */
  public static LegQuery of(Tile start, Collection<Tile> targets) {
    if (targets.isEmpty()) {
      throw new IllegalArgumentException("a query needs at least one target");
    }
    return new LegQuery(start, List.copyOf(targets), Double.POSITIVE_INFINITY, NO_TIMEOUT, false);
  }

  /**
   * Returns this query with a cost limit. The search then keeps to about the ground that lies
   * within that cost of the leg's ends.
   *
   * @param maxCost the most that the leg may cost, in the cost model's unit; infinite for no limit
   * @return the limited query
   * @throws IllegalArgumentException if the limit is negative or NaN
   */
  public LegQuery withMaxCost(double maxCost) {
    if (!(maxCost >= 0)) {
      throw new IllegalArgumentException("the cost limit must be 0 or more, but is " + maxCost);
    }
    return new LegQuery(start, targets, maxCost + 0.0, timeoutNanos, orClosest);
  }

  /**
   * Returns this query with a time limit, counted from the call of {@link AStarPlanner#search}. The
   * search looks at the clock several times a millisecond. The graph keeps the last eight searches
   * that timed out, so a second try of the same query goes on where the first stopped. To spread
   * many searches over time, use {@link AStarPlanner#begin}.
   *
   * @param timeout how long the search may take
   * @return the limited query
   * @throws IllegalArgumentException if the timeout is negative
   */
  public LegQuery withTimeout(Duration timeout) {
    return new LegQuery(start, targets, maxCost, toNanos("timeout", timeout), orClosest);
  }

  private static long toNanos(String name, Duration time) {
    if (time.isNegative()) {
      throw new IllegalArgumentException("the " + name + " must be 0 or more, but is " + time);
    }
    return time.compareTo(LONGEST_TIMEOUT) > 0 ? NO_TIMEOUT : time.toNanos();
  }

  /**
   * Returns this query with a fallback. If no target is within reach, the leg goes to the tile
   * within reach that is nearest to a target in a straight line, and among those to the cheapest.
   * If the target is a wall or lies in a small room, that takes about as long as a leg to there. If
   * a large part of the map is cut off with it, all the ground within reach is searched, so set a
   * cost limit.
   *
   * @return the query with the fallback
   */
  public LegQuery orClosest() {
    return new LegQuery(start, targets, maxCost, timeoutNanos, true);
  }

  Outcome answerOn(TerrainGraph graph) {
    return Outcome.of(graph.index().answer(questionOn(graph), timeoutNanos), graph);
  }

  long nanosWithin(Duration slice) {
    return Math.min(timeoutNanos, toNanos("slice", slice));
  }

  QuerySearch.Question questionOn(TerrainGraph graph) {
    TileChecks.requireOnMap(graph.map(), "the start", start);
    for (Tile target : targets) {
      TileChecks.requireOnMap(graph.map(), "the target", target);
    }
    return new QuerySearch.Question(start, targets, maxCost, orClosest);
  }

  @Override
  @SuppressWarnings("exports") // Users need no JSpecify to compile against this.
  public boolean equals(@Nullable Object other) {
    return other instanceof LegQuery query
        && start.equals(query.start)
        && targets.equals(query.targets)
        && maxCost == query.maxCost
        && timeoutNanos == query.timeoutNanos
        && orClosest == query.orClosest;
  }

  @Override
  public int hashCode() {
    return Objects.hash(start, targets, maxCost, timeoutNanos, orClosest);
  }

  @Override
  public String toString() {
    return "LegQuery["
        + (start + " to " + (targets.size() == 1 ? targets.get(0) : targets.size() + " targets"))
        + (Double.isFinite(maxCost) ? ", cost at most " + maxCost : "")
        + (timeoutNanos == NO_TIMEOUT ? "" : ", within " + Duration.ofNanos(timeoutNanos))
        + (orClosest ? ", or closest]" : "]");
  }
}
