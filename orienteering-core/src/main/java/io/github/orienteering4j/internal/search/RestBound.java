package io.github.orienteering4j.internal.search;

import io.github.orienteering4j.internal.bound.BoundField;
import io.github.orienteering4j.internal.grid.Grid;
import io.github.orienteering4j.internal.grid.GridDistance;
import io.github.orienteering4j.internal.grid.Links;
import io.github.orienteering4j.internal.pricing.Costs;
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

  /** The cost of one of the field's units, or the most that a label or a distance counts for. */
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

  /**
   * The distance to a leg's target at the cheapest rate, but no more than the way by a link that is
   * cheaper than that rate. Takes the links against the direction of travel.
   */
  static RestBound byDistance(
      GridDistance leastCost, Grid grid, Links inward, int source, int target) {
    int row = grid.row(target);
    double most = Costs.FORBIDDEN;
    if (!inward.isEmpty()) {
      // Only the links in nearby rows are looked at, or a short leg would pay for them all.
      int rows = Math.min(2 * grid.manhattanSteps(source, target), grid.rows);
      most = rows < grid.rows ? leastCost.across(rows, 0) : most;
      int end =
          inward.firstFrom(
              grid.node(Math.min(row + rows, grid.rows - 1), grid.columns - 1) + Grid.CELLS);
      int link = inward.firstFrom(grid.node(Math.max(row - rows, 0), 0) - Grid.CELLS);
      for (; link < end; link++) {
        if (inward.cost(link) < leastCost.between(grid, inward.near(link), inward.far(link))) {
          most =
              Math.min(
                  most, inward.cost(link) + leastCost.between(grid, inward.near(link), target));
        }
      }
    }
    return new RestBound(new Distance(leastCost, row, grid.column(target)), null, null, most);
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
      double across = distance.leastCost.across(row - distance.row, column - distance.column);
      return across < cost ? across : cost;
    }
    if (field != null) {
      return field.get(node) * cost;
    }
    return labels == null ? 0 : Math.min(labels.get(node), cost);
  }
}
