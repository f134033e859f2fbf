package io.github.orienteering4j.internal.bound;

import io.github.orienteering4j.internal.grid.Grid;
import io.github.orienteering4j.internal.grid.Moves;
import io.github.orienteering4j.internal.pricing.BlockPricer;
import io.github.orienteering4j.internal.pricing.Costs;
import io.github.orienteering4j.internal.pricing.StepPricer;
import org.jspecify.annotations.Nullable;

/** Prices the pages of one {@link BoundTable}. One thread at a time. */
final class UnitPricer {
  /** Enough for the front of a long search, where the graph has no memory to keep its pages. */
  private static final int AT_HAND_BITS = 10;

  private final Grid grid;
  private final StepPricer pricer;
  private int @Nullable [] spareUnits;
  private int @Nullable [] outward;
  private double @Nullable [] costs;

  /** The pages that were last read a step at a time, each where its block's hash says. */
  private @Nullable AtHand @Nullable [] atHand;

  @SuppressWarnings("ArrayRecordComponent")
  private record AtHand(int block, int[] units) {}

  UnitPricer(Grid grid, StepPricer pricer) {
    this.grid = grid;
    this.pricer = pricer;
  }

  /** A block's page. Once memory is short it is priced anew, and lasts until the next call. */
  BoundTable.Page page(BoundTable table, int block) {
    BoundTable.Page page = table.pages.find(block);
    return page != null ? page : price(table, block);
  }

  /** The units of a block's page, which stay as they are even if memory is short. */
  int[] lastingUnits(BoundTable table, int block) {
    if (atHand == null) {
      atHand = new AtHand[1 << AT_HAND_BITS];
    }
    int place = (block * 0x9e3779b9) >>> (Integer.SIZE - AT_HAND_BITS);
    AtHand known = atHand[place];
    if (known == null || known.block != block) {
      int[] units = page(table, block).units();
      known = new AtHand(block, units == spareUnits ? units.clone() : units);
      atHand[place] = known;
    }
    return known.units;
  }

  /**
   * The steps out of a block's tiles, gathered from the pages of the tiles that they land on. They
   * last until the next call.
   */
  int[] outwardUnits(BoundTable table, int block) {
    if (table.terrain.isSymmetric(table.unitsPerCost)) {
      return page(table, block).units();
    }
    if (outward == null) {
      outward = newPage();
    }
    int[] inward = page(table, block).units();
    for (int move = 0; move < grid.moves; move++) {
      // This is wrong for the moves that leave the block, which are put right below.
      int shift = Moves.rows(move) * Grid.SIDE + Moves.columns(move);
      int from = Grid.step(Math.max(shift, 0), Moves.opposite(move));
      int to = Grid.step(Math.max(-shift, 0), move);
      System.arraycopy(inward, from, outward, to, Grid.CELLS - Math.abs(shift));
    }
    for (int side = 0; side < grid.frame.sides; side++) {
      int neighbor = grid.nextBlock(block, side);
      gather(grid.isOnMap(neighbor) ? page(table, neighbor).units() : null, side, outward);
    }
    return outward;
  }

  private void gather(int @Nullable [] theirs, int side, int[] units) {
    int[] exits = grid.frame.exits(side);
    for (int i = 0; i < exits.length; i += 2) {
      units[exits[i]] = theirs == null ? BoundField.FAR : theirs[exits[i + 1]];
    }
  }

  private BoundTable.Page price(BoundTable table, int block) {
    double uniformRunnability = pricer.blocks().load(block);
    BoundTable.Page shared = table.pages.share(block, uniformRunnability);
    if (shared != null) {
      return shared;
    }
    boolean kept = table.pages.hasRoom();
    int[] units = kept ? newPage() : spareUnits();
    BlockPricer blocks = pricer.blocks();
    boolean inBulk = blocks.floorInBulk(table.unitsPerCost, BoundField.FAR, units);
    // A uniform block's page may be shared at any height.
    boolean hasHeight = inBulk && Double.isNaN(uniformRunnability);
    BoundTable.Page page =
        new BoundTable.Page(
            units,
            inBulk ? table.terrain.leastCostPerMeter() : floorExactCosts(table, units),
            hasHeight ? blocks.lowestMeters() : Steering.ANY_HEIGHT);
    if (kept) {
      table.pages.put(block, uniformRunnability, page);
    }
    return page;
  }

  /** Returns the least cost per meter. */
  private double floorExactCosts(BoundTable table, int[] units) {
    if (costs == null) {
      costs = new double[grid.pageLength];
    }
    pricer.blocks().price(true, costs);
    double leastPerMeter = Costs.FORBIDDEN;
    for (int move = 0; move < grid.moves; move++) {

      double least = floorMove(costs, move * Grid.CELLS, table, units);
      leastPerMeter = Math.min(leastPerMeter, least / table.terrain.moveMeters(move));
    }
    return leastPerMeter;
  }

  /** Returns the least cost. */
  private static double floorMove(double[] costs, int first, BoundTable table, int[] units) {
    double least = Costs.FORBIDDEN;
    for (int i = first; i < first + Grid.CELLS; i++) {
      units[i] = table.units(costs[i]);
      if (costs[i] < least) {
        least = costs[i];
      }
    }
    return least;
  }

  /** The kernels read one step past the last, and make nothing of it. */
  private int[] newPage() {
    return new int[grid.pageLength + 1];
  }

  private int[] spareUnits() {
    if (spareUnits == null) {
      spareUnits = newPage();
    }
    return spareUnits;
  }
}
