package io.github.orienteering4j.maps.internal.symbols;

import io.github.orienteering4j.maps.internal.text.Numbers;

/**
 * A row of a symbol table.
 *
 * @param speed as a share of that in open forest
 * @param delayMeters how far one could run in open forest in the time that crossing takes
 */
public record Rule(Kind kind, double speed, double delayMeters) {
  /** For a symbol that no table has. It equals no row. */
  static final Rule UNKNOWN = new Rule(Kind.IGNORE, Double.NaN, 0);

  /** Such as "ground at 70%". */
  @Override
  public String toString() {
    return kind.word()
        + (kind.hasSpeed() ? " at " + Numbers.format(100 * speed, 2) + "%" : "")
        + (kind.hasDelay() ? " costing " + Numbers.format(delayMeters) + " m" : "");
  }
}
