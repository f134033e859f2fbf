package io.github.orienteering4j.maps.internal.output;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;

/** Lines up columns of text for a terminal. */
final class TextTable {
  private TextTable() {}

  @SafeVarargs
  static List<String> row(List<String>... parts) {
    List<String> row = new ArrayList<>();
    for (List<String> part : parts) {
      row.addAll(part);
    }
    return row;
  }

  /** The last column is not padded. */
  static String aligned(List<List<String>> rows, IntPredicate isRightAligned) {
    int[] widths = new int[rows.get(0).size() - 1];
    Arrays.setAll(widths, i -> rows.stream().mapToInt(row -> row.get(i).length()).max().orElse(0));
    StringBuilder table = new StringBuilder();
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int i = 0; i < widths.length; i++) {
        String padding = " ".repeat(widths[i] - row.get(i).length());
        line.append(isRightAligned.test(i) ? padding + row.get(i) : row.get(i) + padding)
            .append("  ");
      }
      table.append((line + row.get(widths.length)).stripTrailing()).append('\n');
    }
    return table.toString();
  }
}
