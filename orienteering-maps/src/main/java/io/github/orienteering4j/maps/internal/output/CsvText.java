package io.github.orienteering4j.maps.internal.output;

import java.util.regex.Pattern;

/** Users' text in CSV output. */
final class CsvText {
  private static final String BLANKS = "[\\s\\p{Z}\\p{C}\"]";
  private static final String SIGN = "[-=+@－＝＋＠]";

  /**
   * What comes before a formula's sign wherever a cell could start. Quotes are no guard, since they
   * count only at the start of a cell, and that depends on the reader's separator. After a space, a
   * sign alone is harmless, as in "Start - east".
   */
  private static final Pattern BEFORE_FORMULA =
      Pattern.compile(
          ("(?:^|[,;|\\t\\r\\n])" + BLANKS + "*+(?=" + SIGN + ")")
              + ("| [\\p{C}\"]*+(?=" + SIGN + "\\S)"));

  private CsvText() {}

  /** A spreadsheet would run text that starts like a formula. */
  static String defused(String text) {
    return BEFORE_FORMULA.matcher(text).replaceAll("$0'");
  }
}
