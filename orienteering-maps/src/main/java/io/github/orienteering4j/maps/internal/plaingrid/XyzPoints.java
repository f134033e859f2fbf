package io.github.orienteering4j.maps.internal.plaingrid;

import io.github.orienteering4j.maps.internal.raster.RasterFile;
import io.github.orienteering4j.maps.internal.text.BadInput;
import io.github.orienteering4j.maps.internal.text.Numbers;
import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The lines of an XYZ file, one point at a time. */
final class XyzPoints implements Closeable {
  private static final List<Pattern> COLUMN_NAMES =
      Stream.of("x|lon.*|east.*|e", "y|lat.*|north.*|n", "z|alt.*|height.*|elev.*|h|value")
          .map(names -> Pattern.compile("(?i)[#/]*(" + names + ")"))
          .toList();

  private final RasterFile file;
  private final BufferedReader text;
  private final List<String> fields = new ArrayList<>();
  private final int[] columns = {0, 1, 2};
  private boolean named;
  private String separators = "";
  private int fieldCount;
  private long line;
  private boolean sawPoint;
  private boolean sawComma;
  private double x;
  private double y;
  private double z;

  XyzPoints(RasterFile file) throws IOException {
    this.file = file;
    text = file.openText();
  }

  /** Moves to the next point, and returns whether there is one. */
  boolean next() throws IOException {
    for (String next = text.readLine(); next != null; next = text.readLine()) {
      line++;
      if (separators.isEmpty() && !begin(next)) {
        continue;
      }
      XyzLines.split(next, separators, fields);
      if (!isBlankOrComment()) {
        parseFields();
        return true;
      }
    }
    return false;
  }

  private boolean isBlankOrComment() {
    for (int i = 0; i < fields.size(); i++) {
      if (!fields.get(i).isEmpty()) {
        return XyzLines.opensComment(fields.get(i));
      }
    }
    return true;
  }

  /** Reads a line before the first point, and returns whether it is that point. */
  private boolean begin(String first) {
    XyzLines.split(first, XyzLines.separatorsOf(first), fields);
    if (!XyzLines.isPoint(first) && !(named && XyzLines.resemblesPoint(fields))) {
      if (XyzLines.resemblesPoint(fields)) {
        file.warn("line " + line + " is not a point with x, y and z, and is taken as a title");
      }
      readColumnNames(first);
      return false;
    }
    separators = XyzLines.separatorsOf(first);
    fieldCount = fields.size();
    if (!named && fields.stream().filter(field -> !field.isEmpty()).count() > 3) {
      file.warn("no header names x, y and z among its columns; the first three are taken");
    }
    return true;
  }

  private void readColumnNames(String header) {
    String bare = header.replaceAll("\\s*(\\([^)]*\\)|\\[[^]]*])|^\\W*#\\s*", "");
    XyzLines.split(bare, bare.matches(".*[,;|].*") ? ",;|" : XyzLines.PADDING, fields);
    int[] found = COLUMN_NAMES.stream().mapToInt(this::indexOfField).toArray();
    if (found[0] >= 0 && found[1] >= 0 && found[2] < 0 && fields.size() == 3) {
      found[2] = 3 - found[0] - found[1];
    }
    if (Arrays.stream(found).allMatch(index -> index >= 0)) {
      System.arraycopy(found, 0, columns, 0, found.length);
      named = true;
    }
  }

  private int indexOfField(Pattern name) {
    return IntStream.range(0, fields.size())
        .filter(i -> name.matcher(fields.get(i)).matches())
        .findFirst()
        .orElse(-1);
  }

  private void parseFields() {
    int needed = Math.max(columns[0], Math.max(columns[1], columns[2])) + 1;
    boolean surplus = fields.size() > fieldCount && !fields.get(fieldCount).isEmpty();
    if (fields.size() < needed || surplus) {
      throw new BadInput(
          line,
          "a point needs "
              + Math.max(needed, fieldCount)
              + " fields, but this has "
              + fields.size());
    }
    x = Numbers.require(fields.get(columns[0]), "x", line);
    y = Numbers.require(fields.get(columns[1]), "y", line);
    String value = fields.get(columns[2]);
    z = Numbers.parse(value);
    if (Double.isNaN(z) && !XyzLines.isMissing(value)) {
      throw new BadInput(line, "z must be a number, but is " + BadInput.quote(value));
    }
    // A comma among decimal points, or the reverse, groups thousands.
    sawPoint |= value.indexOf('.') >= 0;
    sawComma |= value.indexOf(',') >= 0;
    if (sawPoint && sawComma) {
      throw new BadInput(
          line, "the values mix decimal points and commas, as in " + BadInput.quote(value));
    }
  }

  double x() {
    return x;
  }

  double y() {
    return y;
  }

  /** NaN if the line has none. */
  double z() {
    return z;
  }

  long line() {
    return line;
  }

  @Override
  public void close() throws IOException {
    text.close();
  }
}
