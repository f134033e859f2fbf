package io.github.orienteering4j.maps.internal.symbols;

import io.github.orienteering4j.maps.internal.text.TextFiles;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What the words in a symbol's name suggest, in the languages of most maps. */
final class NameHints {
  private static final List<Hint> HINTS = load();

  private record Hint(List<Meaning> meanings, Pattern words) {}

  private NameHints() {}

  /** Those of the first row that has one of the name's words, or none. */
  static List<Meaning> of(String name) {
    String plain =
        Normalizer.normalize(name, Normalizer.Form.NFD)
            .replaceAll("\\p{M}", "")
            .toLowerCase(Locale.ROOT);
    return HINTS.stream()
        .filter(hint -> hint.words.matcher(plain).find())
        .findFirst()
        .map(Hint::meanings)
        .orElse(List.of());
  }

  private static List<Hint> load() {
    return TextFiles.resource(NameHints.class, "name-hints.txt")
        .lines()
        .filter(line -> !line.isBlank() && !line.startsWith("#"))
        .map(line -> line.split(": ", 2))
        .map(
            halves ->
                new Hint(
                    Stream.of(halves[0].split(" ", -1)).map(Meaning::valueOf).toList(),
                    Pattern.compile(halves[1])))
        .toList();
  }
}
