package io.github.orienteering4j.internal.search;

import io.github.orienteering4j.internal.bound.BoundField;
import io.github.orienteering4j.internal.bound.BoundScale;
import io.github.orienteering4j.internal.bound.BoundSweep;
import io.github.orienteering4j.internal.bound.BoundTable;
import io.github.orienteering4j.internal.grid.Grid;
import io.github.orienteering4j.internal.grid.GridDistance;
import io.github.orienteering4j.internal.grid.Moves;
import io.github.orienteering4j.internal.pricing.Costs;
import io.github.orienteering4j.internal.pricing.PricedTerrain;
import io.github.orienteering4j.internal.pricing.StepPricer;
import io.github.orienteering4j.internal.pricing.StepTable;
import io.github.orienteering4j.terrain.Tile;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The working memory for searching one leg after another, and the choice of how to search each.
 * Every way leaves the same labels on the cheapest paths, and so the same route. One thread at a
 * time.
 */
final class LegSearch {
  /** Covers {@link Costs#ROUNDING} in a field that is full. */
  private static final int ROUNDING_UNITS = 256;

  /** The share of its cost that a step may lose by being priced in bulk. */
  private static final double BULK_LOSS = 0x1p-15;

  /**
   * How much dearer than the cheapest rate ground may be for the plain distance to be a good bound.
   */
  private static final double MAX_RATE_RATIO = 1.1;

  private static final int SLACK_GROWTH = 4;
  private static final int MAX_ATTEMPTS = 6;

  private final Grid grid;
  private final BoundScale scale;
  private final StepPricer pricer;
  private final Labels labels;
  private final LabelSweep exact;
  private final NarrowSearch narrow;
  private final ShortLegSearch shortLeg;
  private final OpenGroundSearch openGround;
  private final StepTable steps;
  private final PathTracer tracer;
  private @Nullable BoundSweep sweep;

  LegSearch(PricedTerrain terrain, StepTable table, BoundScale scale) {
    this.scale = scale;
    grid = terrain.grid;
    pricer = new StepPricer(terrain);
    labels = new Labels(grid);
    exact = new LabelSweep(grid, table, pricer, labels);
    narrow = new NarrowSearch(grid, table, pricer, labels);
    shortLeg = new ShortLegSearch(grid, table, pricer, labels);
    openGround = new OpenGroundSearch(grid, table, pricer);
    steps = table;
    tracer = new PathTracer(grid, table, pricer, labels);
  }

  /** All that this object has done. */
  Work work() {
    return new Work(
        sweep == null ? 0 : sweep.visits(),
        exact.visits(),
        narrow.turns() + shortLeg.turns() + openGround.turns());
  }

  FoundPath plain(int source, int target) {
    sweepExactly(source, target, RestBound.NONE, Costs.FORBIDDEN);
    return path(source, target);
  }

  /** Finds the same path as {@link #plain}, but searches only where a lower bound allows. */
  FoundPath bounded(Tile from, Tile to) {
    int source = grid.node(from);
    int target = grid.node(to);
    BoundTable table = scale.table(source, target, pricer);
    GridDistance leastCost = table.preparation.leastCost();
    if (isCheapAt(from, leastCost) && isCheapAt(to, leastCost)) {
      FoundPath direct = openGround.find(from, to, leastCost);
      if (direct != null) {
        return direct;
      }
      if (shortLeg.run(source, target, leastCost)) {
        return path(source, target);
      }
    }
    boolean swept = scale.isWorthSweeping();
    if (swept && searchWithinBound(source, target, table)) {
      scale.recordHit();
      return path(source, target);
    }
    RestBound rest = new RestBound.ByDistance(leastCost, grid.row(target), grid.column(target));
    sweepExactly(source, target, rest, Costs.FORBIDDEN);
    if (swept && labels.get(target) != Labels.UNREACHED) {
      scale.recordMiss(table, source, target, labels.get(target), pricer);
    }
    return path(source, target);
  }

  /**
   * Returns false if the bound is of no use. Each step loses less than a unit to rounding, so the
   * optimum exceeds the bound by about a path's number of steps. That slack is guessed, and the
   * guess grows until the target is reached within it. Every path within the limit is kept, so such
   * a result is the optimum.
   */
  private boolean searchWithinBound(int source, int target, BoundTable table) {
    if (sweep == null) {
      sweep = new BoundSweep(table, pricer);
    }
    int bound = sweep.reach(table, source, target);
    double steps = Math.max(grid.manhattanSteps(source, target), bound / table.typicalStepUnits);
    double slack = steps + Grid.SIDE + bound * BULK_LOSS;
    for (int attempt = 0; attempt < MAX_ATTEMPTS; attempt++, slack *= SLACK_GROWTH) {
      double limit = bound + slack + ROUNDING_UNITS;
      if (limit >= BoundField.FAR || slack > bound / 4.0) {
        break;
      }
      sweep.cover((int) limit);
      if (!narrow.run(source, table, sweep.field(), limit)) {
        RestBound rest = new RestBound.BySweep(sweep.field(), 1 / table.unitsPerCost);
        sweepExactly(source, target, rest, limit / table.unitsPerCost);
      }
      if (labels.get(target) * table.unitsPerCost <= bound + slack) {
        table.preparation.contribute(sweep, source, target);
        return true;
      }
    }
    return false;
  }

  private boolean isCheapAt(Tile tile, GridDistance leastCost) {
    for (int move = 0; move < Moves.FIRST_DIAGONAL && leastCost.perColumn(0) > 0; move++) {
      double cost = steps.cost(grid.node(tile), tile.row(), tile.column(), move, pricer);
      if (cost != Costs.FORBIDDEN) {
        return cost <= MAX_RATE_RATIO * leastCost.across(Moves.rows(move), Moves.columns(move));
      }
    }
    return false;
  }

  private void sweepExactly(int source, int target, RestBound rest, double maxCost) {
    exact.reset(rest);
    exact.addSource(source);
    exact.run(target, maxCost);
  }

  private FoundPath path(int source, int target) {
    double cost = labels.get(target);
    return new FoundPath(
        cost, cost < Costs.OVERFLOW ? tracer.trace(new int[] {source}, target) : List.of());
  }
}
