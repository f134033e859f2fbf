package io.github.orienteering4j.internal.search;

import io.github.orienteering4j.internal.grid.BlockQueue;
import io.github.orienteering4j.internal.grid.Frame;
import io.github.orienteering4j.internal.grid.Grid;
import io.github.orienteering4j.internal.grid.Links;
import io.github.orienteering4j.internal.grid.RowOrder;
import io.github.orienteering4j.internal.pricing.Costs;
import io.github.orienteering4j.internal.pricing.FrontPages;
import io.github.orienteering4j.internal.pricing.StepPricer;
import io.github.orienteering4j.internal.pricing.StepTable;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The exact search, for every connectivity, direction and analysis: Dijkstra's algorithm with
 * blocks in its queue in place of nodes. One thread at a time.
 *
 * <p>It leaves only labels: for each node the least floating-point sum over all paths, saturating
 * at {@link Costs#OVERFLOW}. That number does not depend on the order of the search, so neither
 * does the path that {@link PathTracer} reads from the labels. Each visit makes the label of some
 * cell on the block's rim final, so a block has a bounded number of visits, and usually one or two.
 */
final class LabelSweep {
  static final int[] NO_TARGETS = {};

  private final Grid grid;
  private final StepTable table;
  private final StepPricer pricer;
  private final Labels labels;
  private final BlockQueue queue;
  private final RestBound rest;
  private final Links links;
  private final double[] frame = new double[Frame.LENGTH];

  /** For a block whose steps there is no memory to keep. */
  private double @Nullable [] spareCosts;

  private @Nullable FrontPages front;
  private int sourceBlock;
  private double leastAtTarget = Labels.UNREACHED;
  private long visits;

  /** Clears the labels and the queue. Blocks are taken in the order of label plus bound. */
  LabelSweep(
      Grid grid,
      StepTable table,
      StepPricer pricer,
      Labels labels,
      BlockQueue queue,
      RestBound rest) {
    this.grid = grid;
    this.table = table;
    this.pricer = pricer;
    this.labels = labels;
    this.queue = queue;
    this.rest = rest;
    links = pricer.links(table.inward);
    labels.clear();
    queue.clear();
  }

  /** How many times a block has been relaxed. */
  long visits() {
    return visits;
  }

  /** From now on, takes the steps from the pages of a front and not straight from the table. */
  void use(FrontPages pages) {
    front = pages;
  }

  void addSource(int node) {
    labels.set(node, 0);
    sourceBlock = Grid.block(node);
    queue.offer(sourceBlock, 1 << (Grid.cell(node) / Grid.SIDE), 0);
  }

  /**
   * Makes each label final that, plus its bound, is at most a limit and at most the least label of
   * any target.
   */
  void run(int[] sortedTargets, double maxCost) {
    while (queue.leastKey() <= key(Math.min(maxCost, leastAtTarget) * Costs.ROUNDING)) {
      int firstNode = queue.first() * Grid.CELLS;
      visitFirst();
      int found = Arrays.binarySearch(sortedTargets, firstNode);
      int i = found < 0 ? -found - 1 : found;
      for (; i < sortedTargets.length && sortedTargets[i] < firstNode + Grid.CELLS; i++) {
        leastAtTarget = Math.min(leastAtTarget, labels.get(sortedTargets[i]));
      }
      pricer.watch.checkTime();
    }
  }

  /** Makes the labels of all targets final. The search must have no bound. */
  void runToAll(int[] targets) {
    for (int target : targets) {
      while (queue.leastKey() < key(labels.get(target))) {
        visitFirst();
      }
    }
  }

  /** Costs order as their bits do. */
  private static long key(double cost) {
    return Double.doubleToRawLongBits(cost + 0.0);
  }

  private void visitFirst() {
    pricer.watch.beforeBlock();
    int block = queue.first();
    StepTable.Page steps = front == null ? stepsOf(block) : front.page(block);
    double[] page = labels.write(block);
    Arrays.fill(frame, Labels.UNREACHED);
    for (int row = 0; row < Grid.SIDE; row++) {
      System.arraycopy(page, row * Grid.SIDE, frame, Frame.index(row, 0), Grid.SIDE);
    }
    int firstTurn = block < sourceBlock ? RowOrder.NORTH_FIRST : RowOrder.SOUTH_FIRST;
    LabelKernel.relax(frame, steps, grid.moves, queue.removeFirst(), firstTurn);
    for (int row = 0; row < Grid.SIDE; row++) {
      System.arraycopy(frame, Frame.index(row, 0), page, row * Grid.SIDE, Grid.SIDE);
    }
    for (int side = 0; side < grid.frame.sides; side++) {
      takeRim(side, grid.nextBlock(block, side));
    }
    takeLinks(block);
    visits++;
  }

  private void takeLinks(int block) {
    int link = links.firstFrom(block * Grid.CELLS);
    for (; Grid.block(links.near(link)) == block; link++) {
      double label = labels.get(links.near(link));
      double offer = Costs.add(label, links.cost(link));
      int far = links.far(link);
      if (label != Labels.UNREACHED && offer < labels.get(far)) {
        labels.set(far, offer);
        double total = offer + rest.at(far, grid.row(far), grid.column(far));
        enqueue(Grid.block(far), 1 << (Grid.cell(far) / Grid.SIDE), key(total));
      }
    }
  }

  private StepTable.Page stepsOf(int block) {
    StepTable.Page kept = table.keptPage(block, pricer);
    if (kept != null) {
      return kept;
    }
    if (spareCosts == null) {
      spareCosts = new double[grid.pageLength];
    }
    return table.price(block, pricer, spareCosts);
  }

  private void takeRim(int side, int neighbor) {
    double[] theirs = labels.read(neighbor);
    int top = grid.row(neighbor * Grid.CELLS);
    int left = grid.column(neighbor * Grid.CELLS);
    int rows = 0;
    long leastKey = BlockQueue.EMPTY;
    for (int spot : grid.frame.spots(side)) {
      double offer = frame[Frame.indexOf(spot)];
      int cell = Frame.cellOf(spot);
      if (offer < theirs[cell]) {
        theirs = labels.write(neighbor);
        theirs[cell] = offer;
        rows |= 1 << (cell >> 4);
        leastKey =
            Math.min(
                leastKey,
                key(
                    offer
                        + rest.at(
                            neighbor * Grid.CELLS + cell,
                            top + (cell >> 4),
                            left + (cell & (Grid.SIDE - 1)))));
      }
    }
    if (rows != 0) {
      enqueue(neighbor, rows, leastKey);
    }
  }

  private void enqueue(int block, int rows, long key) {
    queue.offer(block, rows, key);
    if (front != null) {
      front.expect(block);
    }
  }
}
