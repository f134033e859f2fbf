package io.github.orienteering4j.internal.search;

import io.github.orienteering4j.internal.bound.BoundField;
import io.github.orienteering4j.internal.bound.BoundSweep;
import io.github.orienteering4j.internal.bound.BoundTable;
import io.github.orienteering4j.internal.grid.BandQueue;
import io.github.orienteering4j.internal.grid.Grid;
import io.github.orienteering4j.internal.grid.IntList;
import io.github.orienteering4j.internal.grid.Interrupts;
import io.github.orienteering4j.internal.grid.Links;
import io.github.orienteering4j.internal.pricing.Costs;
import io.github.orienteering4j.internal.pricing.PathPricer;
import io.github.orienteering4j.terrain.Tile;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * A* over tiles and headings. A <em>state</em> is a node with the way on from it: a move, or else a
 * link or the leg's end. Its label includes the turn onto that way. So one arrival updates a row of
 * labels that lie side by side, and only nodes that are reached have a row. One thread at a time.
 *
 * <p>Turns cost 0 or more, so a sweep that ignores them is a lower bound. How far it must reach is
 * not known beforehand. States past its limit are <em>parked</em>, and are looked at again whenever
 * the limit has grown.
 */
final class TurnSearch {
  private static final int NO_STATE = -1;

  /** What turns are first guessed to add, as a share of the leg without them. */
  private static final double FIRST_EXCESS = 1 / 16.0;

  private static final int BANDS_PER_STEP = 2;

  /** The label of a way on that does not exist, which nothing improves. */
  private static final double CLOSED = -1;

  private final Searcher searcher;
  private final Grid grid;
  private final TurnCosts turns;
  private final Links links;
  private final PathPricer paths;
  private final BandQueue queue;
  private final BoundSweep sweep;
  private final double costPerUnit;
  private final FoundPath withoutTurns;
  private final int source;
  private final int target;

  /** The states of a node. */
  private final int width;

  /** For each node that was reached, its row. */
  private final Labels rows;

  private final IntList nodes = new IntList();
  private double[] labels = new double[0];
  private double[] stepCosts = new double[0];
  private int[] statesBefore = new int[0];

  private final BitSet parked = new BitSet();
  private double maxTotal;
  private double bestCost = Labels.UNREACHED;

  /** Takes the leg's cheapest path if turns were free, which has two tiles or more. */
  TurnSearch(Searcher searcher, TurnCosts turns, FoundPath withoutTurns) {
    this.searcher = searcher;
    this.turns = turns;
    this.withoutTurns = withoutTurns;
    grid = searcher.grid;
    links = searcher.pricer.links(false);
    paths = searcher.index.pricer(false);
    queue = searcher.memory.nodeQueue;
    rows = searcher.labels;
    width = grid.moves + 1;
    source = grid.node(withoutTurns.tiles().get(0));
    target = grid.node(withoutTurns.tiles().get(withoutTurns.tiles().size() - 1));
    // The order of the search decides ties, so the bound must not depend on earlier legs.
    BoundTable table = searcher.index.scale.fixedTable(searcher.pricer);
    sweep = new BoundSweep(table, searcher.pricer, searcher.memory.bound);
    costPerUnit = 1 / table.unitsPerCost;
  }

  FoundPath find() {
    rows.clear();
    sweep.begin(source, target);
    maxTotal = CLOSED;
    arrive(source, 0, turns.free, NO_STATE);
    double excess = Math.max(withoutTurns.cost() * FIRST_EXCESS, Grid.CELLS * costPerUnit);
    for (double limit = CLOSED; bestCost > limit && !parked.isEmpty(); excess *= 2) {
      limit = widen(withoutTurns.cost() + excess);
      settle();
    }
    searcher.work.boundVisits += sweep.visits();
    return bestCost == Labels.UNREACHED ? FoundPath.NONE : new FoundPath(bestCost, trace());
  }

  /** Makes the bound good up to a cost or beyond, and returns how far. */
  private double widen(double cost) {
    double units = Math.min(cost / costPerUnit + SearchUnderSweep.ROUNDING_UNITS, BoundField.FAR);
    sweep.cover((int) units);
    double limit = units < BoundField.FAR ? cost : Costs.OVERFLOW;
    maxTotal = Math.min(limit * Costs.ROUNDING, Costs.OVERFLOW);
    double typicalStep = Math.max(withoutTurns.cost() / withoutTurns.tiles().size(), costPerUnit);
    queue.reset(0, typicalStep / BANDS_PER_STEP);
    for (int state = parked.nextSetBit(0); state >= 0; state = parked.nextSetBit(state + 1)) {
      parked.clear(state);
      enqueue(state, nodes.get(state / width), state % width);
    }
    return limit;
  }

  private void settle() {
    for (int entry = queue.poll(bestCost); entry >= 0; entry = queue.poll(bestCost)) {
      int state = queue.node(entry);
      if (queue.label(entry) == labels[state]) {
        if (searcher.work.nodeVisits++ % Grid.CELLS == 0) {
          Interrupts.check();
        }
        leave(state);
      }
    }
  }

  private void leave(int state) {
    int node = nodes.get(state / width);
    int way = state % width;
    if (way != turns.free) {
      arrive(grid.neighbor(node, way), Costs.add(labels[state], stepCosts[state]), way, state);
      return;
    }
    for (int link = links.firstFrom(node); links.near(link) == node; link++) {
      int far = links.far(link);
      if (paths.linkBetween(grid.tile(node), grid.tile(far)) == links.number(link)) {
        arrive(far, Costs.add(labels[state], links.cost(link)), turns.free, state);
      }
    }
  }

  private void arrive(int node, double label, int heading, int stateBefore) {
    double row = rows.get(node);
    int first = (row == Labels.UNREACHED ? addRow(node) : (int) row) * width;
    double[] turnCosts = turns.from(heading);
    for (int way = 0; way < width; way++) {
      double offer = Costs.add(label, turnCosts[way]);
      if (offer < labels[first + way]) {
        labels[first + way] = offer;
        statesBefore[first + way] = stateBefore;
        enqueue(first + way, node, way);
      }
    }
  }

  private void enqueue(int state, int node, int way) {
    if (node == target) {
      bestCost = labels[state];
      return;
    }
    int next = way == turns.free ? node : grid.neighbor(node, way);
    double rest = stepCosts[state] + sweep.field().get(next) * costPerUnit;
    // A little less, or rounding could put a state of the cheapest path past that path's cost.
    double total = Math.min((labels[state] + rest) / Costs.ROUNDING, Costs.OVERFLOW);
    if (total <= maxTotal) {
      queue.add(state, labels[state], total);
    } else {
      parked.set(state);
    }
  }

  /** Prices the ways on from a node, and returns its row. */
  private int addRow(int node) {
    int first = nodes.size() * width;
    if (first == labels.length) {
      labels =
          Arrays.copyOf(labels, Math.toIntExact(Math.max(2L * first, (long) Grid.SIDE * width)));
      stepCosts = Arrays.copyOf(stepCosts, labels.length);
      statesBefore = Arrays.copyOf(statesBefore, labels.length);
    }
    for (int move = 0; move < grid.moves; move++) {
      double cost =
          node == target
              ? Costs.FORBIDDEN
              : searcher.steps.cost(node, grid.row(node), grid.column(node), move, searcher.pricer);
      stepCosts[first + move] = cost;
      labels[first + move] = cost == Costs.FORBIDDEN ? CLOSED : Labels.UNREACHED;
    }
    labels[first + turns.free] =
        node == target || links.hasAnyFrom(node) ? Labels.UNREACHED : CLOSED;
    rows.set(node, nodes.size());
    nodes.add(node);
    return nodes.size() - 1;
  }

  private List<Tile> trace() {
    IntList path = new IntList();
    int state = ((int) rows.get(target)) * width + turns.free;
    for (; state != NO_STATE; state = statesBefore[state]) {
      path.add(nodes.get(state / width));
    }
    return grid.path(path, true);
  }
}
