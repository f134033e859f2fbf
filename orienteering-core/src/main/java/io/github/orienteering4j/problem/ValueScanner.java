package io.github.orienteering4j.problem;

import java.io.IOException;
import java.io.InputStream;

/**
 * Splits text into numbers. The first comma outside quotes settles whether commas separate values
 * or mark decimals. A wrong guess changes the count of values, so it cannot go unnoticed.
 */
final class ValueScanner {
  private static final int MAX_TITLE_LINES = 10;
  private static final int MAX_QUOTED_CHARACTERS = 30;

  /** What {@link #next} came to. */
  enum Found {
    NUMBER,
    TEXT,
    EMPTY_CELL,
    END
  }

  private enum Commas {
    UNSEEN,
    SEPARATORS,
    DECIMALS
  }

  final DecimalParser number = new DecimalParser();

  private final TextWindow text;
  private Commas commas = Commas.UNSEEN;
  private boolean quoted;
  private boolean sawSemicolon;
  private int matrixColumns;
  private int valueLength;
  private String titleNote = "";

  ValueScanner(InputStream in) {
    text = new TextWindow(in);
  }

  long line() {
    return text.line;
  }

  long column() {
    return text.column();
  }

  boolean sawSemicolon() {
    return sawSemicolon;
  }

  /** Ends the header, whose whole numbers have no decimal commas. */
  void startMatrices(int columns) {
    matrixColumns = columns;
  }

  /** Moves to the first value, past any lines of words before it. */
  Found first() throws IOException {
    Found found = next();
    ProblemFormatException noHeader = null;
    for (int titles = 0; found == Found.TEXT || (found == Found.NUMBER && isTitle()); titles++) {
      if (noHeader == null) {
        noHeader = error("expected the number of rows, but found " + quote(text.restOfLine()));
        titleNote = " (line " + line() + " was taken for a title, as it is not all numbers)";
      }
      text.skipToLineEnd();
      commas = Commas.UNSEEN;
      valueLength = 0;
      found = next();
      if (found == Found.END || titles == MAX_TITLE_LINES) {
        throw noHeader;
      }
    }
    return found;
  }

  /** Tells "2026 spring cup" from a header, and from a header with a slip such as "3 x". */
  private boolean isTitle() {
    int start = text.position;
    byte[] bytes = text.bytes;
    int at = start + valueLength;
    while (bytes[at] == ' ' && at < start + TextWindow.LOOKAHEAD / 2) {
      at++;
    }
    if (!Character.isLetter(bytes[at]) && bytes[at] != (byte) 0xC3) {
      return false;
    }
    String[] words = text.restOfLine().split("[\\s,;\"]+", -1);
    return words.length > 2 && !words[2].isEmpty();
  }

  /** Moves to the next value. */
  Found next() throws IOException {
    text.position += valueLength;
    valueLength = 0;
    if (!text.fill()) {
      return Found.END;
    }
    if (text.bytes[text.position] == ' ' && DecimalParser.isDigit(text.bytes[text.position + 1])) {
      text.position++;
      return readValue();
    }
    boolean emptyCell = skipGap();
    if (!text.fill()) {
      return Found.END;
    }
    return emptyCell ? Found.EMPTY_CELL : readValue();
  }

  /** Reads on along the line by {@link PlainRun}, and returns how many values that took. */
  int readPlainRun(double[] values, int from, int end, double min, double max) {
    text.position += valueLength;
    valueLength = 0;
    return PlainRun.read(text, values, from, end, min, max) - from;
  }

  /** Returns whether the gap held an empty cell between two values of a line. */
  private boolean skipGap() throws IOException {
    long line = text.line;
    boolean afterValue = text.column() > 1;
    int separators = 0;
    while (text.fill() && !DecimalParser.isDigit(text.bytes[text.position])) {
      int at = text.position;
      byte next = text.bytes[at];
      if (next == ';' || (next == ',' && commas != Commas.DECIMALS)) {
        sawSemicolon |= next == ';';
        separators++;
        text.position++;
      } else if (next == '"') {
        quoted = !quoted;
        text.position++;
      } else if (next == '#' && !isErrorCell()) {
        text.skipToLineEnd();
      } else if (text.lineEndAt(at) > 0) {
        quoted = false;
        text.skipLineEnd(text.lineEndAt(at));
      } else if (text.spaceAt(at) > 0) {
        text.skip(text.spaceAt(at));
      } else {
        break;
      }
    }
    return afterValue && separators > 1 && line == text.line;
  }

  /** A spreadsheet's failed formula looks like a comment, but stands for a value. */
  private boolean isErrorCell() {
    return matrixColumns > 0 && text.word(true).matches("#(N/A|[A-Z/0]+[!?])");
  }

  private Found readValue() {
    int start = text.position;
    boolean commaIsMark = commas == Commas.DECIMALS || (quoted && matrixColumns > 0);
    int end = number.parse(text.bytes, start, commaIsMark);
    if (text.bytes[end] == ',' && commas == Commas.UNSEEN && !commaIsMark && end > start) {
      commas = isDecimalComma() ? Commas.DECIMALS : Commas.SEPARATORS;
      return readValue();
    }
    valueLength = end - start;
    boolean ended = text.isBreakAt(end) || (text.bytes[end] == ',' && !commaIsMark);
    return end > start && (ended || valueLength > TextWindow.LOOKAHEAD / 2)
        ? Found.NUMBER
        : Found.TEXT;
  }

  private boolean isDecimalComma() {
    String word = text.word(false);
    String line = text.restOfLine();
    if (sawSemicolon || line.indexOf(';') >= 0) {
      return true;
    }
    if (matrixColumns == 0) {
      return line.indexOf('\t') >= 0 && !word.endsWith(",");
    }
    boolean oneInnerComma = word.indexOf(',') == word.lastIndexOf(',') && !word.endsWith(",");
    boolean rowOfTwo = matrixColumns == 2 && line.strip().equals(word);
    return looksGrouped(word) || (oneInnerComma && word.indexOf('.') < 0 && !rowOfTwo);
  }

  /** Words such as 1,367.49 stay whole, so that the error can name them. */
  private boolean looksGrouped(String word) {
    return matrixColumns != 2 && word.matches("-?(\\d{1,3},\\d{3}\\.\\d+|\\d{1,3}\\.\\d{3},\\d+)");
  }

  /** An error for what was found in place of the given thing. */
  ProblemFormatException unexpected(Found found, String expected) {
    return error("expected " + expected + ", but " + describe(found));
  }

  private String describe(Found found) {
    if (found == Found.END) {
      return "the file ends" + commaNote();
    }
    if (found == Found.EMPTY_CELL) {
      return "found an empty cell";
    }
    String word = text.word(commas == Commas.SEPARATORS && !quoted);
    boolean grouped = word.matches("-?\\d+([.,']\\d{3})+[.,]\\d+|\\d+('\\d{3})+");
    return "found "
        + quote(word)
        + (found == Found.TEXT && grouped ? "; remove the thousands separators" : "");
  }

  /** For errors about the count of values. */
  String commaNote() {
    return switch (commas) {
      case UNSEEN -> "";
      case SEPARATORS -> " (commas were read as separators, not as decimal or thousands marks)";
      case DECIMALS -> " (commas were read as decimal marks, not as separators)";
    };
  }

  ProblemFormatException error(String reason) {
    return error(line(), column(), reason);
  }

  ProblemFormatException error(long line, long column, String reason) {
    return new ProblemFormatException(line, column, reason + titleNote);
  }

  /** Shortens a user's text, and keeps it from steering the terminal. */
  private static String quote(String word) {
    String shown = word.substring(0, Math.min(word.length(), MAX_QUOTED_CHARACTERS));
    return "'"
        + shown.replaceAll("[\\p{C}\\p{Zl}\\p{Zp}]", "?")
        + (shown.length() < word.length() ? "...'" : "'");
  }
}
