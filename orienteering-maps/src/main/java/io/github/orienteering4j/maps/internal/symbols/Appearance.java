package io.github.orienteering4j.maps.internal.symbols;

import java.util.List;
import java.util.Optional;

/**
 * What a symbol's look allows it to be.
 *
 * @param words the look in a few words, for the user
 * @param meanings the likeliest first
 */
record Appearance(String words, List<Meaning> meanings) {
  static Optional<Appearance> of(String words, Meaning... meanings) {
    return Optional.of(new Appearance(words, List.of(meanings)));
  }

  /** Two meanings, with the second first unless the condition holds. */
  static Optional<Appearance> either(
      String words, boolean firstIsLikelier, Meaning first, Meaning second) {
    return firstIsLikelier ? of(words, first, second) : of(words, second, first);
  }

  Meaning likeliest() {
    return meanings.get(0);
  }

  boolean allows(Rule row) {
    boolean idle = row.kind().stage == Kind.Stage.NEVER;
    return meanings.stream()
        .anyMatch(
            meaning ->
                meaning.covers(row)
                    || (idle && meaning == Meaning.LAYOUT)
                    || (idle && meaning == Meaning.DETAIL));
  }
}
