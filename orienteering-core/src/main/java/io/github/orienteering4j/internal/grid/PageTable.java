package io.github.orienteering4j.internal.grid;

import java.lang.ref.SoftReference;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Something priced for each block, kept while memory lasts. Pages are held softly, in chunks, so
 * the collector takes them before the program runs out of heap, even during a search.
 *
 * <p>Thread-safe, and read without locks: pages are immutable, and two threads that price one block
 * get equal pages.
 *
 * @param <P> a page, whose fields are all final
 */
public final class PageTable<P> {
  private static final int MAX_UNIFORM_PAGES = 64;

  private static final int CHUNK_BITS = 8;
  private static final int CHUNK_BLOCKS = 1 << CHUNK_BITS;

  private final @Nullable Chunk[] chunks;
  private final long maxPages;

  /** The page that all uniform blocks of a runnability share. */
  private final Map<Double, SoftReference<P>> uniform;

  // Guarded by this.
  private final short[] pagesInChunk;
  private long pages;
  private int nextChunkToAudit;

  private static final class Chunk extends SoftReference<@Nullable Object[]> {
    Chunk(@Nullable Object[] pages) {
      super(pages);
    }
  }

  public PageTable(Grid grid, long pageBytes, MemoryBudget budget) {
    chunks = new Chunk[(grid.blocks + CHUNK_BLOCKS - 1) >> CHUNK_BITS];
    pagesInChunk = new short[chunks.length];
    maxPages = budget.bytes() / pageBytes;
    uniform = new ConcurrentHashMap<>();
  }

  private PageTable(PageTable<P> original) {
    chunks = original.chunks.clone();
    pagesInChunk = original.pagesInChunk.clone();
    pages = original.pages;
    maxPages = original.maxPages;
    uniform = original.uniform;
  }

  /**
   * A table for terrain on which some blocks have changed. It shares every chunk that has none of
   * them, so a page that either table adds there later is right for both.
   */
  public synchronized PageTable<P> without(IntList changedBlocks) {
    PageTable<P> copy = new PageTable<>(this);
    for (int i = 0; i < changedBlocks.size(); i++) {
      int block = changedBlocks.get(i);
      int chunk = block >> CHUNK_BITS;
      @Nullable Object[] held = copy.held(chunk);
      if (held == null) {
        copy.forget(chunk);
        continue;
      }
      if (copy.chunks[chunk] == chunks[chunk]) {
        held = held.clone();
        copy.chunks[chunk] = new Chunk(held);
      }
      if (held[block & (CHUNK_BLOCKS - 1)] != null && copy.pagesInChunk[chunk] > 0) {
        copy.count(chunk, -1);
      }
      held[block & (CHUNK_BLOCKS - 1)] = null;
    }
    return copy;
  }

  @SuppressWarnings("unchecked") // Only pages are ever stored.
  public @Nullable P find(int block) {
    @Nullable Object[] held = held(block >> CHUNK_BITS);
    return held == null ? null : (P) held[block & (CHUNK_BLOCKS - 1)];
  }

  /** Gives a block the page that is shared for a runnability, if there is one. */
  public @Nullable P share(int block, double uniformRunnability) {
    SoftReference<P> shared =
        Double.isNaN(uniformRunnability) ? null : uniform.get(uniformRunnability);
    P page = shared == null ? null : shared.get();
    if (page != null) {
      store(block, page, 0);
    }
    return page;
  }

  /** Whether one more page may be kept. Racing threads may overdraw by one each. */
  public synchronized boolean hasRoom() {
    if (pages >= maxPages) {
      // The collector does not tell what it took, so each refusal looks at one more chunk.
      nextChunkToAudit = (nextChunkToAudit + 1) % chunks.length;
      Chunk chunk = chunks[nextChunkToAudit];
      if (chunk != null && chunk.refersTo(null)) {
        forget(nextChunkToAudit);
      }
    }
    return pages < maxPages;
  }

  /** Keeps a page. The runnability is NaN unless the block is uniform. */
  public void put(int block, double uniformRunnability, P page) {
    store(block, page, 1);
    if (!Double.isNaN(uniformRunnability)
        && (uniform.size() < MAX_UNIFORM_PAGES || uniform.containsKey(uniformRunnability))) {
      uniform.put(uniformRunnability, new SoftReference<>(page));
    }
  }

  private synchronized void store(int block, P page, int newPages) {
    int chunk = block >> CHUNK_BITS;
    @Nullable Object[] held = held(chunk);
    if (held == null) {
      forget(chunk);
      held = new Object[CHUNK_BLOCKS];
      chunks[chunk] = new Chunk(held);
    }
    if (held[block & (CHUNK_BLOCKS - 1)] == null && pagesInChunk[chunk] < CHUNK_BLOCKS) {
      count(chunk, newPages);
    }
    held[block & (CHUNK_BLOCKS - 1)] = page;
  }

  private @Nullable Object @Nullable [] held(int chunk) {
    Chunk reference = chunks[chunk];
    return reference == null ? null : reference.get();
  }

  private void forget(int chunk) {
    count(chunk, -pagesInChunk[chunk]);
    chunks[chunk] = null;
  }

  private void count(int chunk, int newPages) {
    pagesInChunk[chunk] += (short) newPages;
    pages += newPages;
  }
}
