package io.github.orienteering4j.internal.search;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The working memory for searching one leg after another. One thread at a time. */
final class LegSearch {
  /** Covers the rounding of a double sum of a billion steps, in units of a field that is full. */
  private static final int ROUNDING_UNITS = 128;

  private static final int SLACK_GROWTH = 4;
  private static final int MAX_ATTEMPTS = 6;

  private final Grid grid;
  private final BoundScale scale;
  private final StepPricer pricer;
  private final Dijkstra dijkstra;
  private final PathTracer tracer;
  private @Nullable BlockSweep sweep;

  LegSearch(Grid grid, StepTable table, BoundScale scale, StepPricer pricer) {
    this.grid = grid;
    this.scale = scale;
    this.pricer = pricer;
    dijkstra = new Dijkstra(grid, table, pricer);
    tracer = new PathTracer(grid, table, pricer, dijkstra.labels());
  }

  FoundPath plain(int source, int target) {
    return path(source, target, search(source, target, null));
  }

  /** Finds the same path as {@link #plain}, but searches only where a lower bound allows. */
  FoundPath bounded(int source, int target, boolean useLandmarks) {
    BoundTable table = scale.tableFor(source, target, pricer);
    if (table == null) {
      return plain(source, target);
    }
    if (useLandmarks) {
      table.landmarks.prepare(source, target, pricer);
    }
    double cost = searchWithinBound(source, target, table);
    if (cost != Labels.UNREACHED) {
      scale.recordHit();
      return path(source, target, cost);
    }
    FoundPath path = plain(source, target);
    if (path.cost() != Labels.UNREACHED) {
      scale.recordMiss(table, source, target, path.cost(), pricer);
    }
    return path;
  }

  /**
   * Returns the least cost, or UNREACHED if the bound is of no use. Each step loses less than a
   * unit to rounding, so the optimum exceeds the bound by less than a path's number of steps. That
   * number is guessed, and the guess grows until the target is reached within it. Pruning keeps
   * every path within the limit, so such a result is the optimum.
   */
  private double searchWithinBound(int source, int target, BoundTable table) {
    if (sweep == null) {
      sweep = new BlockSweep(grid, pricer, false);
    }
    sweep.start(target, table.landmarks.steering(source, target));
    int bound = sweep.reach(source, table);
    int steps = grid.manhattanSteps(source, target) + Grid.SIDE;
    long slack = steps;
    for (int attempt = 0; attempt < MAX_ATTEMPTS; attempt++, slack *= SLACK_GROWTH) {
      long limit = bound + slack + ROUNDING_UNITS;
      if (limit >= BoundField.FAR || slack > bound / 4) {
        break;
      }
      sweep.cover((int) limit, table);
      Pruning pruning = new Pruning(sweep.field(), table.unitsPerCost, (int) limit, 8 * steps);
      double cost = search(source, target, pruning);
      if (cost * table.unitsPerCost <= bound + slack) {
        return cost;
      }
    }
    return Labels.UNREACHED;
  }

  private double search(int source, int target, @Nullable Pruning pruning) {
    dijkstra.reset(pruning);
    dijkstra.addSource(source);
    dijkstra.run(target, Dijkstra.OVERFLOW);
    return dijkstra.labels().get(target);
  }

  private FoundPath path(int source, int target, double cost) {
    return new FoundPath(
        cost, cost < Dijkstra.OVERFLOW ? tracer.trace(new int[] {source}, target) : List.of());
  }
}
