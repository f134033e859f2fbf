package io.github.orienteering4j.internal.search;

import io.github.orienteering4j.internal.grid.Grid;
import io.github.orienteering4j.internal.grid.IntList;
import io.github.orienteering4j.internal.grid.Interrupts;
import io.github.orienteering4j.internal.grid.MinHeap;
import io.github.orienteering4j.internal.grid.Moves;
import io.github.orienteering4j.internal.pricing.StepPricer;
import io.github.orienteering4j.internal.pricing.StepTable;
import io.github.orienteering4j.terrain.Tile;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;

/**
 * Finds the stretches of a leg that are cheapest both seen from its start and seen from its end. A
 * route along such a <em>plateau</em> is optimal from the start to the plateau's end and from the
 * plateau's start to the end, so no part of it as short as the plateau can be improved. One thread
 * at a time.
 */
public final class Plateaus {
  /** Sums of the same steps in another order differ by less than this share of a plateau. */
  private static final double ROUNDING = 1e-10;

  private final Grid grid;
  private final StepTable outward;
  private final StepPricer pricer;
  private final CostField fromStart;
  private final CostField toEnd;
  private final double tolerance;
  private final double halfCost;

  /** The nodes within the cost limit that may be on a plateau, nearest to the start first. */
  private final IntList nodes = new IntList();

  /** For each of them, the cost of the longest plateau that ends there, and that starts there. */
  private final Labels behind;

  private final Labels ahead;

  Plateaus(
      StepTable outward,
      StepPricer pricer,
      CostField fromStart,
      CostField toEnd,
      double maxCost,
      double minPlateauCost) {
    this.grid = fromStart.grid;
    this.outward = outward;
    this.pricer = pricer;
    this.fromStart = fromStart;
    this.toEnd = toEnd;
    tolerance = ROUNDING * minPlateauCost;
    halfCost = minPlateauCost / 2;
    behind = new Labels(grid.blocks);
    ahead = new Labels(grid.blocks);
    collectNodes(maxCost + tolerance);
    for (int i = 0; i < nodes.size(); i++) {
      Interrupts.check();
      measure(nodes.get(i), false);
      measure(nodes.get(nodes.size() - 1 - i), true);
    }
  }

  /** Visits each tile that has half the least plateau behind it and half ahead. */
  public void forEachMiddle(Consumer<Tile> action) {
    for (int i = 0; i < nodes.size(); i++) {
      int node = nodes.get(i);
      if (behind.get(node) >= halfCost && ahead.get(node) >= halfCost) {
        action.accept(grid.tile(node));
      }
    }
  }

  /** A cheapest path from start to end through a middle tile, along its plateau. */
  public List<Tile> pathThrough(Tile middle) {
    Deque<Tile> stretch = new ArrayDeque<>(List.of(middle));
    follow(middle, false, stretch::addFirst);
    follow(middle, true, stretch::addLast);
    List<Tile> path = new ArrayList<>(fromStart.path(stretch.getFirst()));
    path.remove(path.size() - 1);
    path.addAll(stretch);
    path.addAll(toEnd.path(path.remove(path.size() - 1)));
    return path;
  }

  /**
   * The corners, north-west and south-east, of a box round all ground that both searches reached.
   */
  public List<Tile> corners() {
    int top = grid.rows;
    int left = grid.columns;
    int bottom = 0;
    int right = 0;
    IntList blocks = toEnd.labels.blocks();
    for (int i = 0; i < blocks.size(); i++) {
      int first = blocks.get(i) * Grid.CELLS;
      top = Math.min(top, grid.row(first));
      left = Math.min(left, grid.column(first));
      bottom = Math.max(bottom, grid.row(first) + Grid.SIDE);
      right = Math.max(right, grid.column(first) + Grid.SIDE);
    }
    return List.of(
        new Tile(top, left),
        new Tile(Math.min(bottom, grid.rows) - 1, Math.min(right, grid.columns) - 1));
  }

  private void collectNodes(double maxCost) {
    MinHeap byCost = new MinHeap();
    double[] costs = new double[Grid.CELLS];
    IntList blocks = toEnd.labels.blocks();
    for (int i = 0; i < blocks.size(); i++) {
      Interrupts.check();
      int first = blocks.get(i) * Grid.CELLS;
      for (int cell = 0; cell < Grid.CELLS; cell++) {
        costs[cell] = through(first + cell);
      }
      for (int node = first; node < first + Grid.CELLS; node++) {
        // If half the least plateau rounds to nothing, a lone node is long enough.
        if (costs[node - first] <= maxCost && (halfCost == 0 || hasEqualNeighbor(node, costs))) {
          byCost.push(Double.doubleToRawLongBits(fromStart.cost(node)), node);
        }
      }
    }
    while (byCost.minKey() != Long.MAX_VALUE) {
      nodes.add(byCost.pop());
    }
  }

  /** Along a plateau the cost through each node is the same. Takes those of the node's block. */
  private boolean hasEqualNeighbor(int node, double[] costs) {
    for (int move = 0; move < grid.moves; move++) {
      int next = grid.neighbor(node, move);
      double cost = Grid.block(next) == Grid.block(node) ? costs[Grid.cell(next)] : through(next);
      if (Math.abs(cost - costs[Grid.cell(node)]) <= tolerance) {
        return true;
      }
    }
    return false;
  }

  private void measure(int node, boolean forward) {
    double longest = 0;
    for (int move = 0; move < grid.moves; move++) {
      longest = Math.max(longest, plateauBy(node, move, forward));
    }
    (forward ? ahead : behind).set(node, longest);
  }

  /** The cost of the longest plateau that leaves a node by a move, with or against travel. */
  private double plateauBy(int node, int move, boolean forward) {
    int next = grid.neighbor(node, move);
    double rest = (forward ? ahead : behind).get(next);
    if (rest == Labels.UNREACHED || Math.abs(through(next) - through(node)) > tolerance) {
      return 0;
    }
    double gap = (fromStart.cost(next) - fromStart.cost(node)) * (forward ? 1 : -1);
    if (gap <= 0) {
      return 0;
    }
    double step =
        forward
            ? outward.cost(node, grid.row(node), grid.column(node), move, pricer)
            : outward.cost(next, grid.row(next), grid.column(next), Moves.opposite(move), pricer);
    return step - gap <= tolerance ? rest + gap : 0;
  }

  /** Walks half the least plateau. Among equal steps it heads for that end of the leg. */
  private void follow(Tile middle, boolean forward, Consumer<Tile> walked) {
    int node = grid.node(middle);
    StraightLine line = new StraightLine(middle, (forward ? toEnd : fromStart).source(middle));
    double left = halfCost;
    while (left > tolerance) {
      double enough = Math.min(left, (forward ? ahead : behind).get(node));
      int best = node;
      for (int move = 0; move < grid.moves; move++) {
        int next = grid.neighbor(node, move);
        if (plateauBy(node, move, forward) >= enough
            && (best == node
                || line.offset(grid.row(next), grid.column(next))
                    < line.offset(grid.row(best), grid.column(best)))) {
          best = next;
        }
      }
      if (enough == 0 || best == node) {
        return;
      }
      left -= Math.abs(fromStart.cost(best) - fromStart.cost(node));
      node = best;
      walked.accept(grid.tile(node));
    }
  }

  /** The cost of the cheapest route through a tile; infinite beyond either search. */
  public double through(int row, int column) {
    return through(grid.node(row, column));
  }

  private double through(int node) {
    return fromStart.cost(node) + toEnd.cost(node);
  }
}
