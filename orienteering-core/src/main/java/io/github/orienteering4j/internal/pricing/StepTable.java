package io.github.orienteering4j.internal.pricing;

import io.github.orienteering4j.internal.grid.Grid;
import io.github.orienteering4j.internal.grid.IntList;
import io.github.orienteering4j.internal.grid.MemoryBudget;
import io.github.orienteering4j.internal.grid.PageTable;
import org.jspecify.annotations.Nullable;

/**
 * The exact costs of the steps out of each tile, or into it, priced a block at a time on first use.
 * Thread-safe.
 */
public final class StepTable {
  /** So many tiles are stepped from before a page is priced for a search that goes by tiles. */
  private static final int VISITS_BEFORE_PAGES = 1 << 13;

  /** Then pages take about as long as the single steps that were priced for want of them. */
  private static final int VISITS_PER_PAGE = 128;

  /** Whether this lists the steps into each tile, for a search that runs against travel. */
  public final boolean inward;

  private final Grid grid;
  private final PageTable<Page> pages;

  /** Threads may lose counts, which changes only when a page is priced. */
  private int visitsWithoutPage;

  /**
   * A block's steps.
   *
   * @param costs at their {@link Grid#step}; never written to
   * @param mayOverflow whether a step is so dear that adding it can overflow
   */
  @SuppressWarnings("ArrayRecordComponent")
  public record Page(double[] costs, boolean mayOverflow) {}

  public StepTable(Grid grid, boolean inward, MemoryBudget budget) {
    this.grid = grid;
    this.inward = inward;
    pages = new PageTable<>(grid, (long) grid.pageLength * Double.BYTES, budget);
  }

  private StepTable(StepTable original, IntList changedBlocks) {
    inward = original.inward;
    grid = original.grid;
    pages = original.pages.without(changedBlocks);
    visitsWithoutPage = original.visitsWithoutPage;
  }

  /** The table for terrain on which some blocks have changed. This one stays as it is. */
  public StepTable without(IntList changedBlocks) {
    return new StepTable(this, changedBlocks);
  }

  /** A block's steps, or null if there is no memory to keep them. */
  public @Nullable Page keptPage(int block, StepPricer pricer) {
    Page page = pages.find(block);
    return page != null ? page : priceAndKeep(block, pricer);
  }

  /** A block's steps for a visit to one tile, or null while single steps are the cheaper way. */
  public @Nullable Page pageIfWorthKeeping(int block, StepPricer pricer) {
    Page page = pages.find(block);
    if (page != null || ++visitsWithoutPage < VISITS_BEFORE_PAGES + VISITS_PER_PAGE) {
      return page;
    }
    page = priceAndKeep(block, pricer);
    visitsWithoutPage = VISITS_BEFORE_PAGES;
    return page;
  }

  /** Whether searches by tiles have done too little here for any page to pay. */
  public boolean isLittleUsed() {
    return visitsWithoutPage < VISITS_BEFORE_PAGES;
  }

  /** The cost of one move from a node at a row and column: from the table, or else priced alone. */
  public double cost(int node, int row, int column, int move, StepPricer pricer) {
    Page page = pages.find(Grid.block(node));
    if (page != null) {
      return page.costs[Grid.step(node, move)];
    }
    return priceAlone(row, column, move, pricer);
  }

  /** The cost of one move from a tile, whether or not it is kept. */
  public double priceAlone(int row, int column, int move, StepPricer pricer) {
    return inward ? pricer.priceInward(row, column, move) : pricer.price(row, column, move);
  }

  /** A block's steps, if they are kept. */
  public @Nullable Page find(int block) {
    return pages.find(block);
  }

  /** Prices a block into an array of the caller's, and keeps nothing. */
  public Page price(int block, StepPricer pricer, double[] costs) {
    pricer.blocks().load(block);
    return priceLoaded(pricer, costs);
  }

  private @Nullable Page priceAndKeep(int block, StepPricer pricer) {
    double uniformRunnability = pricer.blocks().load(block);
    Page page = pages.share(block, uniformRunnability);
    if (page == null && pages.hasRoom()) {
      page = priceLoaded(pricer, new double[grid.pageLength]);
      pages.put(block, uniformRunnability, page);
    }
    return page;
  }

  private Page priceLoaded(StepPricer pricer, double[] costs) {
    pricer.blocks().price(inward, costs);
    return new Page(costs, mayOverflow(costs));
  }

  private static boolean mayOverflow(double[] costs) {
    for (double cost : costs) {
      if (cost >= Costs.NEAR_OVERFLOW && cost != Costs.FORBIDDEN) {
        return true;
      }
    }
    return false;
  }
}
