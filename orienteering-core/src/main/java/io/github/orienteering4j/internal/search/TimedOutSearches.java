package io.github.orienteering4j.internal.search;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The last searches of a graph whose time ran out, so that a second try goes on where the first
 * stopped. The collector may take them. Thread-safe.
 */
final class TimedOutSearches {
  private static final int MAX_KEPT = 8;

  private final List<SoftReference<QuerySearch>> kept = new ArrayList<>();

  /** Removes and returns the search for a question, if there is one. */
  synchronized @Nullable QuerySearch take(QuerySearch.Question question) {
    for (int i = 0; i < kept.size(); i++) {
      QuerySearch search = kept.get(i).get();
      if (search != null && search.question().equals(question)) {
        kept.remove(i);
        return search;
      }
    }
    return null;
  }

  synchronized void keep(QuerySearch search) {
    kept.add(new SoftReference<>(search));
    QuerySearch oldest = kept.size() > MAX_KEPT ? kept.remove(0).get() : null;
    if (oldest != null) {
      oldest.abandon();
    }
  }
}
