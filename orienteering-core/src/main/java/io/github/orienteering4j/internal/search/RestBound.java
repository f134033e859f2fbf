package io.github.orienteering4j.internal.search;

import io.github.orienteering4j.internal.bound.BoundField;
import io.github.orienteering4j.internal.grid.GridDistance;
import org.jspecify.annotations.Nullable;

/**
 * A lower bound on the cost from a node to where a search is going. It is one class and not an
 * interface, so that the loops can inline it whatever kinds a program uses.
 */
final class RestBound {
  /** The bound of a search that has none: 0 everywhere. */
  static final RestBound NONE = new RestBound(null, null, null, 0);

  private final @Nullable Distance distance;
  private final @Nullable BoundField field;
  private final @Nullable Labels labels;

  /** The cost of one of the field's units, or the most that a label counts for. */
  private final double cost;

  private record Distance(GridDistance leastCost, int row, int column) {}

  private RestBound(
      @Nullable Distance distance,
      @Nullable BoundField field,
      @Nullable Labels labels,
      double cost) {
    this.distance = distance;
    this.field = field;
    this.labels = labels;
    this.cost = cost;
  }

  /** The distance to a tile, at the cheapest rate. */
  static RestBound byDistance(GridDistance leastCost, int row, int column) {
    Distance distance = new Distance(leastCost, row, column);
    return new RestBound(distance, null, null, 0);
  }

  /** A swept field. It holds only on paths that cost no more than the sweep has covered. */
  static RestBound bySweep(BoundField field, double costPerUnit) {
    return new RestBound(null, field, null, costPerUnit);
  }

  /** The labels of a search from the other end, which are final below some cost. */
  static RestBound byLabels(Labels opposite, double finalBelow) {
    return new RestBound(null, null, opposite, finalBelow);
  }

  /** The bound for a node, which lies at the given row and column. */
  double at(int node, int row, int column) {
    if (distance != null) {
      return distance.leastCost.across(row - distance.row, column - distance.column);
    }
    if (field != null) {
      return field.get(node) * cost;
    }
    return labels == null ? 0 : Math.min(labels.get(node), cost);
  }
}
