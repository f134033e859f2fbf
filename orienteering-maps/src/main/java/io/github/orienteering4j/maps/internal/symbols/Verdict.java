package io.github.orienteering4j.maps.internal.symbols;

import io.github.orienteering4j.maps.internal.drawing.Symbol;

/**
 * How one symbol in use is read, and why.
 *
 * @param label its code, with "#2" and so on after one that an earlier symbol has
 */
public record Verdict(
    String label, Symbol symbol, int count, Rule rule, Basis basis, String reason) {
  /** What decided, from the most doubtful to the least. */
  public enum Basis {
    /** Nothing did, so the symbol is left out. */
    UNKNOWN,
    /** Its look or name, against its number. */
    OVERRULED,
    /** Its look, with no number to go by. */
    LOOK,
    /** Its number, as it has no standard look. */
    NUMBER,
    AGREED,
    USER
  }

  public boolean isDoubtful() {
    return basis == Basis.UNKNOWN || basis == Basis.OVERRULED || basis == Basis.LOOK;
  }
}
