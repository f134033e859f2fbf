package io.github.orienteering4j.problem;

import java.io.IOException;

/**
 * A problem file is malformed, ambiguous, past a limit or too large for the heap. The message is
 * one line that says where, and what was expected there.
 */
public final class ProblemFormatException extends IOException {
  private static final long serialVersionUID = 1L;

  /** The line, from 1. */
  private final long line;

  /** The character within the line, from 1. */
  private final long column;

  ProblemFormatException(long line, long column, String reason) {
    super("line " + line + ", column " + column + ": " + reason);
    this.line = line;
    this.column = column;
  }

  /** {@return the line of the fault, from 1} */
  public long line() {
    return line;
  }

  /** {@return the character within that line, from 1} */
  public long column() {
    return column;
  }
}
