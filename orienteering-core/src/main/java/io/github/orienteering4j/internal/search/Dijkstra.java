package io.github.orienteering4j.internal.search;

import org.jspecify.annotations.Nullable;

/**
 * The one exact search, for every connectivity, direction and analysis. One thread at a time.
 *
 * <p>It leaves only labels: for each node the least floating-point sum over all paths, saturating
 * at {@link #OVERFLOW}. That number does not depend on the order of the search, so neither does the
 * path that {@link PathTracer} reads from the labels.
 *
 * <p>Each phase runs over a whole batch and keeps its results by arithmetic, not by branches:
 * whether a step improves a label is a coin toss that the processor cannot predict.
 */
final class Dijkstra {
  static final int NO_TARGET = -1;
  static final double OVERFLOW = Double.MAX_VALUE;

  /** Half the last place of the largest double: a smaller label plus a finite step stays finite. */
  private static final double NEAR_OVERFLOW = 0x1p970;

  private final Grid grid;
  private final StepTable table;
  private final StepPricer pricer;
  private final Labels labels;
  private final Frontier frontier = new Frontier();
  private final Batch cheapest = new Batch();
  private final Batch landings = new Batch();
  private final double[] nodeCosts;
  private @Nullable Pruning pruning;
  private int settled;

  /** Written so that the compiler keeps the reads of {@link #fetchSteps}. */
  @SuppressWarnings("UnusedVariable")
  private long fetched;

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
    frontier.clear();
    settled = 0;
  }

  void addSource(int node) {
    labels.set(node, 0);
    frontier.push(node, 0);
  }

  /** Settles every node that costs no more than the target, or than {@code maxCost}. */
  void run(int target, double maxCost) {
    double limit = maxCost;
    while (frontier.takeCheapest(limit, cheapest)) {
      Interrupts.check();
      cheapest.keepAtMost(labels, 0);
      settled += cheapest.size;
      fetchSteps();
      stepFromCheapest();
      landings.keepAtMost(labels, -1);
      queueLandings();
      if (target != NO_TARGET && labels.get(target) < limit) {
        limit = labels.get(target);
      }
    }
  }

  /** Java has no prefetch. In a loop this short, the cache misses of a whole batch overlap. */
  private void fetchSteps() {
    int moves = grid.moves;
    long bits = 0;
    for (int i = 0; i < cheapest.size; i++) {
      int node = cheapest.nodes[i];
      double[] costs = table.find(Grid.block(node));
      if (costs != null) {
        int first = Grid.cell(node) * moves;
        bits ^= Double.doubleToRawLongBits(costs[first] + costs[first + moves - 1]);
      }
    }
    fetched = bits;
  }

  private void stepFromCheapest() {
    landings.size = 0;
    landings.reserve(cheapest.size * grid.moves);
    for (int i = 0; i < cheapest.size; i++) {
      int node = cheapest.nodes[i];
      double cost = Double.longBitsToDouble(cheapest.keys[i]);
      double[] costs = table.find(Grid.block(node));
      if (costs == null) {
        priceAndRelax(node, cost);
      } else {
        relax(node, cost, costs, Grid.cell(node) * grid.moves);
      }
    }
  }

  private void priceAndRelax(int node, double cost) {
    // A narrow search would use few steps of each block that it priced.
    boolean broad = pruning == null || settled > pruning.narrowSettles();
    double[] costs = broad ? table.add(Grid.block(node), pricer) : null;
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
    int[] nodes = landings.nodes;
    long[] keys = landings.keys;
    int end = landings.size;
    int firstOffset = Grid.cell(node) * moves;
    for (int move = 0; move < moves; move++) {
      nodes[end + move] = node + offsets[firstOffset + move];
      keys[end + move] = Double.doubleToRawLongBits(add(cost, stepCosts[first + move]));
    }
    landings.size = end + moves;
  }

  private void queueLandings() {
    for (int i = 0; i < landings.size; i++) {
      int node = landings.nodes[i];
      long key = landings.keys[i];
      if ((pruning == null || pruning.admits(node, Double.longBitsToDouble(key)))
          && labels.lower(node, key)) {
        frontier.push(node, key);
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
