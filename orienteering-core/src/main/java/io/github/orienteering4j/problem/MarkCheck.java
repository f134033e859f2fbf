package io.github.orienteering4j.problem;

/** Watches the matrices' decimal marks for signs that one of them separates thousands instead. */
final class MarkCheck {
  private final ValueScanner scanner;
  private byte firstMark;
  private long firstLine;
  private long firstColumn;
  private boolean couldBeGrouping = true;
  private boolean sawWholeNumber;

  MarkCheck(ValueScanner scanner) {
    this.scanner = scanner;
  }

  /** Notes the scanner's current number. */
  void add() throws ProblemFormatException {
    DecimalParser number = scanner.number;
    if (number.mark == 0) {
      sawWholeNumber = true;
      couldBeGrouping &= Math.abs(number.value) < 1000;
      return;
    }
    couldBeGrouping &= number.looksGrouped;
    if (number.mark == firstMark) {
      return;
    }
    if (firstMark != 0) {
      throw scanner.error(
          ("expected the decimal mark '" + (char) firstMark + "' as on line " + firstLine)
              + (", but found '" + (char) number.mark + "'; use one, and no thousands separator"));
    }
    firstMark = number.mark;
    firstLine = scanner.line();
    firstColumn = scanner.column();
  }

  /** From then on, only numbers with a comma need noting. */
  boolean usesPoints() {
    return firstMark == '.';
  }

  void finish() throws ProblemFormatException {
    if (firstMark == ',' && couldBeGrouping && sawWholeNumber && !scanner.sawSemicolon()) {
      throw scanner.error(
          firstLine,
          firstColumn,
          "this comma could be a decimal mark or a thousands separator;"
              + " use decimal points, and no thousands separators");
    }
  }
}
