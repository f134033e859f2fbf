package io.github.orienteering4j.internal.search;

import io.github.orienteering4j.internal.bound.BoundScale;
import io.github.orienteering4j.internal.bound.BoundSweep;
import io.github.orienteering4j.internal.bound.BoundTable;
import io.github.orienteering4j.internal.grid.Grid;
import io.github.orienteering4j.internal.grid.GridDistance;
import io.github.orienteering4j.internal.pricing.Costs;
import org.jspecify.annotations.Nullable;

/**
 * The search for the cheapest path to any of some targets. It tries the bounds from the cheapest to
 * the most general, until one of them gives the answer. Every bound leaves the same labels on the
 * cheapest paths, and so the same route. One thread at a time.
 */
final class LegSearch {
  /** With more targets, one search from the source is less work than a sweep from each. */
  private static final int MAX_SWEPT_TARGETS = 8;

  private final Searcher searcher;
  private final BoundScale scale;
  private final int source;
  private final int[] targets;
  private final double maxCost;

  private RestBound byDistance = RestBound.NONE;
  private @Nullable Phase next;
  private FoundPath path = FoundPath.NONE;

  /** The table that the leg began with, and the sweep on it if the leg needed one. */
  private @Nullable BoundTable table;

  private @Nullable BoundSweep sweep;
  private boolean sweepFailed;

  /** Among equally cheap targets, the first wins. */
  LegSearch(Searcher searcher, int source, int[] sortedTargets, double maxCost, boolean useBound) {
    this.searcher = searcher;
    this.source = source;
    this.maxCost = maxCost;
    targets = sortedTargets;
    scale = searcher.index.scale;
    if (!useBound || targets.length > MAX_SWEPT_TARGETS) {
      next = byLabelSweep();
    } else if (targets.length > 0) {
      table = scale.table(source, targets[0], searcher.pricer);
      next = targets.length == 1 ? byDistance(table) : bySweptBound(table);
    }
  }

  /**
   * The path, or none if it would cost more than the limit. After the time has run out, another
   * call goes on.
   */
  FoundPath run() {
    try {
      while (next != null) {
        next = next.run();
      }
    } catch (RoomProbe.ShutIn e) {
      next = null;
    }
    searcher.watch.setSentry(null);
    return path;
  }

  private @Nullable Phase byDistance(BoundTable table) {
    Grid grid = searcher.grid;
    GridDistance leastCost = table.preparation.leastCost();
    byDistance =
        RestBound.byDistance(leastCost, grid, searcher.pricer.links(true), source, targets[0]);
    double least = byDistance.at(source, grid.row(source), grid.column(source));
    if (least > maxCost * Costs.ROUNDING) {
      return null;
    }
    ShortLeg leg = new ShortLeg(searcher, table, leastCost, source, targets[0]);
    boolean isShort = leg.isShort();
    return () -> {
      if (isShort && leg.label(byDistance, maxCost)) {
        return trace();
      }
      boolean mayBeOpen = searcher.index.terrain.isQuickToPrice() && leg.hasCheapEnds();
      return mayBeOpen ? overOpenGround(table, least * Costs.ROUNDING) : bySweptBound(table);
    };
  }

  /** Gives the answer if the leg is as cheap as its distance allows. */
  private Phase overOpenGround(BoundTable table, double least) {
    LabelSweep labels = searcher.labelSweep(source, byDistance);
    return () -> {
      labels.run(targets, least);
      searcher.work.exactVisits += labels.visits();
      return searcher.labels.get(targets[0]) <= least ? trace() : bySweptBound(table);
    };
  }

  private Phase bySweptBound(BoundTable table) {
    if (!scale.isWorthSweeping()) {
      return byLabelSweep();
    }
    BoundSweep bound = new BoundSweep(table, searcher.pricer, searcher.memory.bound);
    sweep = bound;
    bound.begin(source, targets);
    searcher.watch.setSentry(searcher.probe(new int[] {source}, targets, false));
    return () -> {
      double maxUnits = maxCost * table.unitsPerCost + SearchUnderSweep.ROUNDING_UNITS;
      int units = bound.sweepTo(source, maxUnits);
      searcher.watch.setSentry(null);
      return units > maxUnits ? end() : underSweep(bound);
    };
  }

  private Phase underSweep(BoundSweep bound) {
    SearchUnderSweep search = new SearchUnderSweep(searcher, bound, source, targets);
    return () -> {
      sweepFailed = !search.label();
      return sweepFailed ? byLabelSweep() : trace();
    };
  }

  /** Works for any leg, but labels all the ground that the distance does not rule out. */
  private Phase byLabelSweep() {
    searcher.watch.setSentry(searcher.probe(targets, new int[] {source}, true));
    LabelSweep labels = searcher.labelSweep(source, byDistance);
    return () -> {
      labels.run(targets, maxCost);
      searcher.watch.setSentry(null);
      searcher.work.exactVisits += labels.visits();
      return trace();
    };
  }

  private @Nullable Phase trace() {
    int target = searcher.nearest(targets);
    double cost = searcher.labels.get(target);
    if (cost > Math.min(maxCost, Costs.OVERFLOW)) {
      return end();
    }
    PathTracer tracer = searcher.tracer(source, target);
    return () -> {
      path = new FoundPath(cost, tracer.finish());
      learn(target);
      return end();
    };
  }

  /**
   * Lets the graph learn from a leg that was found, and has the leg pay its share of the graph's
   * preparation.
   */
  private void learn(int target) {
    if (sweep == null) {
      if (table != null) {
        table.preparation.contributeToSurvey(searcher.watch);
      }
    } else if (sweepFailed) {
      scale.recordMiss(sweep.table, source, targets[0], path.cost(), searcher.pricer);
    } else {
      scale.recordHit();
      sweep.table.preparation.contribute(sweep, source, target);
    }
  }

  private @Nullable Phase end() {
    searcher.work.boundVisits += sweep == null ? 0 : sweep.visits();
    return null;
  }
}
