package io.github.orienteering4j.internal.search;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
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

  /** In this table's units. */
  final Landmarks landmarks;

  private final Grid grid;
  private final int moves;
  private final MemoryBudget budget;
  private final AtomicLong bytesTaken = new AtomicLong();
  private final AtomicInteger nextRowToKeep = new AtomicInteger();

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
    this.grid = grid;
    moves = grid.moves;
    pages = new Page[grid.blocks];
    landmarks = new Landmarks(grid, this);
  }

  /**
   * The block's units at {@code move * 256 + cell}. Once memory is short, they are priced anew into
   * {@code spareUnits} on every call.
   */
  int[] units(int block, StepPricer pricer, int[] spareUnits) {
    int[] units = keptUnits(block, pricer);
    return units != null ? units : price(block, pricer, spareUnits);
  }

  private int @Nullable [] keptUnits(int block, StepPricer pricer) {
    Page page = pages[block];
    if (page == null && reserve((long) Grid.CELLS * moves * Integer.BYTES)) {
      page = new Page(price(block, pricer, new int[Grid.CELLS * moves]));
      pages[block] = page;
    }
    return page == null ? null : page.units;
  }

  private int[] price(int block, StepPricer pricer, int[] units) {
    pricer.priceBlockInUnits(block, unitsPerCost, units);
    return units;
  }

  /** Prices the whole map, and tells whether there was memory to keep it. */
  boolean keepAll(StepPricer pricer) {
    // Threads that come here together share out the rows, and then each checks them all.
    int row = nextRowToKeep.getAndAdd(Grid.SIDE);
    while (row < grid.rows && keepRow(row, pricer)) {
      row = nextRowToKeep.getAndAdd(Grid.SIDE);
    }
    for (row = 0; row < grid.rows; row += Grid.SIDE) {
      if (!keepRow(row, pricer)) {
        return false;
      }
    }
    return true;
  }

  private boolean keepRow(int row, StepPricer pricer) {
    for (int column = 0; column < grid.columns; column += Grid.SIDE) {
      Interrupts.check();
      if (keptUnits(Grid.block(grid.node(row, column)), pricer) == null) {
        return false;
      }
    }
    return true;
  }

  /** After {@link #keepAll}: the steps out of a block's tiles, gathered from where they land. */
  int[] outwardUnits(int block, int[] units) {
    for (int move = 0; move < moves; move++) {
      int east = Moves.columns(move);
      int split = east < 0 ? -east : Grid.SIDE - east;
      for (int cell = 0; cell < Grid.CELLS; cell += Grid.SIDE) {
        copyRun(block * Grid.CELLS + cell, split, move, units);
        if (split < Grid.SIDE) {
          copyRun(block * Grid.CELLS + cell + split, Grid.SIDE - split, move, units);
        }
      }
    }
    return units;
  }

  /** Copies the steps from a run of nodes in a row, all of which land in one block. */
  private void copyRun(int node, int length, int move, int[] units) {
    int landing = grid.neighbor(node, move);
    Page page = pages[Grid.block(landing)];
    int to = move * Grid.CELLS + Grid.cell(node);
    if (page == null) {
      Arrays.fill(units, to, to + length, MAX_STEP_UNITS);
    } else {
      int from = Moves.opposite(move) * Grid.CELLS + Grid.cell(landing);
      System.arraycopy(page.units, from, units, to, length);
    }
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
}
