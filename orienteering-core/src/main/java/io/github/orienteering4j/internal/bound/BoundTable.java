package io.github.orienteering4j.internal.bound;

import io.github.orienteering4j.internal.grid.Grid;
import io.github.orienteering4j.internal.grid.IntList;
import io.github.orienteering4j.internal.grid.MemoryBudget;
import io.github.orienteering4j.internal.grid.PageTable;
import io.github.orienteering4j.internal.pricing.PricedTerrain;
import io.github.orienteering4j.internal.pricing.StepChanges;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The costs of the steps into each tile as whole <em>units</em>, rounded down, so that any sum of
 * them is a lower bound. Priced a block at a time on first use. Thread-safe.
 */
public final class BoundTable {
  /** A power of two, so that scaling a cost is exact. */
  public final double unitsPerCost;

  /** What a step of the kind that routes prefer costs, in units. */
  public final double typicalStepUnits;

  public final Preparation preparation;

  final PricedTerrain terrain;
  final PageTable<Page> pages;

  /**
   * A block's steps.
   *
   * @param units at their {@link Grid#step}; never written to
   * @param leastCostPerMeter no step into the block costs less for its length
   * @param lowestMeters no passable tile of the block or its rim is lower
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Page(int[] units, double leastCostPerMeter, double lowestMeters) {}

  BoundTable(PricedTerrain terrain, double unitsPerCost, double typicalStep, MemoryBudget budget) {
    this.terrain = terrain;
    this.unitsPerCost = unitsPerCost;
    typicalStepUnits = typicalStep * unitsPerCost;
    pages = new PageTable<>(terrain.grid, (long) terrain.grid.pageLength * Integer.BYTES, budget);
    preparation = new Preparation(this, budget);
  }

  /** The table after some tiles have changed. The original stays as it is. */
  BoundTable(
      BoundTable original,
      PricedTerrain terrain,
      @Nullable StepChanges changes,
      IntList changedBlocks) {
    this.terrain = terrain;
    unitsPerCost = original.unitsPerCost;
    typicalStepUnits = original.typicalStepUnits;
    pages = original.pages.without(changedBlocks);
    if (changes != null && !terrain.isPricedInBulk()) {
      patch(original.pages, changes);
    }
    preparation = original.preparation.after(changes, this);
  }

  /** Rounds a cost down to units. */
  int units(double cost) {
    double scaled = cost * unitsPerCost;
    return (int) (scaled < BoundField.FAR ? scaled : BoundField.FAR);
  }

  /** A copy with a few new steps is many times quicker than asking the model about a block. */
  private void patch(PageTable<Page> before, StepChanges changes) {
    Map<Integer, int[]> patched = new HashMap<>();
    double least = changes.leastCostPerMeter();
    for (int i = 0; i < changes.size(); i++) {
      int block = Grid.block(changes.landing(i));
      int[] units = patched.get(block);
      Page old = units == null ? before.find(block) : null;
      if (old != null) {
        units = old.units.clone();
        least = Math.min(least, old.leastCostPerMeter);
        patched.put(block, units);
      }
      if (units != null) {
        units[Grid.step(changes.landing(i), changes.moveBack(i))] = units(changes.cost(i));
      }
    }
    for (Map.Entry<Integer, int[]> entry : patched.entrySet()) {
      pages.put(entry.getKey(), Double.NaN, new Page(entry.getValue(), least, Steering.ANY_HEIGHT));
    }
  }
}
