package io.github.orienteering4j.problem;

import org.jspecify.annotations.Nullable;

/**
 * Counts the matrices' values line by line. Line breaks mean nothing in the format, but where lines
 * are clearly rows, an odd one has shifted every value after it.
 */
final class RowCheck {
  private final ValueScanner scanner;
  private final int rows;
  private final int columns;
  private long line;
  private long lineColumn;
  private long onLine;
  private long lines;
  private long fullLines;
  private long transposedLines;

  /** The first line that is no row, and the first that is not even several rows joined. */
  private @Nullable Line firstOdd;

  private @Nullable Line firstBroken;

  private record Line(long number, long column, long values) {}

  RowCheck(ValueScanner scanner, int rows, int columns) {
    this.scanner = scanner;
    this.rows = rows;
    this.columns = columns;
  }

  /** Counts the scanner's current value. */
  void add() {
    if (scanner.line() != line) {
      endLine();
      line = scanner.line();
      lineColumn = scanner.column();
    }
    onLine++;
  }

  void addToLine(int count) {
    onLine += count;
  }

  /** Whether the scanner is still on the line of the last value counted. */
  boolean continuesLine() {
    return scanner.line() == line;
  }

  void endLine() {
    if (onLine == 0) {
      return;
    }
    lines++;
    transposedLines += onLine == rows ? 1 : 0;
    if (onLine == columns) {
      fullLines++;
    } else if (firstBroken == null) {
      Line odd = new Line(line, lineColumn, onLine);
      firstOdd = firstOdd == null ? odd : firstOdd;
      firstBroken = onLine % columns == 0 ? null : odd;
    }
    onLine = 0;
  }

  /** The odd row, among the lines that have ended, that explains a fault; or else the fault. */
  ProblemFormatException explain(ProblemFormatException fault) {
    return firstOdd != null && linesAreRows() ? oddRow(firstOdd) : fault;
  }

  /** Checks matrices that have the right number of values in all. */
  void finish() throws ProblemFormatException {
    endLine();
    if (firstBroken != null && linesAreRows()) {
      throw oddRow(firstBroken);
    }
    if (firstOdd != null && transposedLines == lines && Math.min(rows, columns) > 1) {
      throw scanner.error(
          firstOdd.number,
          firstOdd.column,
          ("expected rows of " + columns + " values, but every line has " + rows)
              + "; are rows and columns swapped in the header?");
    }
  }

  private boolean linesAreRows() {
    return 2 * fullLines >= lines || lines == 2L * rows;
  }

  private ProblemFormatException oddRow(Line odd) {
    return scanner.error(
        odd.number,
        odd.column,
        "expected a row of " + columns + " values, but found " + odd.values + scanner.commaNote());
  }
}
