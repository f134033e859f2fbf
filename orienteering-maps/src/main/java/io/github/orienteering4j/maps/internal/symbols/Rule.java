package io.github.orienteering4j.maps.internal.symbols;

/**
 * A row of a symbol table.
 *
 * @param speed as a share of that in open forest
 * @param delayMeters how far one could run in open forest in the time that crossing takes
 */
record Rule(Kind kind, double speed, double delayMeters) {
  /** For a symbol that no table has. It equals no row. */
  static final Rule UNKNOWN = new Rule(Kind.IGNORE, Double.NaN, 0);
}
