package io.github.orienteering4j.internal.search;

/**
 * What came of a query.
 *
 * @param path to a target if it was found, and otherwise to the closest tile or nowhere
 */
public record Answer(Verdict verdict, FoundPath path) {
  static final Answer TIMED_OUT = new Answer(Verdict.TIMED_OUT, FoundPath.NONE);

  /** How a query ended. */
  public enum Verdict {
    FOUND,
    NO_ROUTE,
    TOO_COSTLY,
    TIMED_OUT
  }
}
