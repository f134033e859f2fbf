package io.github.orienteering4j.internal.bound;

import io.github.orienteering4j.internal.grid.Grid;
import io.github.orienteering4j.internal.grid.StepLayout;
import io.github.orienteering4j.internal.pricing.Costs;
import io.github.orienteering4j.internal.pricing.StepPricer;
import org.jspecify.annotations.Nullable;

/** Prices the pages of a {@link BoundTable}. One thread at a time. */
final class UnitPricer {
  private final Grid grid;
  private final StepPricer pricer;
  private int @Nullable [] spareUnits;
  private double @Nullable [] costs;

  UnitPricer(Grid grid, StepPricer pricer) {
    this.grid = grid;
    this.pricer = pricer;
  }

  /** A block's page. Once memory is short it is priced anew, and lasts until the next call. */
  BoundTable.Page page(BoundTable table, int block) {
    BoundTable.Page page = table.pages.find(block);
    return page != null ? page : price(table, block);
  }

  private BoundTable.Page price(BoundTable table, int block) {
    double uniformRunnability = pricer.load(block);
    BoundTable.Page shared = table.pages.share(block, uniformRunnability);
    if (shared != null) {
      return shared;
    }
    boolean kept = table.pages.hasRoom();
    int[] units = kept ? new int[grid.layout.pageLength] : spareUnits();
    double leastCostPerMeter =
        pricer.floorLoadedInBulk(table.unitsPerCost, BoundField.FAR, units)
            ? table.terrain.leastCostPerMeter()
            : floorExactCosts(table, units);
    StepLayout layout = grid.layout;
    for (int exit = 0; exit < layout.exits(); exit++) {
      units[layout.firstExit + exit] = units[layout.origin(exit)];
      units[layout.origin(exit)] = BoundField.FAR;
    }
    BoundTable.Page page = new BoundTable.Page(units, leastCostPerMeter);
    if (kept) {
      table.pages.put(block, uniformRunnability, page);
    }
    return page;
  }

  /** Returns the least cost per meter. */
  private double floorExactCosts(BoundTable table, int[] units) {
    if (costs == null) {
      costs = new double[grid.layout.firstExit];
    }
    pricer.priceLoaded(true, costs);
    double leastPerMeter = Costs.FORBIDDEN;
    for (int move = 0; move < grid.moves; move++) {
      double least = floorMove(costs, move * Grid.CELLS, table.unitsPerCost, units);
      leastPerMeter = Math.min(leastPerMeter, least / table.terrain.moveMeters(move));
    }
    return leastPerMeter;
  }

  /** Returns the least cost. */
  private static double floorMove(double[] costs, int first, double unitsPerCost, int[] units) {
    double least = Costs.FORBIDDEN;
    for (int i = first; i < first + Grid.CELLS; i++) {
      double scaled = costs[i] * unitsPerCost;
      units[i] = scaled < BoundField.FAR ? (int) scaled : BoundField.FAR;
      if (costs[i] < least) {
        least = costs[i];
      }
    }
    return least;
  }

  private int[] spareUnits() {
    if (spareUnits == null) {
      spareUnits = new int[grid.layout.pageLength];
    }
    return spareUnits;
  }
}
