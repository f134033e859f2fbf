package io.github.orienteering4j.internal.search;

import io.github.orienteering4j.internal.bound.SweepMemory;
import io.github.orienteering4j.internal.grid.BandQueue;
import io.github.orienteering4j.internal.grid.BlockQueue;
import io.github.orienteering4j.internal.grid.Grid;
import io.github.orienteering4j.internal.grid.IntList;
import io.github.orienteering4j.internal.grid.Pool;
import java.lang.ref.SoftReference;
import org.jspecify.annotations.Nullable;

/**
 * The working memory of a search for one leg. It holds on to no terrain, so finished searches leave
 * it for later ones on any graph, and a leg on a new or changed graph allocates nothing for the
 * size of the map. One thread at a time.
 */
final class SearchMemory {
  private static final Pool<SearchMemory> IDLE = new Pool<>();

  final Labels labels;

  /** For whatever goes along with the search that writes the labels. */
  final Labels notes;

  final BlockQueue blockQueue;
  final BandQueue nodeQueue = new BandQueue();
  final SweepMemory bound;
  final IntList trail = new IntList();

  private @Nullable Labels lastingNotes;
  private final int blocks;
  private final SoftReference<SearchMemory> self = new SoftReference<>(this);

  private SearchMemory(int blocks) {
    this.blocks = blocks;
    labels = new Labels(blocks);
    notes = new Labels(blocks);
    blockQueue = new BlockQueue(blocks);
    bound = new SweepMemory(blocks);
  }

  /** Memory that no one else is using. Thread-safe. */
  static SearchMemory take(Grid grid) {
    SearchMemory idle = IDLE.take();
    return idle != null && idle.blocks >= grid.blocks ? idle : new SearchMemory(grid.blocks);
  }

  /** For what must outlast several searches. */
  Labels lastingNotes() {
    lastingNotes = lastingNotes == null ? new Labels(blocks) : lastingNotes;
    return lastingNotes;
  }

  void giveBack() {
    IDLE.giveBack(self);
  }
}
