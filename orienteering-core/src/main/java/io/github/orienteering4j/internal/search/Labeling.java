package io.github.orienteering4j.internal.search;

import io.github.orienteering4j.internal.bound.BoundField;
import io.github.orienteering4j.internal.bound.BoundSweep;
import io.github.orienteering4j.internal.grid.Grid;
import io.github.orienteering4j.internal.grid.Moves;
import io.github.orienteering4j.internal.pricing.StepPricer;
import io.github.orienteering4j.internal.pricing.StepTable;

/** What a finished search has left, as {@link PathTracer} reads it. */
interface Labeling {
  /** Infinite if the node was not reached. */
  double at(int node);

  /**
   * The cost of the step by which the search would come to a tile from a neighbor. That lies where
   * the move back points.
   */
  double stepFrom(int neighbor, int row, int column, int back);

  /** What a link adds that the search takes from a node's neighbor by it to the node. */
  double linkFrom(int neighbor, int node, double cost);

  /** Whether the search ran against the direction of travel. */
  boolean isInward();

  /** Of a search in doubles. */
  record Exact(Labels labels, StepTable table, StepPricer pricer) implements Labeling {
    @Override
    public double at(int node) {
      return labels.get(node);
    }

    @Override
    public double stepFrom(int neighbor, int row, int column, int back) {
      int fromRow = row + Moves.rows(back);
      return table.cost(
          neighbor, fromRow, column + Moves.columns(back), Moves.opposite(back), pricer);
    }

    @Override
    public double linkFrom(int neighbor, int node, double cost) {
      return cost;
    }

    @Override
    public boolean isInward() {
      return table.inward;
    }
  }

  /** Of a sweep, in its units. */
  record Swept(BoundSweep sweep, Grid grid) implements Labeling {
    @Override
    public double at(int node) {
      int units = sweep.field().get(node);
      return units < BoundField.FAR ? units : Labels.UNREACHED;
    }

    @Override
    public double stepFrom(int neighbor, int row, int column, int back) {
      return isInward()
          ? sweep.unitsInto(neighbor, Moves.opposite(back))
          : sweep.unitsInto(grid.node(row, column), back);
    }

    @Override
    public double linkFrom(int neighbor, int node, double cost) {
      return sweep.unitsOfLink(cost, isInward() ? neighbor : node);
    }

    @Override
    public boolean isInward() {
      return !sweep.isOutward();
    }
  }
}
