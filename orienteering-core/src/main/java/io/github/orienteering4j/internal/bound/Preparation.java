package io.github.orienteering4j.internal.bound;

import io.github.orienteering4j.internal.grid.Grid;
import io.github.orienteering4j.internal.grid.GridDistance;
import io.github.orienteering4j.internal.grid.Interrupts;
import io.github.orienteering4j.internal.pricing.Costs;
import io.github.orienteering4j.internal.pricing.PricedTerrain;
import io.github.orienteering4j.internal.pricing.StepPricer;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/**
 * Work on the whole map that steers later sweeps: a survey for the cheapest step, then landmarks.
 * It begins once legs have done about as much work as it will save, and goes on in installments
 * that are no larger than the leg that pays them. Thread-safe.
 *
 * <p>A leg that swept most of the map shows where a landmark is missing, and has nearly made it, so
 * that sweep is finished and kept. Otherwise each landmark is the node farthest from the others.
 */
public final class Preparation {
  /** Landmarks take six sweeps of the whole map, and save about half of each leg's. */
  private static final int WHOLE_SWEEPS_BEFORE_LANDMARKS = 16;

  /** The share of the map from which a leg's own sweep is worth finishing. */
  private static final double SHARE_TO_ADOPT = 0.55;

  /** Where the plain distance accounts for more of a leg than this, it steers well enough. */
  private static final double POOR_STEERING = 0.35;

  private final BoundTable table;
  private final Grid grid;
  private final AtomicLong blocksSwept = new AtomicLong();
  private final ReentrantLock working = new ReentrantLock();

  private volatile Rate rate;
  private volatile Landmarks landmarks = Landmarks.NONE;
  private volatile boolean ended;

  // Guarded by the lock.
  private int blocksSurveyed;
  private double leastSurveyed = Costs.FORBIDDEN;
  private @Nullable BoundSweep sweep;

  /** The distance at the cheapest rate, as a cost and in units. */
  private record Rate(GridDistance cost, GridDistance units) {}

  Preparation(BoundTable table) {
    this.table = table;
    grid = table.terrain.grid;
    rate = rateOf(table.terrain.leastCostPerMeter());
    blocksSurveyed = table.terrain.leastCostPerMeter() > 0 ? grid.mapBlocks() : 0;
  }

  /** A lower bound on the cost between any two tiles. It is 0 while nothing is known. */
  public GridDistance leastCost() {
    return rate.cost;
  }

  int landmarks() {
    return landmarks.size();
  }

  Steering steering(int source, int target) {
    Landmarks known = landmarks;
    BoundField first = known.bestFor(source, target, null);
    return new Steering(grid, rate.units, source, first, known.bestFor(source, target, first));
  }

  /**
   * Does the installment of a leg, unless another thread is at work. It may take the leg's field.
   */
  public void contribute(BoundSweep leg, int source, int target) {
    if (ended) {
      return;
    }
    int blocks = leg.blocksReached();
    long wholeSweeps = blocksSwept.getAndAdd(blocks) / grid.mapBlocks();
    if (wholeSweeps < 1 || !working.tryLock()) {
      return;
    }
    try {
      boolean due = wholeSweeps >= WHOLE_SWEEPS_BEFORE_LANDMARKS;
      boolean nearlyDone =
          blocks >= SHARE_TO_ADOPT * grid.mapBlocks() && isPoorlySteered(leg, source, target);
      if (sweep == null && (nearlyDone || due) && reserveLandmark()) {
        sweep =
            nearlyDone || landmarks.size() == 0
                ? leg.handOver()
                : sweepTo(landmarks.farthestNode(target));
      }
      long blocksLeft = blocks - survey(blocks);
      advanceLandmark(nearlyDone ? Long.MAX_VALUE : blocksLeft);
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException e) {
      // The model fails on some step that this leg does not need. A leg that does will report it.
      ended = true;
      sweep = null;
    } finally {
      working.unlock();
    }
  }

  /** Returns how many blocks it had to price. */
  private long survey(long maxBlocks) {
    if (blocksSurveyed == grid.mapBlocks()) {
      return 0;
    }
    UnitPricer pricer = new UnitPricer(grid, new StepPricer(table.terrain));
    long priced = 0;
    for (; blocksSurveyed < grid.mapBlocks() && priced < maxBlocks; blocksSurveyed++) {
      Interrupts.check();
      int block = grid.mapBlock(blocksSurveyed);
      priced += table.pages.find(block) == null ? 1 : 0;
      leastSurveyed = Math.min(leastSurveyed, pricer.page(table, block).leastCostPerMeter());
    }
    if (blocksSurveyed == grid.mapBlocks()) {
      rate = rateOf(PricedTerrain.trusted(leastSurveyed));
    }
    return priced;
  }

  private boolean isPoorlySteered(BoundSweep leg, int source, int target) {
    double units =
        rate.units.across(
            grid.row(source) - grid.row(target), grid.column(source) - grid.column(target));
    return units < POOR_STEERING * leg.field().get(source);
  }

  private boolean reserveLandmark() {
    long bytes = (long) grid.mapBlocks() * Grid.VALUE_PAGE_LENGTH * Integer.BYTES;
    boolean granted = landmarks.size() < Landmarks.WANTED && table.pages.reserve(bytes);
    ended = !granted && blocksSurveyed == grid.mapBlocks();
    return granted;
  }

  private BoundSweep sweepTo(int landmark) {
    BoundSweep fresh = new BoundSweep(table, new StepPricer(table.terrain));
    fresh.start(landmark);
    return fresh;
  }

  private void advanceLandmark(long maxVisits) {
    for (long visit = 0; visit < maxVisits && sweep != null; visit++) {
      if (!sweep.advance()) {
        landmarks = landmarks.with(sweep.field());
        sweep = null;
      }
    }
  }

  private Rate rateOf(double costPerMeter) {
    GridDistance meters = table.terrain.meters;
    double unitsPerMeter = PricedTerrain.trusted(costPerMeter * table.unitsPerCost);
    return new Rate(meters.times(costPerMeter), meters.times(unitsPerMeter));
  }
}
