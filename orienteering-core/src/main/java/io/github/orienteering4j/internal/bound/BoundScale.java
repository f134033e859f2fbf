package io.github.orienteering4j.internal.bound;

import io.github.orienteering4j.internal.grid.Grid;
import io.github.orienteering4j.internal.grid.IntList;
import io.github.orienteering4j.internal.grid.MemoryBudget;
import io.github.orienteering4j.internal.grid.Moves;
import io.github.orienteering4j.internal.pricing.Costs;
import io.github.orienteering4j.internal.pricing.PricedTerrain;
import io.github.orienteering4j.internal.pricing.StepPricer;
import io.github.orienteering4j.terrain.Tile;
import java.util.Arrays;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/**
 * Chooses how many units a cost is, and keeps the table for that scale. Too fine a scale runs out
 * of ints before the sweep arrives; too coarse a one rounds steps to nothing. Either costs time,
 * never correctness, so the first guess is cheap and legs that it fails correct it. Thread-safe.
 */
public final class BoundScale {
  private static final int SAMPLES = 64;

  /** How many times dearer than typical steps across the whole map a leg may be and still fit. */
  private static final int MIN_HEADROOM = 16;

  private static final int MAX_HEADROOM = 128;

  /** Below this many units a step, rounding loses so much that a bound prunes little. */
  private static final int MIN_STEP_UNITS = 16;

  /** Each change throws a table away. */
  private static final int MAX_CHANGES = 4;

  /** Keeps scaled costs clear of overflow and underflow. */
  private static final int MAX_EXPONENT = 900;

  private static final int TOLERATED_MISSES = 2;
  private static final int MAX_CREDIT = 8;
  private static final int LEGS_PER_RETRY = 16;

  private final PricedTerrain terrain;
  private final Grid grid;
  private final MemoryBudget budget;
  private volatile @Nullable BoundTable table;
  private int changes;

  /** Up for each leg that the bound served, down for each that it failed. */
  private int credit = TOLERATED_MISSES;

  private int skippedLegs;

  public BoundScale(PricedTerrain terrain, MemoryBudget budget) {
    this.terrain = terrain;
    this.budget = budget;
    grid = terrain.grid;
  }

  /** The scale for terrain on which some tiles have changed. This one stays as it is. */
  public BoundScale after(
      PricedTerrain changedTerrain, Collection<Tile> changed, IntList changedBlocks) {
    BoundScale next = new BoundScale(changedTerrain, budget);
    BoundTable current = table;
    if (current != null) {
      next.table = new BoundTable(current, changedTerrain, changed, changedBlocks);
    }
    synchronized (this) {
      next.credit = credit;
      next.skippedLegs = skippedLegs;
    }
    return next;
  }

  /** The table in use. The first leg to ask for one sets its scale. */
  public BoundTable table(int source, int target, StepPricer pricer) {
    BoundTable current = table;
    return current != null ? current : firstTable(typicalStep(source, target, pricer));
  }

  private synchronized BoundTable firstTable(double step) {
    BoundTable first = table;
    if (first == null) {
      first = new BoundTable(terrain, scaleToFit(step, 0), step, budget);
      table = first;
    }
    return first;
  }

  /** False for most legs on terrain where the bound keeps failing. */
  public synchronized boolean isWorthSweeping() {
    return credit > 0 || ++skippedLegs % LEGS_PER_RETRY == 0;
  }

  public synchronized void recordHit() {
    credit = Math.min(credit + 1, MAX_CREDIT);
  }

  /** Learns from a leg that had to be searched without a bound. */
  public void recordMiss(BoundTable used, int source, int target, double cost, StepPricer pricer) {
    double step = typicalStep(source, target, pricer);
    double scale = scaleToFit(step, cost);
    synchronized (this) {
      if (used != table) {
        return;
      }
      if (changes < MAX_CHANGES && scale != used.unitsPerCost && step * scale >= MIN_STEP_UNITS) {
        changes++;
        table = new BoundTable(terrain, scale, step, budget);
      } else {
        credit = Math.max(credit - 1, 0);
      }
    }
  }

  /** Leaves as much headroom as lets a leg across the map lose under a quarter step to rounding. */
  private double scaleToFit(double step, double legCost) {
    double across = grid.rows + grid.columns;
    double affordable = BoundField.FAR / (4 * across * across);
    double headroom = Math.max(MIN_HEADROOM, Math.min(affordable, MAX_HEADROOM));
    double dearest = Math.max(headroom * across * step, MIN_HEADROOM * legCost);
    int exponent = Math.getExponent(BoundField.FAR / dearest);
    return Math.scalb(1.0, Math.max(-MAX_EXPONENT, Math.min(exponent, MAX_EXPONENT)));
  }

  /** A cheap step among those sampled along the leg's straight line: routes seek those out. */
  private double typicalStep(int source, int target, StepPricer pricer) {
    double[] costs = new double[SAMPLES];
    int count = 0;
    for (int i = 0; i < SAMPLES; i++) {
      int row = grid.row(source) + (grid.row(target) - grid.row(source)) * i / SAMPLES;
      int column = grid.column(source) + (grid.column(target) - grid.column(source)) * i / SAMPLES;
      double cost = pricer.price(row, column, i % Moves.FIRST_DIAGONAL);
      if (cost > 0 && cost < Costs.OVERFLOW) {
        costs[count++] = cost;
      }
    }
    Arrays.sort(costs, 0, count);
    return count == 0 ? 1 : costs[count / 8];
  }
}
