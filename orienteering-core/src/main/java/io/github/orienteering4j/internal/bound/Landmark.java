package io.github.orienteering4j.internal.bound;

/**
 * A whole field from or to one node (Goldberg and Harrelson 2005). By the triangle inequality, the
 * difference of two nodes' values is a lower bound on the way between them.
 *
 * @param outward true for the costs from the node, which steer best when it lies behind a leg's
 *     source. The costs to a node help less, and when it lies well beyond the target
 */
record Landmark(BoundField field, boolean outward) {
  /** What to multiply a later node's value less an earlier one's by. */
  int sign() {
    return outward ? 1 : -1;
  }

  int leastUnits(int from, int to) {
    return sign() * (field.get(to) - field.get(from));
  }
}
