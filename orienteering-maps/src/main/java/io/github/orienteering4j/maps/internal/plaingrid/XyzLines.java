package io.github.orienteering4j.maps.internal.plaingrid;

import io.github.orienteering4j.maps.internal.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.StringTokenizer;
import java.util.regex.Pattern;

/** Splits lines of XYZ text into fields, whatever separates them. */
public final class XyzLines {
  private static final int MAX_FIELDS = 16;
  static final String PADDING = " \t\f\"'\u00a0\ufeff\u001a";

  private XyzLines() {}

  /** Whether a file's first lines are points, with none of the bare numbers of another header. */
  public static boolean beginPoints(List<String> lines) {
    return lines.stream().filter(XyzLines::isPoint).count() >= 2
        && lines.stream()
            .takeWhile(line -> !isPoint(line))
            .noneMatch(line -> line.matches("[\\d.-]+\\s+[\\d.-]+\\s*"));
  }

  /** Whether a line that is no point looks more like a spoiled one than like a title. */
  static boolean resemblesPoint(List<String> fields) {
    return fields.stream().filter(XyzLines::isNumber).count() >= 2 && !opensComment(fields.get(0));
  }

  /** A spreadsheet's errors, such as #REF! and #N/A, start as comments do. */
  static boolean opensComment(String field) {
    return field.startsWith("#") && !field.matches("#[A-Z/0]+[!?]|#N/A");
  }

  static boolean isPoint(String line) {
    List<String> fields = new ArrayList<>();
    split(line, separatorsOf(line), fields);
    return fields.size() >= 3
        && fields.size() <= MAX_FIELDS
        && fields.stream().filter(XyzLines::isNumber).count()
            >= (fields.stream().anyMatch(XyzLines::isMissing) ? 2 : 3)
        && !line.strip().startsWith("#")
        && !line.contains("<");
  }

  private static boolean isNumber(String field) {
    return !Double.isNaN(Numbers.parse(field));
  }

  static boolean isMissing(String field) {
    return field.isEmpty() || field.matches("(?i)[+-]?nan|null|n/?a");
  }

  /** A comma is a decimal mark if something else parts the fields. */
  static String separatorsOf(String line) {
    if (line.contains(";") || line.contains("|")) {
      return ";|";
    }
    boolean spaced = new StringTokenizer(line, PADDING).countTokens() >= 3;
    boolean commaEndsField = Pattern.compile(",(\\D|$)|\\D,").matcher(line).find();
    return line.contains(",") && (!spaced || commaEndsField) ? "," : PADDING;
  }

  /** Runs of white space are one separator, while two commas have an empty field between them. */
  static void split(String line, String separators, List<String> into) {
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
}
