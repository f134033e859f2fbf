package io.github.orienteering4j.problem;

import io.github.orienteering4j.internal.exact.ExactMap;
import io.github.orienteering4j.problem.ValueScanner.Found;
import io.github.orienteering4j.terrain.Course;
import io.github.orienteering4j.terrain.TerrainMap;
import io.github.orienteering4j.terrain.Tile;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipException;

/** Reads the parts of a problem file in order, and holds each to its limits. */
final class ProblemReader {
  private static final int MAX_SIDE = 10_000_000;
  private static final int MAX_TILES = 500_000_000;
  private static final int MAX_CONTROLS = 100_000;
  private static final int MAX_ELEVATION_METERS = ExactMap.MAX_ELEVATION_METERS;

  /** The values as read, and their copy in the map. */
  private static final int READING_BYTES_PER_TILE = 32;

  /** Leaves room to search, and for the collector to work. */
  private static final int ADVISED_BYTES_PER_TILE = 96;

  private final ValueScanner scanner;
  private int rows;
  private int columns;

  private ProblemReader(InputStream text) {
    scanner = new ValueScanner(text);
  }

  static Problem read(InputStream file) throws IOException {
    ProblemReader reader = null;
    try {
      reader = new ProblemReader(Encodings.decode(file));
      return reader.readProblem();
    } catch (ZipException | EOFException e) {
      throw new ProblemFormatException(
          reader == null ? 1 : reader.scanner.line(), 1, "the gzip data is damaged or cut short");
    } catch (OutOfMemoryError e) {
      // Everything that the reader took is garbage by now.
      if (reader == null) {
        throw e;
      }
      throw reader.heapTooSmall();
    }
  }

  private Problem readProblem() throws IOException {
    rows = wholeNumber(scanner.first(), "the number of rows", 1, MAX_SIDE);
    columns = wholeNumber(scanner.next(), "the number of columns", 1, MAX_SIDE);
    if ((long) rows * columns > MAX_TILES) {
      throw scanner.error(
          "a map of " + rows + " x " + columns + " is past the limit of " + MAX_TILES + " tiles");
    }
    Course course = readCourse();
    scanner.startMatrices(columns);
    RowCheck lines = new RowCheck(scanner, rows, columns);
    MarkCheck marks = new MarkCheck(scanner);
    Matrix runnability = readMatrix(true, lines, marks);
    Matrix elevation = readMatrix(false, lines, marks);
    requireEnd(lines);
    lines.finish();
    marks.finish();
    TerrainMap map = TerrainMap.of(rows, columns, runnability, elevation);
    return new Problem(
        new ExactMap(map, runnability.decimals.build(), elevation.decimals.build()), course);
  }

  private Course readCourse() throws IOException {
    int controls = wholeNumber(scanner.next(), "the number of controls", 1, MAX_CONTROLS);
    List<Tile> tiles = new ArrayList<>();
    for (int i = 0; i <= controls; i++) {
      String name = i == 0 ? "the start" : "control " + i;
      int row = wholeNumber(scanner.next(), "the row of " + name, 0, rows - 1);
      int column = wholeNumber(scanner.next(), "the column of " + name, 0, columns - 1);
      tiles.add(new Tile(row, column));
    }
    return Course.of(tiles);
  }

  private int wholeNumber(Found found, String what, int min, int max) throws IOException {
    double value = scanner.number.value;
    String spelling = scanner.number.spelling;
    if (found != Found.NUMBER
        || !(value >= min && value <= max && value == (int) value)
        || (spelling != null
            && new BigDecimal(spelling).compareTo(BigDecimal.valueOf((int) value)) != 0)) {
      String range = min == 0 ? " on the map, from 0 to " : ", a whole number from 1 to ";
      throw scanner.unexpected(found, what + range + max);
    }
    return (int) value;
  }

  private Matrix readMatrix(boolean isRunnability, RowCheck lines, MarkCheck marks)
      throws IOException {
    Matrix matrix = new Matrix(rows, columns);
    int tiles = rows * columns;
    double min = isRunnability ? Double.MIN_VALUE : 0;
    double max = isRunnability ? Double.MAX_VALUE : MAX_ELEVATION_METERS;
    for (int index = 0; index < tiles; ) {
      // Not at once: a file that is merely cut short should be told so.
      if (index == Matrix.CHUNK
          && (long) tiles * READING_BYTES_PER_TILE > Runtime.getRuntime().maxMemory()) {
        throw heapTooSmall();
      }
      readValue(index, isRunnability, lines);
      marks.add();
      double[] chunk = matrix.add(index, scanner.number);
      int offset = index % Matrix.CHUNK + 1;
      index++;
      int end = Math.min(Matrix.CHUNK, offset + tiles - index);
      int count = marks.usesPoints() ? scanner.readPlainRun(chunk, offset, end, min, max) : 0;
      lines.addToLine(count);
      index += count;
    }
    return matrix;
  }

  private void readValue(int index, boolean isRunnability, RowCheck lines) throws IOException {
    Found found = scanner.next();
    double value = scanner.number.value;
    if (found != Found.END) {
      lines.add();
    }
    if (found != Found.NUMBER
        || !(isRunnability ? value > 0 : Math.abs(value) <= MAX_ELEVATION_METERS)) {
      ProblemFormatException fault = scanner.unexpected(found, rule(index, isRunnability, found));
      throw found == Found.NUMBER || found == Found.END ? lines.explain(fault) : fault;
    }
  }

  private String rule(int index, boolean isRunnability, Found found) {
    String tile = " for " + new Tile(index / columns, index % columns);
    if (found == Found.NUMBER && Double.isNaN(scanner.number.value)) {
      return "a number of at most "
          + DecimalParser.MAX_DIGITS
          + " digits and a magnitude from 1e-300 to 1e300"
          + tile;
    }
    if (isRunnability) {
      return "a positive runnability" + tile;
    }
    String range = " from -" + MAX_ELEVATION_METERS + " to " + MAX_ELEVATION_METERS + " m";
    return "an elevation" + (found == Found.NUMBER ? range : "") + tile;
  }

  private void requireEnd(RowCheck lines) throws IOException {
    Found found = scanner.next();
    if (found == Found.END) {
      return;
    }
    ProblemFormatException leftOver =
        scanner.unexpected(
            found,
            ("the end of the file after two " + rows + " x " + columns + " matrices")
                + scanner.commaNote());
    for (; found == Found.NUMBER && lines.continuesLine(); found = scanner.next()) {
      lines.add();
    }
    lines.endLine();
    throw lines.explain(leftOver);
  }

  private ProblemFormatException heapTooSmall() {
    long advised = (long) rows * columns * ADVISED_BYTES_PER_TILE;
    long megabytes = Math.max(advised, 2 * Runtime.getRuntime().maxMemory()) >> 20;
    return scanner.error(
        ("a map of " + rows + " x " + columns + " does not fit the heap; ")
            + ("run java with -Xmx" + megabytes + "m"));
  }
}
