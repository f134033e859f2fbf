package io.github.orienteering4j.internal.pricing;

import io.github.orienteering4j.internal.grid.Grid;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * The steps of the blocks at the front of one wide sweep. The sweep visits a block several times in
 * a short while and then never again, so a ring of pages that are reused serves it as well as a
 * table of the whole map would. Other threads may price the blocks that it is about to visit.
 *
 * <p>Its methods are for the sweep's thread, which never waits for another.
 */
public final class FrontPages {
  /** A front is some blocks deep, and about twice as long as the map is high and wide together. */
  private static final int PAGES_PER_BLOCK_OF_SIDE = 8;

  private static final int MAX_SHARE_OF_HEAP = 32;
  private static final int MAX_HELPERS = 4;

  /** Fewer waiting blocks are not worth waking a thread for. */
  private static final int BLOCKS_PER_HELPER = 16;

  private final PricedTerrain terrain;
  private final StepTable table;
  private final StepPricer pricer;
  private final @Nullable Executor executor;
  private final int maxHelpers =
      Math.min(MAX_HELPERS, Runtime.getRuntime().availableProcessors() - 1);
  private final @Nullable Slot[] byBlock;
  private final @Nullable Slot[] ring;
  private final double[] spare;
  private final Queue<Slot> waiting = new ConcurrentLinkedQueue<>();
  private final AtomicInteger helpers = new AtomicInteger();

  /** The slot whose page the sweep is reading. */
  private @Nullable Slot inUse;

  private int oldest;
  private int expected;

  /** One block's page, which the first thread to claim it prices. */
  private static final class Slot {
    private final int block;
    private final double[] costs;
    private final AtomicBoolean claimed = new AtomicBoolean();
    private volatile StepTable.@Nullable Page page;

    Slot(int block, double[] costs) {
      this.block = block;
      this.costs = costs;
    }

    boolean claim() {
      return claimed.compareAndSet(false, true);
    }
  }

  /** Without an executor, pages go into the table for as long as that has room. */
  public FrontPages(
      PricedTerrain terrain, StepTable table, StepPricer pricer, @Nullable Executor executor) {
    this.terrain = terrain;
    this.table = table;
    this.pricer = pricer;
    this.executor = executor;
    Grid grid = terrain.grid;
    spare = new double[grid.pageLength];
    long wanted = PAGES_PER_BLOCK_OF_SIDE * (2 + (long) (grid.rows + grid.columns) / Grid.SIDE);
    long room = Runtime.getRuntime().maxMemory() / MAX_SHARE_OF_HEAP / Double.BYTES / spare.length;
    // On level ground, pricing a block again takes less time than the memory to keep it would.
    boolean keepsOne = executor == null && terrain.isQuickToPrice();
    ring = new Slot[keepsOne ? 1 : (int) Math.max(1, Math.min(wanted, room))];
    byBlock = new Slot[grid.blocks];
  }

  /** Says that a block will probably be visited. */
  public void expect(int block) {
    if (executor != null && byBlock[block] == null && table.find(block) == null) {
      waiting.add(newSlot(block));
      if (++expected % BLOCKS_PER_HELPER == 0 && helpers.get() < maxHelpers) {
        helpers.incrementAndGet();
        try {
          executor.execute(this::help);
        } catch (RejectedExecutionException e) {
          // The sweep prices each block that no helper has.
          helpers.decrementAndGet();
          waiting.clear();
        }
      }
    }
  }

  /** A block's steps, which are valid until the next call of this method. */
  public StepTable.Page page(int block) {
    inUse = null;
    Slot slot = byBlock[block];
    if (slot == null) {
      StepTable.Page kept = executor == null ? table.keptPage(block, pricer) : table.find(block);
      if (kept != null) {
        return kept;
      }
      slot = newSlot(block);
    }
    inUse = slot;
    if (slot.claim()) {
      slot.page = table.price(block, pricer, slot.costs);
    }
    StepTable.Page page = slot.page;
    // A helper is at work on it, or has failed. In that case the same failure is thrown here.
    return page != null ? page : table.price(block, pricer, spare);
  }

  /** Leaves the helpers nothing more to do. */
  public void close() {
    waiting.clear();
  }

  private Slot newSlot(int block) {
    Slot old = ring[oldest];
    boolean reusable = old != null && old != inUse && (old.claim() || old.page != null);
    if (old != null) {
      byBlock[old.block] = null;
    }
    Slot slot = new Slot(block, old != null && reusable ? old.costs : new double[spare.length]);
    ring[oldest] = slot;
    oldest = (oldest + 1) % ring.length;
    byBlock[block] = slot;
    return slot;
  }

  private void help() {
    try {
      StepPricer own = new StepPricer(terrain);
      for (Slot slot = waiting.poll(); slot != null; slot = waiting.poll()) {
        if (slot.claim()) {
          slot.page = table.price(slot.block, own, slot.costs);
        }
      }
    } catch (RuntimeException | OutOfMemoryError e) {
      // The sweep prices that block again, and fails then if it really gets there.
      waiting.clear();
    } finally {
      helpers.decrementAndGet();
    }
  }
}
