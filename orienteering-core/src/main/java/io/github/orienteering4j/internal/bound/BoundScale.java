package io.github.orienteering4j.internal.bound;

import io.github.orienteering4j.internal.grid.Grid;
import io.github.orienteering4j.internal.grid.IntList;
import io.github.orienteering4j.internal.grid.MemoryBudget;
import io.github.orienteering4j.internal.grid.Moves;
import io.github.orienteering4j.internal.pricing.Costs;
import io.github.orienteering4j.internal.pricing.PricedTerrain;
import io.github.orienteering4j.internal.pricing.StepChanges;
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

  /** Its multiples spread evenly, and fall in step with no pattern on a map. */
  private static final double GOLDEN_RATIO = 1.618033988749895;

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
  private volatile @Nullable BoundTable fixedTable;

  /** The table that was the fixed one before the terrain changed. It most often still is. */
  private @Nullable BoundTable formerFixedTable;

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
    StepChanges changes = current == null ? null : StepChanges.of(changedTerrain, changed);
    if (current != null) {
      next.table = new BoundTable(current, changedTerrain, changes, changedBlocks);
    }
    synchronized (this) {
      BoundTable fixed = fixedTable != null ? fixedTable : formerFixedTable;
      if (fixed != null && fixed != current) {
        next.formerFixedTable = new BoundTable(fixed, changedTerrain, changes, changedBlocks);
      }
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

  /**
   * A table whose scale depends on the terrain alone and not on earlier legs, for searches whose
   * results the rounding can sway. It is the table in use if the two scales agree.
   */
  public BoundTable fixedTable(StepPricer pricer) {
    BoundTable fixed = fixedTable;
    return fixed != null ? fixed : firstFixedTable(typicalStepOfMap(pricer));
  }

  private synchronized BoundTable firstFixedTable(double step) {
    BoundTable fixed = fixedTable;
    if (fixed == null) {
      double scale = scaleToFit(step, 0);
      fixed = firstTable(step);
      if (fixed.unitsPerCost != scale) {
        fixed =
            formerFixedTable != null && formerFixedTable.unitsPerCost == scale
                ? formerFixedTable
                : new BoundTable(terrain, scale, step, budget);
      }
      fixedTable = fixed;
      formerFixedTable = null;
    }
    return fixed;
  }

  /** A table for one leg alone, with the finest scale at which a cost is within so many units. */
  public BoundTable tableFor(double cost, int maxUnits) {
    double scale = powerOfTwoBelow(maxUnits / cost);
    return new BoundTable(terrain, scale, cost / (grid.rows + grid.columns), budget);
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
    return powerOfTwoBelow(BoundField.FAR / dearest);
  }

  private static double powerOfTwoBelow(double scale) {
    int exponent = Math.getExponent(scale);
    return Math.scalb(1.0, Math.max(-MAX_EXPONENT, Math.min(exponent, MAX_EXPONENT)));
  }

  /** A cheap step among those sampled along the leg's straight line: routes seek those out. */
  private double typicalStep(int source, int target, StepPricer pricer) {
    double[] costs = new double[SAMPLES];
    for (int i = 0; i < SAMPLES; i++) {
      int row = grid.row(source) + (grid.row(target) - grid.row(source)) * i / SAMPLES;
      int column = grid.column(source) + (grid.column(target) - grid.column(source)) * i / SAMPLES;
      costs[i] = pricer.price(row, column, i % Moves.FIRST_DIAGONAL);
    }
    return cheapAmong(costs);
  }

  private double typicalStepOfMap(StepPricer pricer) {
    double[] costs = new double[SAMPLES * 4];
    for (int i = 0; i < costs.length; i++) {
      int row = (int) ((long) grid.rows * i / costs.length);
      int column = (int) (grid.columns * (i * GOLDEN_RATIO % 1));
      costs[i] = pricer.price(row, column, i % Moves.FIRST_DIAGONAL);
    }
    return cheapAmong(costs);
  }

  private static double cheapAmong(double[] costs) {
    int count = 0;
    for (double cost : costs) {
      if (cost > 0 && cost < Costs.OVERFLOW) {
        costs[count++] = cost;
      }
    }
    Arrays.sort(costs, 0, count);
    return count == 0 ? 1 : costs[count / 8];
  }
}
