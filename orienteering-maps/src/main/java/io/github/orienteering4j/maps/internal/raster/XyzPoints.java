package io.github.orienteering4j.maps.internal.raster;

import io.github.orienteering4j.maps.internal.text.BadInput;
import io.github.orienteering4j.maps.internal.text.Numbers;
import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringTokenizer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The lines of an XYZ file, one point at a time. */
final class XyzPoints implements Closeable {
  private static final int MAX_FIELDS = 16;
  private static final String PADDING = " \t\f\"'\u00a0\ufeff\u001a";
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
  private double x;
  private double y;
  private double z;

  XyzPoints(RasterFile file) throws IOException {
    this.file = file;
    text = file.openText();
  }

  static boolean isPoint(String line) {
    List<String> fields = new ArrayList<>();
    split(line, separatorsOf(line), fields);
    return fields.size() >= 3
        && fields.size() <= MAX_FIELDS
        && fields.stream().filter(XyzPoints::isNumber).count()
            >= (fields.stream().anyMatch(XyzPoints::isMissing) ? 2 : 3)
        && !line.strip().startsWith("#");
  }

  private static boolean isNumber(String field) {
    return !Double.isNaN(Numbers.parse(field));
  }

  private static boolean isMissing(String field) {
    return field.isEmpty() || field.matches("(?i)[+-]?nan|null|n/?a");
  }

  /** A comma is a decimal mark if something else parts the fields. */
  private static String separatorsOf(String line) {
    if (line.contains(";") || line.contains("|")) {
      return ";|";
    }
    boolean spaced = new StringTokenizer(line, PADDING).countTokens() >= 3;
    boolean commaEndsField = Pattern.compile(",(\\D|$)|\\D,").matcher(line).find();
    return line.contains(",") && (!spaced || commaEndsField) ? "," : PADDING;
  }

  /** Runs of white space are one separator, while two commas have an empty field between them. */
  private static void split(String line, String separators, List<String> into) {
    into.clear();
    int start = 0;
    for (int at = 0; at <= line.length() && into.size() <= MAX_FIELDS; at++) {
      if (at == line.length() || separators.indexOf(line.charAt(at)) >= 0) {
        String field = trim(line, start, at);
        if (!field.isEmpty() || !separators.equals(PADDING)) {
          into.add(field);
        }
        start = at + 1;
      }
    }
  }

  private static String trim(String line, int start, int end) {
    int from = start;
    int to = end;
    while (from < to && PADDING.indexOf(line.charAt(from)) >= 0) {
      from++;
    }
    while (from < to && PADDING.indexOf(line.charAt(to - 1)) >= 0) {
      to--;
    }
    return line.substring(from, to);
  }

  /** Moves to the next point, and returns whether there is one. */
  boolean next() throws IOException {
    for (String next = text.readLine(); next != null; next = text.readLine()) {
      line++;
      if (separators.isEmpty() && !begin(next)) {
        continue;
      }
      split(next, separators, fields);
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
        return fields.get(i).startsWith("#");
      }
    }
    return true;
  }

  /** Reads a line before the first point, and returns whether it is that point. */
  private boolean begin(String first) {
    split(first, separatorsOf(first), fields);
    if (!isPoint(first)) {
      if (fields.size() >= 2 && fields.stream().limit(2).allMatch(XyzPoints::isNumber)) {
        throw new BadInput(line, "a point needs three numbers: x, y and z");
      }
      readColumnNames(first);
      return false;
    }
    separators = separatorsOf(first);
    fieldCount = fields.size();
    if (!named && fields.stream().filter(field -> !field.isEmpty()).count() > 3) {
      file.warn("no header names x, y and z among its columns; the first three are taken");
    }
    return true;
  }

  private void readColumnNames(String header) {
    String bare = header.replaceAll("\\s*(\\([^)]*\\)|\\[[^]]*])|^\\W*#\\s*", "");
    split(bare, bare.matches(".*[,;|].*") ? ",;|" : PADDING, fields);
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
    if (Double.isNaN(z) && !isMissing(value)) {
      throw new BadInput(line, "z must be a number, but is " + BadInput.quote(value));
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
