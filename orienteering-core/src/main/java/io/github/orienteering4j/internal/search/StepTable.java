package io.github.orienteering4j.internal.search;

import org.jspecify.annotations.Nullable;

/**
 * The exact costs of the steps out of each tile, or into it, priced a block at a time on first use.
 * Thread-safe: two threads may price the same block, and get the same numbers.
 */
final class StepTable {
  /** Whether this lists the steps into each tile, for a search that runs against travel. */
  final boolean inward;

  private final int pageLength;
  private final MemoryBudget budget;

  /** Read without locks: the final field of a page publishes its costs. */
  private final @Nullable Page[] pages;

  private static final class Page {
    final double[] costs;

    Page(double[] costs) {
      this.costs = costs;
    }
  }

  StepTable(Grid grid, boolean inward, MemoryBudget budget) {
    this.inward = inward;
    this.budget = budget;
    pageLength = Grid.CELLS * grid.moves;
    pages = new Page[grid.blocks];
  }

  /** The block's costs at {@code cell * moves + move}, or null if they are not in the table. */
  double @Nullable [] find(int block) {
    Page page = pages[block];
    return page == null ? null : page.costs;
  }

  /** The cost of one move, from the table or else from the pricer. */
  double cost(int node, int move, StepPricer pricer) {
    double[] costs = find(Grid.block(node));
    return costs == null
        ? pricer.priceMove(node, move, inward)
        : costs[Grid.cell(node) * (pageLength / Grid.CELLS) + move];
  }

  /** Prices the block and keeps it, or returns null if there is no memory for it. */
  double @Nullable [] add(int block, StepPricer pricer) {
    if (!budget.tryTake((long) pageLength * Double.BYTES)) {
      return null;
    }
    double[] costs = new double[pageLength];
    pricer.priceBlock(block, inward, costs);
    pages[block] = new Page(costs);
    return costs;
  }
}
