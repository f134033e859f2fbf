package io.github.orienteering4j.internal.search;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Chooses how many units a cost is, and keeps the table for that scale. Too fine a scale runs out
 * of ints before the sweep arrives; too coarse a one rounds steps to nothing. Either costs time,
 * never correctness, so the first guess is cheap and legs that it fails correct it. Thread-safe.
 */
final class BoundScale {
  private static final int SAMPLES = 64;

  /** How many times dearer than typical steps across the whole map a leg may be and still fit. */
  private static final int HEADROOM = 16;

  /** Below this many units a step, rounding loses so much that a bound prunes little. */
  private static final int MIN_STEP_UNITS = 16;

  /** Each change throws a table away. */
  private static final int MAX_CHANGES = 4;

  /** Keeps scaled costs clear of overflow and underflow. */
  private static final int MAX_EXPONENT = 900;

  private static final int TOLERATED_MISSES = 2;
  private static final int MAX_CREDIT = 8;
  private static final int LEGS_PER_RETRY = 16;

  private final Grid grid;
  private final MemoryBudget budget;
  private @Nullable BoundTable table;
  private int changes;

  /** Up for each leg that the bound served, down for each that it failed. */
  private int credit = TOLERATED_MISSES;

  private int skippedLegs;

  BoundScale(Grid grid, MemoryBudget budget) {
    this.grid = grid;
    this.budget = budget;
  }

  /** The table for a leg, or null while bounds are not worth sweeping on this terrain. */
  synchronized @Nullable BoundTable tableFor(int source, int target, StepPricer pricer) {
    if (table == null) {
      double acrossMap = typicalStep(source, target, pricer) * (grid.rows + grid.columns);
      table = new BoundTable(grid, scaleToFit(acrossMap), budget);
    }
    return credit > 0 || ++skippedLegs % LEGS_PER_RETRY == 0 ? table : null;
  }

  synchronized void recordHit() {
    credit = Math.min(credit + 1, MAX_CREDIT);
  }

  /** Learns from a leg that had to be searched without a bound. */
  synchronized void recordMiss(
      BoundTable used, int source, int target, double cost, StepPricer pricer) {
    if (used != table) {
      return;
    }
    double step = typicalStep(source, target, pricer);
    double scale = scaleToFit(Math.max(cost, step * (grid.rows + grid.columns)));
    if (changes < MAX_CHANGES && scale != used.unitsPerCost && step * scale >= MIN_STEP_UNITS) {
      changes++;
      used.retire();
      table = new BoundTable(grid, scale, budget);
    } else {
      credit = Math.max(credit - 1, 0);
    }
  }

  private static double scaleToFit(double cost) {
    int exponent = Math.getExponent(BoundField.FAR / (HEADROOM * cost));
    return Math.scalb(1.0, Math.max(-MAX_EXPONENT, Math.min(exponent, MAX_EXPONENT)));
  }

  /** A cheap step among those sampled along the leg's straight line: routes seek those out. */
  private double typicalStep(int source, int target, StepPricer pricer) {
    double[] costs = new double[SAMPLES];
    int count = 0;
    for (int i = 0; i < SAMPLES; i++) {
      int row = grid.row(source) + (grid.row(target) - grid.row(source)) * i / SAMPLES;
      int column = grid.column(source) + (grid.column(target) - grid.column(source)) * i / SAMPLES;
      double cost = pricer.priceMove(grid.node(row, column), i % Moves.FIRST_DIAGONAL, false);
      if (cost > 0 && cost < Dijkstra.OVERFLOW) {
        costs[count++] = cost;
      }
    }
    Arrays.sort(costs, 0, count);
    return count == 0 ? 1 : costs[count / 8];
  }
}
