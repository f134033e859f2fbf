package io.github.orienteering4j.internal.bound;

import io.github.orienteering4j.internal.grid.Grid;
import io.github.orienteering4j.internal.pricing.Costs;
import io.github.orienteering4j.internal.pricing.PricedTerrain;
import io.github.orienteering4j.internal.pricing.StepChanges;
import org.jspecify.annotations.Nullable;

/**
 * The search of a whole map for its cheapest step, as far as it has come. Immutable.
 *
 * @param blocksDone how many of the map's blocks have been looked at, row by row
 * @param leastCostPerMeter no step into those blocks costs less for its length
 */
record Survey(int blocksDone, double leastCostPerMeter) {
  /** For a built-in model there is nothing to look for. */
  static Survey of(PricedTerrain terrain) {
    return terrain.leastCostPerMeter() > 0
        ? new Survey(terrain.grid.mapBlocks(), terrain.leastCostPerMeter())
        : new Survey(0, Costs.FORBIDDEN);
  }

  boolean isComplete(Grid grid) {
    return blocksDone == grid.mapBlocks();
  }

  /** No step on the map costs less for its length. It is 0 until the survey is complete. */
  double provenCostPerMeter(Grid grid) {
    return isComplete(grid) ? PricedTerrain.trusted(leastCostPerMeter) : 0;
  }

  Survey withNextBlock(BoundTable.Page page) {
    return new Survey(blocksDone + 1, Math.min(leastCostPerMeter, page.leastCostPerMeter()));
  }

  /** The survey of changed terrain. It begins again if the change leaves it with nothing. */
  Survey after(@Nullable StepChanges changes, PricedTerrain terrain) {
    return terrain.leastCostPerMeter() > 0
            || changes == null
            || (changes.leastCostPerMeter() == 0 && leastCostPerMeter > 0)
        ? of(terrain)
        : new Survey(blocksDone, Math.min(leastCostPerMeter, changes.leastCostPerMeter()));
  }
}
