package io.github.orienteering4j.maps.internal.course;

import io.github.orienteering4j.maps.internal.text.BadInput;
import io.github.orienteering4j.maps.internal.text.CsvTable;
import io.github.orienteering4j.maps.internal.text.Numbers;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Finds the totals and averages that a spreadsheet puts under a table. A row that both reads and
 * adds up like one is left out. With only one of the two signs it may be a control, so it is kept.
 * Either way there is a warning.
 */
final class SummaryRows {
  /** In lower case and without accents. */
  private static final Pattern LABEL =
      Pattern.compile(
          "((grand|sub|sous|gesamt|zwischen)[ -]?)?"
              + "(total(s|e|es|en|t|i)?|totaal|totaux|sum(s|m|me|men|ma|mer|a|me?a)?|som(me|ma|a)?"
              + "|gesamt|insgesamt|ergebnis|yhteensa|kokku|razem|celkem|soucet|spolu|osszesen|osszeg"
              + "|ukupno|skupaj|toplam|i ?alt|(is )?viso|kopa|итого|итог|всего|сумма|разом|всього|общо"
              + "|συνολο|σ|∑|合计|合計|总计|總計|합계"
              + "|average|avg|mean|median|mittelwert|durchschnitt|moyenne|media|promedio|gemiddelde?"
              + "|medel(varde)?|gjennomsnitt|gennemsnit|keskiarvo|srednia|prumer|atlag|среднее|平均)"
              + "( (general|geral|generale|result))?");

  /** A spreadsheet may show a result rounded, to whole meters at worst. */
  private static final double ROUNDING_SHARE = 1e-3;

  private static final double MAX_ROUNDING = 0.5;

  private SummaryRows() {}

  /** The rows that are controls. The column of codes is -1 if there is none. */
  static List<CsvTable.Row> without(
      List<CsvTable.Row> rows, int codeColumn, List<Integer> coordinates, List<String> warnings) {
    List<CsvTable.Row> controls = new ArrayList<>();
    Sums sums = new Sums(coordinates);
    boolean allHaveCodes = true;
    for (int i = 0; i < rows.size(); i++) {
      CsvTable.Row row = rows.get(i);
      String code = row.text(codeColumn);
      Optional<String> label =
          (code.isEmpty() ? row.fields().stream() : Stream.of(code))
              .filter(SummaryRows::isLabel)
              .findFirst();
      boolean isSum = controls.size() >= 2 && sums.match(row, 1);
      boolean isMean = controls.size() >= 2 && sums.match(row, controls.size());
      boolean isBlank = coordinates.stream().allMatch(column -> row.text(column).isEmpty());
      boolean isLast = i == rows.size() - 1;
      String line =
          "line " + row.line() + label.map(l -> " (" + BadInput.quote(l) + ")").orElse("");
      if (label.isPresent()
          ? isSum || isMean || isBlank
          : isSum && isLast && code.isEmpty() && allHaveCodes) {
        warnings.add(line + " of the course is a total or average, not a control, and is left out");
        continue;
      }
      if (label.isPresent() || (isSum && isLast)) {
        warnings.add(
            line
                + " of the course looks like a total or average, but is taken as a control;"
                + " delete the row if it is none");
      }
      allHaveCodes &= !code.isEmpty();
      controls.add(row);
      sums.add(row);
    }
    return controls;
  }

  private static boolean isLabel(String field) {
    String bare = Normalizer.normalize(field, Normalizer.Form.NFD).replaceAll("\\p{M}", "");
    String plain = Normalizer.normalize(bare, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
    return LABEL.matcher(plain.replaceAll("[:.=*]|\\([^()]*\\)", "").strip()).matches();
  }

  /** The sum so far of each column of coordinates. */
  private static final class Sums {
    private final List<Integer> columns;
    private final double[] sums;

    Sums(List<Integer> columns) {
      this.columns = columns;
      sums = new double[columns.size()];
    }

    void add(CsvTable.Row row) {
      for (int i = 0; i < sums.length; i++) {
        double value = Numbers.parse(row.text(columns.get(i)));
        sums[i] += Double.isNaN(value) ? 0 : value;
      }
    }

    /** Whether a row has coordinates, and each is its column's sum divided by this. */
    boolean match(CsvTable.Row row, int divisor) {
      boolean any = false;
      for (int i = 0; i < sums.length; i++) {
        String text = row.text(columns.get(i));
        double expected = sums[i] / divisor;
        double slack = Math.min(MAX_ROUNDING, ROUNDING_SHARE * Math.abs(expected));
        if (!text.isEmpty() && !(Math.abs(Numbers.parse(text) - expected) <= slack)) {
          return false;
        }
        any |= !text.isEmpty();
      }
      return any;
    }
  }
}
