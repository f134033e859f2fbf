package io.github.orienteering4j.maps.internal.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import io.github.orienteering4j.maps.internal.symbols.Rule;
import io.github.orienteering4j.maps.internal.symbols.SymbolMap;
import io.github.orienteering4j.maps.internal.symbols.Verdict;
import io.github.orienteering4j.maps.internal.text.Numbers;
import io.github.orienteering4j.maps.internal.text.TextFiles;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * How each symbol of a map is read: for a terminal, and as CSV that is valid as a user's own table.
 */
public final class SymbolListing {
  private SymbolListing() {}

  public static String format(SymbolMap map) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("", "code", "name", "count", "read as", "why"));
    for (Verdict verdict : map.verdicts()) {
      rows.add(
          List.of(
              verdict.isDoubtful() ? "?" : "",
              verdict.label(),
              name(verdict),
              String.valueOf(verdict.count()),
              verdict.rule().toString(),
              verdict.reason()));
    }
    return TextTable.aligned(rows, column -> column == 3);
  }

  public static void write(SymbolMap map, OutputStream out) throws IOException {
    StringWriter text = new StringWriter();
    try (CsvWriter csv = CsvWriter.builder().build(text)) {
      csv.writeRecord(
          "code", "kind", "speed_percent", "delay_meters", "name", "count", "doubtful", "why");
      for (Verdict verdict : map.verdicts()) {
        csv.writeRecord(
            row(
                verdict.label(),
                verdict.rule(),
                CsvText.defused(name(verdict)),
                String.valueOf(verdict.count()),
                verdict.isDoubtful() ? "yes" : "no",
                verdict.reason()));
      }
      map.outside()
          .ifPresent(
              rule ->
                  csv.writeRecord(
                      row(
                          "outside",
                          rule,
                          "bare paper outside the map",
                          "",
                          "no",
                          "by your table")));
    }
    out.write(text.toString().getBytes(UTF_8));
  }

  private static List<String> row(String code, Rule rule, String... remarks) {
    String speed = rule.kind().hasSpeed() ? Numbers.format(100 * rule.speed(), 6) : "";
    String delay = rule.kind().hasDelay() ? Numbers.format(rule.delayMeters()) : "";
    return Stream.concat(Stream.of(code, rule.kind().word(), speed, delay), Stream.of(remarks))
        .toList();
  }

  private static String name(Verdict verdict) {
    return TextFiles.oneLine(verdict.symbol().name());
  }
}
