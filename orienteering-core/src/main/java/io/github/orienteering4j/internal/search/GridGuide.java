package io.github.orienteering4j.internal.search;

import io.github.orienteering4j.internal.bound.BoundSweep;
import io.github.orienteering4j.internal.grid.Grid;
import io.github.orienteering4j.internal.grid.Moves;
import io.github.orienteering4j.internal.pricing.StepPricer;
import io.github.orienteering4j.internal.pricing.StepTable;

/**
 * What the grid says of the way to a target: the cost of each move, and of the rest from each node.
 * The rest is exact for nodes on paths within the slack that was asked for, and no lower elsewhere.
 */
interface GridGuide {
  double rest(int node);

  /** The cost of the move that arrives at a node; infinite or very large if it is forbidden. */
  double moveInto(int node, int move);

  /** From a sweep in whole units, and so a little low. */
  record Swept(BoundSweep sweep, double costPerUnit) implements GridGuide {
    @Override
    public double rest(int node) {
      return sweep.field().get(node) * costPerUnit;
    }

    @Override
    public double moveInto(int node, int move) {
      return sweep.unitsInto(node, Moves.opposite(move)) * costPerUnit;
    }
  }

  /** From an exact search, for costs that whole units cannot span. */
  record Exact(CostField toTarget, StepTable inward, StepPricer pricer) implements GridGuide {
    @Override
    public double rest(int node) {
      return toTarget.cost(node);
    }

    @Override
    public double moveInto(int node, int move) {
      Grid grid = toTarget.grid;
      return inward.cost(node, grid.row(node), grid.column(node), Moves.opposite(move), pricer);
    }
  }
}
