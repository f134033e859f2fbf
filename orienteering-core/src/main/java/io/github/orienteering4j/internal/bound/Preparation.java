package io.github.orienteering4j.internal.bound;

import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.CancellationException;
import io.github.orienteering4j.internal.pricing.Costs;
import io.github.orienteering4j.internal.grid.Grid;
import io.github.orienteering4j.internal.grid.GridDistance;
import io.github.orienteering4j.internal.grid.Interrupts;
import org.jspecify.annotations.Nullable;
import io.github.orienteering4j.internal.pricing.PricedTerrain;
import java.util.concurrent.locks.ReentrantLock;
import io.github.orienteering4j.internal.pricing.StepPricer;

/**
 * Work on the whole map that steers later sweeps: a survey for the cheapest step, then landmarks.
 * Each begins once legs have done about as much work as it will save, and then goes on in
 * installments that are no larger than the leg that pays them. Thread-safe.
 */
public final class Preparation {
  /** Landmarks take seven sweeps of the whole map, and save about half of each leg's. */
  private static final int WHOLE_SWEEPS_BEFORE_LANDMARKS = 16;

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
  private boolean scouted;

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

  /** Does the installment of a leg that swept so many blocks, unless another thread is at work. */
  public void contribute(int blocks, int target) {
    if (ended) {
      return;
    }
    long wholeSweeps = blocksSwept.addAndGet(blocks) / grid.mapBlocks();
    if (wholeSweeps < 1 || !working.tryLock()) {
      return;
    }
    try {
      advance(blocks, wholeSweeps >= WHOLE_SWEEPS_BEFORE_LANDMARKS, target);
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

  void advance(long blocks, boolean withLandmarks, int seed) {
    long left = blocks;
    if (blocksSurveyed < grid.mapBlocks()) {
      left -= survey(left);
    }
    for (; withLandmarks && !ended && left > 0; left--) {
      advanceLandmarks(seed);
    }
  }

  /** Returns how many blocks it had to price. */
  private long survey(long maxBlocks) {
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

  /** The first field only scouts: it starts at a leg's end, and finds the first far node. */
  private void advanceLandmarks(int seed) {
    if (sweep == null) {
      startSweep(seed);
    } else if (!sweep.advance()) {
      Landmarks found = landmarks.with(sweep.field());
      if (scouted) {
        landmarks = found;
      }
      scouted = true;
      startSweep(found.farthestNode(seed));
    }
  }

  private void startSweep(int landmark) {
    long bytes = scouted ? (long) grid.mapBlocks() * Grid.VALUE_PAGE_LENGTH * Integer.BYTES : 0;
    sweep = null;
    if (landmarks.size() == Landmarks.WANTED || !table.pages.reserve(bytes)) {
      ended = true;
    } else {
      sweep = new BoundSweep(table, new StepPricer(table.terrain));
      sweep.start(landmark);
    }
  }

  private Rate rateOf(double costPerMeter) {
    GridDistance meters = table.terrain.meters;
    double unitsPerMeter = PricedTerrain.trusted(costPerMeter * table.unitsPerCost);
    return new Rate(meters.times(costPerMeter), meters.times(unitsPerMeter));
  }
}
