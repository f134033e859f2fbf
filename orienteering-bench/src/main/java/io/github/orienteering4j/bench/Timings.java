package io.github.orienteering4j.bench;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Milliseconds by problem and contender. */
final class Timings {
  private final Map<String, Map<Contender, Double>> millis = new LinkedHashMap<>();

  void add(String problem, Contender contender, double milliseconds) {
    millis
        .computeIfAbsent(problem, p -> new EnumMap<>(Contender.class))
        .put(contender, milliseconds);
  }

  Set<String> problems() {
    return millis.keySet();
  }

  /** How many times as fast as the textbook baseline a contender was. */
  double speedup(String problem, Contender contender) {
    return millis(problem, Contender.TEXTBOOK) / millis(problem, contender);
  }

  private double millis(String problem, Contender contender) {
    return Objects.requireNonNull(millis.getOrDefault(problem, Map.of()).get(contender));
  }

  /** As Markdown. */
  String table() {
    StringBuilder table = new StringBuilder("| problem |");
    for (Contender contender : Contender.values()) {
      table.append(' ').append(contender.label).append(" |");
    }
    table.append("\n| --- |").append(" ---: |".repeat(Contender.values().length));
    for (String problem : problems()) {
      table.append("\n| ").append(problem).append(" |");
      for (Contender contender : Contender.values()) {
        String format = contender == Contender.TEXTBOOK ? " %,.0f ms |" : " %,.0f ms, %.1fx |";
        table.append(
            String.format(
                Locale.ROOT, format, millis(problem, contender), speedup(problem, contender)));
      }
    }
    return table.append('\n').toString();
  }
}
