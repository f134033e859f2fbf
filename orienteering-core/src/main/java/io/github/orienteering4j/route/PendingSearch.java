package io.github.orienteering4j.route;

import io.github.orienteering4j.internal.search.Answer;
import io.github.orienteering4j.internal.search.QuerySearch;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * A search that runs in slices, such as one in each frame of a game. {@link AStarPlanner#begin}
 * makes it. It holds its working memory until it ends; to give up, just let go of it. For one
 * thread at a time, which need not always be the same.
 */
public final class PendingSearch {
  private final TerrainGraph graph;
  private final LegQuery query;
  private @Nullable QuerySearch search;

  PendingSearch(TerrainGraph graph, LegQuery query) {
    this.graph = graph;
    this.query = query;
    search = new QuerySearch(graph.index(), query.questionOn(graph));
  }

  /**
   * Searches on from where the last call stopped. However short the slice, each call gets a little
   * further, and all calls together do about the work of one search. After an exception, the next
   * call begins again.
   *
   * @param slice how long this call may take. If the query's timeout is shorter, that counts
   * @return {@code TIMED_OUT} if there is more to do. Otherwise what {@link AStarPlanner#search}
   *     returns for the query without a timeout, on this call and all later ones
   * @throws IllegalArgumentException if the slice is negative
   * @throws CostOverflowException if the query has no cost limit, and its leg costs more than a
   *     double holds
   * @throws java.util.concurrent.CancellationException if the thread is interrupted
   */
  public Outcome advance(Duration slice) {
    long nanos = query.nanosWithin(slice);
    QuerySearch running =
        search != null ? search : new QuerySearch(graph.index(), query.questionOn(graph));
    search = null;
    Answer answer = running.advance(nanos);
    search = running;
    return Outcome.of(answer, graph);
  }
}
