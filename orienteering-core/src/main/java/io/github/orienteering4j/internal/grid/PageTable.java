package io.github.orienteering4j.internal.grid;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * Something priced for each block, kept while memory lasts. Thread-safe without locks: pages are
 * immutable, and two threads that price one block get equal pages.
 *
 * @param <P> a page, whose fields are all final
 */
public final class PageTable<P> {
  public static final int MAX_UNIFORM_PAGES = 64;

  private final @Nullable Object[] pages;
  private final long pageBytes;
  private final MemoryBudget budget;
  private final AtomicLong bytesTaken = new AtomicLong();

  /** The page that all uniform blocks of a runnability share. */
  private final Map<Double, P> uniform = new ConcurrentHashMap<>();

  public PageTable(Grid grid, long pageBytes, MemoryBudget budget) {
    pages = new Object[grid.blocks];
    this.pageBytes = pageBytes;
    this.budget = budget;
  }

  @SuppressWarnings("unchecked") // Only pages are ever stored.
  public @Nullable P find(int block) {
    return (P) pages[block];
  }

  /** Gives a block the page that is shared for a runnability, if there is one. */
  public @Nullable P share(int block, double uniformRunnability) {
    P page = Double.isNaN(uniformRunnability) ? null : uniform.get(uniformRunnability);
    if (page != null) {
      pages[block] = page;
    }
    return page;
  }

  /** Takes the memory for one more page, if there is any. */
  public boolean reservePage() {
    return reserve(pageBytes);
  }

  /** Keeps a page for which memory was reserved. The runnability is NaN unless it is uniform. */
  public void put(int block, double uniformRunnability, P page) {
    pages[block] = page;
    if (!Double.isNaN(uniformRunnability) && uniform.size() < MAX_UNIFORM_PAGES) {
      uniform.put(uniformRunnability, page);
    }
  }

  /** Takes memory that lives as long as this table, if there is any. */
  public boolean reserve(long bytes) {
    boolean granted = budget.tryTake(bytes);
    if (granted) {
      bytesTaken.addAndGet(bytes);
    }
    return granted;
  }

  /** Call when another table replaces this one. */
  public void retire() {
    budget.giveBack(bytesTaken.getAndSet(0));
  }
}
