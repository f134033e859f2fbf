package io.github.orienteering4j.internal.search;

import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * The costs of the steps into each tile as whole <em>units</em>, rounded down, so that any sum of
 * them is a lower bound. Priced a block at a time on first use. Thread-safe.
 */
final class BoundTable {
  /** The cost of a forbidden or very dear step. Adding a field's value to it cannot overflow. */
  static final int MAX_STEP_UNITS = 1 << 30;

  /** A power of two, so that scaling a cost is exact. */
  final double unitsPerCost;

  private final int moves;
  private final MemoryBudget budget;
  private final AtomicLong bytesTaken = new AtomicLong();

  /** Read without locks: the final field of a page publishes its units. */
  private final @Nullable Page[] pages;

  private static final class Page {
    final int[] units;

    Page(int[] units) {
      this.units = units;
    }
  }

  BoundTable(Grid grid, double unitsPerCost, MemoryBudget budget) {
    this.unitsPerCost = unitsPerCost;
    this.budget = budget;
    moves = grid.moves;
    pages = new Page[grid.blocks];
  }

  /**
   * The block's units at {@code move * 256 + cell}. Once memory is short, they are priced anew into
   * {@code spareUnits} on every call.
   */
  int[] units(int block, StepPricer pricer, double[] spareCosts, int[] spareUnits) {
    Page page = pages[block];
    if (page != null) {
      return page.units;
    }
    boolean keep = reserve((long) spareUnits.length * Integer.BYTES);
    int[] units = keep ? new int[spareUnits.length] : spareUnits;
    pricer.priceBlock(block, true, spareCosts);
    for (int move = 0; move < moves; move++) {
      roundDown(spareCosts, move, units);
    }
    if (keep) {
      pages[block] = new Page(units);
    }
    return units;
  }

  /** Takes memory that lives as long as this table, if there is any. */
  boolean reserve(long bytes) {
    boolean granted = budget.tryTake(bytes);
    if (granted) {
      bytesTaken.addAndGet(bytes);
    }
    return granted;
  }

  /** Call when another table replaces this one. */
  void retire() {
    budget.giveBack(bytesTaken.getAndSet(0));
  }

  private void roundDown(double[] costs, int move, int[] units) {
    for (int cell = 0; cell < Grid.CELLS; cell++) {
      int scaled = (int) (costs[cell * moves + move] * unitsPerCost);
      units[move * Grid.CELLS + cell] = Math.min(scaled, MAX_STEP_UNITS);
    }
  }
}
