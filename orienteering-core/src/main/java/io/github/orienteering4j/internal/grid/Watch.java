package io.github.orienteering4j.internal.grid;

import org.jspecify.annotations.Nullable;

/**
 * Ends a search early: on an interrupt, at a deadline, or when a sentry says so. One thread at a
 * time.
 */
public final class Watch {
  private boolean timed;
  private long deadlineNanos;
  private @Nullable Runnable sentry;

  /** Unwinds a search whose time is up. Its working memory stays fit for the next one. */
  public static final class TimeIsUp extends RuntimeException {
    private static final long serialVersionUID = 1L;

    TimeIsUp() {
      super(null, null, false, false);
    }
  }

  /** Takes a reading of {@link System#nanoTime}. */
  public void setDeadline(long deadlineNanos) {
    timed = true;
    this.deadlineNanos = deadlineNanos;
  }

  /** Gives another watch this one's deadline, or the lack of one. */
  public void passDeadlineTo(Watch other) {
    other.timed = timed;
    other.deadlineNanos = deadlineNanos;
  }

  /** Sets what runs before each block that a sweep visits. It ends the sweep by throwing. */
  public void setSentry(@Nullable Runnable sentry) {
    this.sentry = sentry;
  }

  public void beforeBlock() {
    Interrupts.check();
    checkTime();
    if (sentry != null) {
      sentry.run();
    }
  }

  public void checkTime() {
    if (timed && System.nanoTime() - deadlineNanos >= 0) {
      throw new TimeIsUp();
    }
  }
}
