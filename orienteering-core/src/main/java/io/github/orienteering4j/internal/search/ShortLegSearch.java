package io.github.orienteering4j.internal.search;

import java.util.Arrays;
import io.github.orienteering4j.internal.pricing.Costs;
import io.github.orienteering4j.internal.grid.Grid;
import io.github.orienteering4j.internal.grid.GridDistance;
import io.github.orienteering4j.internal.grid.MinHeap;
import io.github.orienteering4j.internal.grid.Moves;
import io.github.orienteering4j.internal.pricing.StepPricer;
import io.github.orienteering4j.internal.pricing.StepTable;

/**
 * A* with the plain distance as its bound, for short legs over ground that costs about the cheapest
 * rate, as a game's does. There it labels fewer nodes than a sweep's first blocks hold. It leaves
 * the labels that {@link LabelSweep} would on every cheapest path. One thread at a time.
 *
 * <p>Nodes are taken in <em>bands</em> of label plus bound. Within a band they go roughly by label,
 * first in and first out, which needs no priority queue and seldom takes a node twice.
 */
final class ShortLegSearch {
  private static final int MAX_SPAN_TILES = 64;

  /** How much dearer than the cheapest rate the ground at a leg's ends may be. */
  private static final double MAX_RATE_RATIO = 1.1;

  private static final int MAX_TURNS = 1500;
  private static final double BAND_STEPS = 0.5;

  private final Grid grid;
  private final StepTable table;
  private final StepPricer pricer;
  private final Labels labels;
  private final double[] spareCosts;
  private final NodeQueue band = new NodeQueue();

  /** The nodes that an earlier band left for this one, by label. */
  private final MinHeap admitted = new MinHeap();

  /** The nodes beyond this band, with their labels and their labels plus bounds. */
  private int[] waitingNodes = new int[256];

  private double[] waitingCosts = new double[256];
  private double[] waitingTotals = new double[256];
  private int waiting;

  private int targetRow;
  private int targetColumn;
  private double bandEnd;
  private long turns;

  ShortLegSearch(Grid grid, StepTable table, StepPricer pricer, Labels labels) {
    this.grid = grid;
    this.table = table;
    this.pricer = pricer;
    this.labels = labels;
    spareCosts = new double[grid.layout.pageLength];
  }

  /** How many times a node has been stepped from, by all searches of this object. */
  long turns() {
    return turns;
  }

  /** Returns false if the leg is not of the right kind, or turned out too long. */
  boolean run(int source, int target, GridDistance leastCost) {
    targetRow = grid.row(target);
    targetColumn = grid.column(target);
    int south = grid.row(source) - targetRow;
    int east = grid.column(source) - targetColumn;
    if (Math.max(Math.abs(south), Math.abs(east)) > MAX_SPAN_TILES
        || !isCheapAt(source, leastCost)
        || !isCheapAt(target, leastCost)) {
      return false;
    }
    labels.clear();
    band.clear();
    admitted.clear();
    waiting = 0;
    labels.set(source, 0);
    band.add(source, 0);
    double bandWidth = BAND_STEPS * leastCost.across(1, 0);
    bandEnd = leastCost.across(south, east) + bandWidth;
    long lastTurn = turns + MAX_TURNS;
    while (finishBand(leastCost, lastTurn)) {
      double enough = labels.get(target) * Costs.ROUNDING;
      if (enough <= bandEnd || !beginBand(bandWidth, enough)) {
        return true;
      }
    }
    return false;
  }

  private boolean isCheapAt(int node, GridDistance leastCost) {
    for (int move = 0; move < Moves.FIRST_DIAGONAL; move++) {
      double least = leastCost.across(Moves.rows(move), Moves.columns(move));
      if (least == 0) {
        return false;
      }
      double cost = table.cost(node, grid.row(node), grid.column(node), move, pricer);
      if (cost != Costs.FORBIDDEN) {
        return cost <= MAX_RATE_RATIO * least;
      }
    }
    return false;
  }

  private boolean finishBand(GridDistance leastCost, long lastTurn) {
    while (band.size() > 0 || admitted.size() > 0) {
      boolean fromBand = band.size() > 0 && Double.doubleToRawLongBits(band.firstCost()) <= admitted.minKey();
      double cost = fromBand ? band.firstCost() : Double.longBitsToDouble(admitted.minKey());
      int node = fromBand ? band.removeFirst() : admitted.pop();
      if (cost == labels.get(node)) {
        if (++turns > lastTurn) {
          return false;
        }
        stepFrom(node, cost, leastCost);
      }
    }
    return true;
  }

  /** Returns false if no waiting node can be on a path that costs enough or less. */
  private boolean beginBand(double width, double enough) {
    double least = Costs.FORBIDDEN;
    for (int i = 0; i < waiting; i++) {
      if (waitingTotals[i] < least) {
        least = waitingTotals[i];
      }
    }
    if (waiting == 0 || least > enough) {
      return false;
    }
    bandEnd = Math.min(least + width, enough);
    int kept = 0;
    for (int i = 0; i < waiting; i++) {
      if (waitingTotals[i] > bandEnd) {
        waitingNodes[kept] = waitingNodes[i];
        waitingCosts[kept] = waitingCosts[i];
        waitingTotals[kept++] = waitingTotals[i];
      } else if (waitingCosts[i] == labels.get(waitingNodes[i])) {
        admitted.push(Double.doubleToRawLongBits(waitingCosts[i]), waitingNodes[i]);
      }
    }
    waiting = kept;
    return true;
  }

  private void stepFrom(int node, double cost, GridDistance leastCost) {
    double[] steps = table.page(Grid.block(node), pricer, spareCosts).costs();
    int south = grid.row(node) - targetRow;
    int east = grid.column(node) - targetColumn;
    for (int move = 0; move < grid.moves; move++) {
      int next = grid.neighbor(node, move);
      double offer = Costs.add(cost, steps[grid.layout.index(Grid.cell(node), move)]);
      if (offer < labels.get(next)) {
        labels.set(next, offer);
        double total = offer + leastCost.across(south + Moves.rows(move), east + Moves.columns(move));
        if (total <= bandEnd) {
          band.add(next, offer);
        } else {
          postpone(next, offer, total);
        }
      }
    }
  }

  private void postpone(int node, double cost, double total) {
    if (waiting == waitingNodes.length) {
      waitingNodes = Arrays.copyOf(waitingNodes, 2 * waiting);
      waitingCosts = Arrays.copyOf(waitingCosts, 2 * waiting);
      waitingTotals = Arrays.copyOf(waitingTotals, 2 * waiting);
    }
    waitingNodes[waiting] = node;
    waitingCosts[waiting] = cost;
    waitingTotals[waiting++] = total;
  }
}
