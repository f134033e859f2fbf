package io.github.orienteering4j.maps.internal.work;

import java.util.function.BiConsumer;

/** Counts searches for a listener, which it never calls from two threads at once. */
public final class SearchCount {
  private final BiConsumer<Integer, Integer> listener;
  private int done;
  private int total;

  public SearchCount(BiConsumer<Integer, Integer> listener) {
    this.listener = listener;
  }

  public static SearchCount unheard() {
    return new SearchCount((done, total) -> {});
  }

  public synchronized void expect(int more) {
    total += more;
    listener.accept(done, total);
  }

  public synchronized void count(int more) {
    done += more;
    listener.accept(done, total);
  }

  /** Returns what takes the counts back to where they are now, for work that begins anew. */
  public synchronized Runnable mark() {
    int doneNow = done;
    int totalNow = total;
    return () -> reset(doneNow, totalNow);
  }

  private synchronized void reset(int newDone, int newTotal) {
    done = newDone;
    total = newTotal;
  }
}
