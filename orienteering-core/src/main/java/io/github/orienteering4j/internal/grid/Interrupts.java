package io.github.orienteering4j.internal.grid;

import java.util.concurrent.CancellationException;

/** Turns an interrupt into the end of a search. */
public final class Interrupts {
  private Interrupts() {}

  /** Throws if the current thread is interrupted, and leaves its flag set. */
  public static void check() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("the search was interrupted");
    }
  }
}
