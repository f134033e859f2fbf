package io.github.orienteering4j.internal.search;

/**
 * A*'s test: a node matters only if its cost so far plus a lower bound on the rest is within a
 * limit.
 *
 * @param rest the lower bounds, in units, swept at least as far as the limit
 * @param unitsPerCost the scale of the bounds
 * @param limitUnits the dearest path that must survive
 * @param narrowSettles how many nodes a search settles before it counts as broad
 */
record Pruning(BoundField rest, double unitsPerCost, int limitUnits, int narrowSettles) {
  boolean admits(int node, double cost) {
    return cost * unitsPerCost + rest.get(node) <= limitUnits;
  }
}
