package io.github.orienteering4j.internal.search;

import org.jspecify.annotations.Nullable;

/**
 * The one exact search, for every connectivity, direction and analysis. One thread at a time.
 *
 * <p>It leaves only labels: for each node the least floating-point sum over all paths, saturating
 * at {@link #OVERFLOW}. That number does not depend on the order of the search, so neither does the
 * path that {@link PathTracer} reads from the labels.
 */
final class Dijkstra {
  static final int NO_TARGET = -1;
  static final double OVERFLOW = Double.MAX_VALUE;

  /** Half the last place of the largest double: a smaller label plus a finite step stays finite. */
  private static final double NEAR_OVERFLOW = 0x1p970;

  private static final int SETTLES_PER_INTERRUPT_CHECK = 1024;

  private final Grid grid;
  private final StepTable table;
  private final StepPricer pricer;
  private final Labels labels;
  private final MinHeap queue = new MinHeap();
  private final double[] nodeCosts;
  private @Nullable Pruning pruning;
  private int settled;

  Dijkstra(Grid grid, StepTable table, StepPricer pricer) {
    this.grid = grid;
    this.table = table;
    this.pricer = pricer;
    labels = new Labels(grid);
    nodeCosts = new double[grid.moves];
  }

  Labels labels() {
    return labels;
  }

  /** Forgets the last search. The next one skips the nodes that the pruning, if any, rules out. */
  void reset(@Nullable Pruning pruning) {
    this.pruning = pruning;
    labels.clear();
    queue.clear();
    settled = 0;
  }

  void addSource(int node) {
    labels.set(node, 0);
    queue.push(0, node);
  }

  /** Settles every node that costs no more than the target, or than {@code maxCost}. */
  void run(int target, double maxCost) {
    // Non-negative doubles order as their bits do.
    long maxKey = Double.doubleToRawLongBits(maxCost);
    for (long key = queue.minKey(); key <= maxKey; key = queue.minKey()) {
      int node = queue.pop();
      if (node == target) {
        maxKey = key;
      }
      settle(node, Double.longBitsToDouble(key));
    }
  }

  private void settle(int node, double cost) {
    if (cost > labels.get(node)) {
      return;
    }
    if (settled++ % SETTLES_PER_INTERRUPT_CHECK == 0) {
      Interrupts.check();
    }
    double[] costs = table.find(Grid.block(node));
    // A narrow search would use few steps of each block that it priced.
    if (costs == null && (pruning == null || settled > pruning.narrowSettles())) {
      costs = table.add(Grid.block(node), pricer);
    }
    if (costs == null) {
      pricer.priceNode(node, table.inward, nodeCosts);
      relax(node, cost, nodeCosts, 0);
    } else {
      relax(node, cost, costs, Grid.cell(node) * grid.moves);
    }
  }

  private void relax(int node, double cost, double[] stepCosts, int first) {
    int moves = grid.moves;
    int[] offsets = grid.nodeOffsets;
    int firstOffset = Grid.cell(node) * moves;
    for (int move = 0; move < moves; move++) {
      int next = node + offsets[firstOffset + move];
      double reached = add(cost, stepCosts[first + move]);
      if (reached < labels.get(next) && (pruning == null || pruning.admits(next, reached))) {
        labels.set(next, reached);
        queue.push(Double.doubleToRawLongBits(reached), next);
      }
    }
  }

  /** A label plus a step: infinite only if the step is forbidden. */
  static double add(double label, double step) {
    if (label < NEAR_OVERFLOW || step == StepPricer.FORBIDDEN) {
      return label + step;
    }
    return Math.min(label + step, OVERFLOW);
  }
}
