package io.github.orienteering4j.internal.bound;

import io.github.orienteering4j.internal.grid.IntList;
import io.github.orienteering4j.internal.grid.MemoryBudget;
import io.github.orienteering4j.internal.grid.PageTable;
import io.github.orienteering4j.internal.pricing.PricedTerrain;
import io.github.orienteering4j.terrain.Tile;
import java.util.Collection;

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
   * @param units as {@link StepLayout} orders them; never written to
   * @param leastCostPerMeter no step into the block costs less for its length
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Page(int[] units, double leastCostPerMeter) {}

  BoundTable(PricedTerrain terrain, double unitsPerCost, double typicalStep, MemoryBudget budget) {
    this.terrain = terrain;
    this.unitsPerCost = unitsPerCost;
    typicalStepUnits = typicalStep * unitsPerCost;
    pages =
        new PageTable<>(
            terrain.grid, (long) terrain.grid.layout.pageLength * Integer.BYTES, budget);
    preparation = new Preparation(this, budget);
  }

  /** The table after some tiles have changed. The original stays as it is. */
  BoundTable(
      BoundTable original, PricedTerrain terrain, Collection<Tile> changed, IntList changedBlocks) {
    this.terrain = terrain;
    unitsPerCost = original.unitsPerCost;
    typicalStepUnits = original.typicalStepUnits;
    pages = original.pages.without(changedBlocks);
    preparation = new Preparation(this, original.preparation, changed);
  }
}
