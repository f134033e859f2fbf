package io.github.orienteering4j.internal.search;

import io.github.orienteering4j.internal.bound.BoundField;
import io.github.orienteering4j.internal.bound.BoundScale;
import io.github.orienteering4j.internal.bound.BoundSweep;
import io.github.orienteering4j.internal.bound.BoundTable;
import io.github.orienteering4j.internal.grid.Grid;
import io.github.orienteering4j.internal.grid.GridDistance;
import io.github.orienteering4j.internal.grid.Watch;
import io.github.orienteering4j.internal.pricing.Costs;
import io.github.orienteering4j.internal.pricing.StepPricer;
import io.github.orienteering4j.internal.pricing.StepTable;
import org.jspecify.annotations.Nullable;

/**
 * The search for one leg, and the choice of its bound. Every bound leaves the same labels on the
 * cheapest paths, and so the same route. One thread at a time.
 */
final class LegSearch {
  /** Covers {@link Costs#ROUNDING} in a field that is full. */
  private static final int ROUNDING_UNITS = 256;

  /** The share of its cost that a step may lose by being priced in bulk. */
  private static final double BULK_LOSS = 0x1p-15;

  private static final int SLACK_GROWTH = 4;
  private static final int MAX_ATTEMPTS = 6;

  /** With more targets, one search from the source is less work than a sweep from each. */
  private static final int MAX_SWEPT_TARGETS = 8;

  /** With more visits than this for each block labeled, as ties cause, a sweep is faster. */
  private static final int MAX_VISITS_PER_BLOCK = 96;

  private static final int BANDS_PER_SLACK = 4;

  final StepPricer pricer;
  final Watch watch;

  /** The labels that the last search left. */
  final Labels labels;

  private final SearchIndex index;
  private final Grid grid;
  private final StepTable steps;
  private final SearchMemory memory;
  private final Work work;

  /**
   * Given the inward steps, it searches against the direction of travel, but only under a sweep.
   */
  LegSearch(SearchIndex index, StepTable steps, SearchMemory memory, Work work) {
    this.index = index;
    this.steps = steps;
    this.memory = memory;
    this.work = work;
    grid = index.grid;
    pricer = new StepPricer(index.terrain);
    watch = pricer.watch;
    labels = memory.labels;
  }

  /**
   * Finds the cheapest path to any of some targets, or none if it would cost more than a limit. The
   * path is the same with a lower bound as without. Among equal targets, the first wins.
   */
  FoundPath find(int source, int[] sortedTargets, double maxCost, boolean useBound) {
    try {
      FoundPath path =
          useBound && sortedTargets.length <= MAX_SWEPT_TARGETS
              ? findWithBound(source, sortedTargets, maxCost)
              : findByLabelSweep(source, sortedTargets, RestBound.NONE, maxCost);
      return path.cost() <= maxCost ? path : FoundPath.NONE;
    } catch (RoomProbe.ShutIn e) {
      return FoundPath.NONE;
    } finally {
      watch.setSentry(null);
    }
  }

  /** Whether trying so many moves from the targets proves that the source cannot reach them. */
  boolean areShutIn(int source, int[] sortedTargets, int tries) {
    RoomProbe probe = probe(sortedTargets, new int[] {source}, true);
    return probe != null && probe.provesShutIn(tries);
  }

  /**
   * Runs a sweep that has this search's pricer from a target to a source, and gives its units: far
   * if it is shut in.
   */
  int reachUnlessShutIn(BoundSweep sweep, int source, int target) {
    watch.setSentry(probe(new int[] {source}, new int[] {target}, false));
    try {
      return sweep.reach(source, target);
    } catch (RoomProbe.ShutIn e) {
      return BoundField.FAR;
    } finally {
      watch.setSentry(null);
    }
  }

  /** Labels all that costs at most a limit to reach. */
  void flood(int source, double maxCost) {
    sweepExactly(source, LabelSweep.NO_TARGETS, RestBound.NONE, maxCost);
  }

  /** Labels each of some targets, and little beyond the dearest. */
  void labelAll(int source, int[] targets) {
    labelSweep(source, RestBound.NONE).runToAll(targets);
  }

  /** The path to a node whose label is final. */
  FoundPath pathTo(int source, int node) {
    PathTracer tracer =
        new PathTracer(grid, new Labeling.Exact(labels, steps, pricer), watch, memory.trail);
    return new FoundPath(labels.get(node), tracer.trace(new int[] {source}, node));
  }

  /** Tries the bounds from the cheapest to the most general, until one of them gives the answer. */
  private FoundPath findWithBound(int source, int[] targets, double maxCost) {
    int target = targets[0];
    BoundScale scale = index.scale;
    BoundTable table = scale.table(source, target, pricer);
    RestBound rest = RestBound.NONE;
    if (targets.length == 1) {
      GridDistance leastCost = table.preparation.leastCost();
      rest = RestBound.byDistance(leastCost, grid.row(target), grid.column(target));
      if (rest.at(source, grid.row(source), grid.column(source)) > maxCost * Costs.ROUNDING) {
        return FoundPath.NONE;
      }
      ShortLeg leg = new ShortLeg(index, pricer, table, source, target);
      if (leg.label(rest, maxCost, memory, work)
          || (index.terrain.isQuickToPrice()
              && leg.hasCheapEnds()
              && labelOpenGround(source, target, rest))) {
        FoundPath path = pathToNearest(source, targets, maxCost);
        table.preparation.contributeToSurvey(watch);
        return path;
      }
    }
    if (!scale.isWorthSweeping()) {
      return findByLabelSweep(source, targets, rest, maxCost);
    }
    BoundSweep sweep = new BoundSweep(table, pricer, memory.bound);
    FoundPath path = findBySweptBound(source, targets, sweep, maxCost);
    work.boundVisits += sweep.visits();
    if (path == null) {
      path = findByLabelSweep(source, targets, rest, maxCost);
      if (path.cost() != Labels.UNREACHED) {
        scale.recordMiss(table, source, target, path.cost(), pricer);
      }
    } else if (path.cost() != Labels.UNREACHED) {
      scale.recordHit();
      table.preparation.contribute(sweep, source, nearest(targets));
    }
    return path;
  }

  /** Returns false unless the leg is as cheap as its distance allows. */
  private boolean labelOpenGround(int source, int target, RestBound byDistance) {
    double least = byDistance.at(source, grid.row(source), grid.column(source)) * Costs.ROUNDING;
    sweepExactly(source, new int[] {target}, byDistance, least);
    return labels.get(target) <= least;
  }

  /** Returns null if the bound is of no use. */
  private @Nullable FoundPath findBySweptBound(
      int source, int[] targets, BoundSweep sweep, double maxCost) {
    double maxUnits = maxCost * sweep.table.unitsPerCost + ROUNDING_UNITS;
    watch.setSentry(probe(new int[] {source}, targets, false));
    int bound = sweep.reach(source, targets, maxUnits);
    watch.setSentry(null);
    return bound > maxUnits ? FoundPath.NONE : findUnder(sweep, source, targets);
  }

  /**
   * Searches under a sweep from the targets that has reached the source, and returns null if that
   * is of no use. Each step loses less than a unit to rounding, so the optimum exceeds the bound by
   * about a path's number of steps. That slack is guessed, and the guess grows until a target is
   * reached within it. Every path within the limit is kept, so such a result is the optimum.
   */
  @Nullable FoundPath findUnder(BoundSweep sweep, int source, int[] targets) {
    BoundTable table = sweep.table;
    int bound = sweep.field().get(source);
    double slack = guessSteps(source, targets, bound, table) + Grid.SIDE + bound * BULK_LOSS;
    for (int attempt = 0; attempt < MAX_ATTEMPTS; attempt++, slack *= SLACK_GROWTH) {
      double limit = bound + slack + ROUNDING_UNITS;
      if (limit >= BoundField.FAR || slack > bound / 4.0) {
        break;
      }
      sweep.cover((int) limit);
      labelUnder(sweep, source, targets, limit / table.unitsPerCost, slack / table.unitsPerCost);
      int nearest = nearest(targets);
      if (labels.get(nearest) * table.unitsPerCost <= bound + slack) {
        return pathTo(source, nearest);
      }
    }
    return null;
  }

  private void labelUnder(
      BoundSweep sweep, int source, int[] targets, double maxCost, double slackCost) {
    RestBound rest = RestBound.bySweep(sweep.field(), 1 / sweep.table.unitsPerCost);
    GridDistance leastCost = sweep.table.preparation.leastCost();
    TileSearch search =
        new TileSearch(grid, steps, pricer, labels, memory.nodeQueue, rest, leastCost);
    search.start(source, targets[0], maxCost, slackCost / BANDS_PER_SLACK);
    boolean ended = false;
    while (!ended && search.visits() < maxVisits()) {
      ended = search.run(maxVisits());
    }
    work.nodeVisits += search.visits();
    if (!ended) {
      sweepExactly(source, targets, rest, maxCost);
    }
  }

  private int maxVisits() {
    return MAX_VISITS_PER_BLOCK * (labels.blocks().size() + 2);
  }

  private double guessSteps(int source, int[] targets, int boundUnits, BoundTable table) {
    int fewest = Integer.MAX_VALUE;
    for (int target : targets) {
      fewest = Math.min(fewest, grid.manhattanSteps(source, target));
    }
    return Math.max(fewest, boundUnits / table.typicalStepUnits);
  }

  /** Works for any leg, but labels all the ground that the given bound does not rule out. */
  private FoundPath findByLabelSweep(int source, int[] targets, RestBound rest, double maxCost) {
    watch.setSentry(probe(targets, new int[] {source}, true));
    sweepExactly(source, targets, rest, maxCost);
    return pathToNearest(source, targets, maxCost);
  }

  /** Null on terrain where nothing can be shut in. */
  private @Nullable RoomProbe probe(int[] origins, int[] sortedGoals, boolean inward) {
    return index.terrain.mayHaveBarriers()
        ? new RoomProbe(grid, pricer, memory.notes, origins, sortedGoals, inward)
        : null;
  }

  private void sweepExactly(int source, int[] targets, RestBound rest, double maxCost) {
    LabelSweep sweep = labelSweep(source, rest);
    sweep.run(targets, maxCost);
    work.exactVisits += sweep.visits();
  }

  private LabelSweep labelSweep(int source, RestBound rest) {
    LabelSweep sweep = new LabelSweep(grid, steps, pricer, labels, memory.blockQueue, rest);
    sweep.addSource(source);
    return sweep;
  }

  private int nearest(int[] targets) {
    int nearest = targets[0];
    for (int target : targets) {
      nearest = labels.get(target) < labels.get(nearest) ? target : nearest;
    }
    return nearest;
  }

  private FoundPath pathToNearest(int source, int[] targets, double maxCost) {
    int nearest = nearest(targets);
    return labels.get(nearest) <= Math.min(maxCost, Costs.OVERFLOW)
        ? pathTo(source, nearest)
        : FoundPath.NONE;
  }
}
