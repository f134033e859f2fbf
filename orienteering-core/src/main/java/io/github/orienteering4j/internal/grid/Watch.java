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

  /** Unwinds a search whose time is up. The search can go on from where it was. */
  public static final class TimeIsUp extends RuntimeException {
    private static final long serialVersionUID = 1L;

    TimeIsUp() {
      super(null, null, false, false);
    }
  }

  /** Sets the deadline so long from now, or none for {@code Long.MAX_VALUE}. */
  public void allow(long nanos) {
    timed = nanos != Long.MAX_VALUE;
    deadlineNanos = timed ? System.nanoTime() + nanos : 0;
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
    if (sentry != null) {
      sentry.run();
    }
  }

  /** Call only just after some work that is kept, so that even the shortest slice gets on. */
  public void checkTime() {
    if (isTimeUp()) {
      throw new TimeIsUp();
    }
  }

  /** For work that has something to put by before it calls {@link #checkTime}. */
  public boolean isTimeUp() {
    return timed && System.nanoTime() - deadlineNanos >= 0;
  }
}
