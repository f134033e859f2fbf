package io.github.orienteering4j.internal.search;

import io.github.orienteering4j.internal.bound.BoundField;
import io.github.orienteering4j.internal.bound.BoundSweep;
import io.github.orienteering4j.internal.grid.Grid;
import io.github.orienteering4j.internal.grid.GridDistance;
import org.jspecify.annotations.Nullable;

/**
 * The exact search under a sweep from the targets that has reached the source. Each step loses less
 * than a unit to rounding, so the optimum exceeds the bound by about a path's number of steps. That
 * <em>slack</em> is guessed, and the guess grows until a target is reached within it. Every path
 * within the limit is kept, so such a result is the optimum. One thread at a time.
 */
final class SearchUnderSweep {
  /** Covers {@link Costs#ROUNDING} in a field that is full. */
  static final int ROUNDING_UNITS = 256;

  /** The share of its cost that a step may lose by being priced in bulk. */
  private static final double BULK_LOSS = 0x1p-15;

  private static final int SLACK_GROWTH = 4;
  private static final int MAX_ATTEMPTS = 6;

  /** With more visits than this for each block labeled, as ties cause, a sweep is faster. */
  private static final int MAX_VISITS_PER_BLOCK = 96;

  private static final int BANDS_PER_SLACK = 4;

  private final Searcher searcher;
  private final BoundSweep sweep;
  private final double unitsPerCost;
  private final int source;
  private final int[] targets;
  private final int bound;

  // The attempt at hand.
  private int attempt;
  private double slack;
  private @Nullable TileSearch byTiles;
  private @Nullable LabelSweep byBlocks;

  SearchUnderSweep(Searcher searcher, BoundSweep sweep, int source, int... sortedTargets) {
    this.searcher = searcher;
    this.sweep = sweep;
    this.source = source;
    targets = sortedTargets;
    unitsPerCost = sweep.table.unitsPerCost;
    bound = sweep.field().get(source);
    slack = guessSteps() + Grid.SIDE + bound * BULK_LOSS;
  }

  private double guessSteps() {
    int fewest = searcher.pricer.links(false).isEmpty() ? Integer.MAX_VALUE : 0;
    for (int target : targets) {
      fewest = Math.min(fewest, searcher.grid.manhattanSteps(source, target));
    }
    return Math.max(fewest, bound / sweep.table.typicalStepUnits);
  }

  /** The path to the only target, or null if the sweep is of no use. */
  @Nullable FoundPath find() {
    return label()
        ? new FoundPath(
            searcher.labels.get(targets[0]), searcher.tracer(source, targets[0]).finish())
        : null;
  }

  /**
   * Labels the cheapest paths, and returns false if the sweep is of no use. After the time has run
   * out, another call goes on.
   */
  boolean label() {
    for (; attempt < MAX_ATTEMPTS; attempt++, slack *= SLACK_GROWTH) {
      double limit = bound + slack + ROUNDING_UNITS;
      if (limit >= BoundField.FAR || slack > bound / 4.0) {
        break;
      }
      sweep.cover((int) limit);
      labelWithin(limit / unitsPerCost);
      if (searcher.labels.get(searcher.nearest(targets)) * unitsPerCost <= bound + slack) {
        return true;
      }
    }
    return false;
  }

  private void labelWithin(double maxCost) {
    RestBound rest = RestBound.bySweep(sweep.field(), 1 / unitsPerCost);
    if (byTiles == null) {
      GridDistance leastCost = sweep.table.preparation.leastCost();
      byTiles = new TileSearch(searcher, searcher.steps, searcher.labels, rest, leastCost);
      byTiles.start(source, targets[0], maxCost, slack / unitsPerCost / BANDS_PER_SLACK);
    }
    while (byBlocks == null && !byTiles.run(maxVisits())) {
      byBlocks = byTiles.visits() < maxVisits() ? null : searcher.labelSweep(source, rest);
    }
    if (byBlocks != null) {
      byBlocks.run(targets, maxCost);
      searcher.work.exactVisits += byBlocks.visits();
    }
    searcher.work.nodeVisits += byTiles.visits();
    byTiles = null;
    byBlocks = null;
  }

  private int maxVisits() {
    return MAX_VISITS_PER_BLOCK * (searcher.labels.blocks().size() + 2);
  }
}
