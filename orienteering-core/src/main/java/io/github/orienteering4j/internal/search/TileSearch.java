package io.github.orienteering4j.internal.search;

import io.github.orienteering4j.internal.grid.BandQueue;
import io.github.orienteering4j.internal.grid.Grid;
import io.github.orienteering4j.internal.grid.GridDistance;
import io.github.orienteering4j.internal.grid.Interrupts;
import io.github.orienteering4j.internal.grid.Links;
import io.github.orienteering4j.internal.grid.Moves;
import io.github.orienteering4j.internal.pricing.Costs;
import io.github.orienteering4j.internal.pricing.StepPricer;
import io.github.orienteering4j.internal.pricing.StepTable;
import org.jspecify.annotations.Nullable;

/**
 * A* a tile at a time, under any bound, for legs that need few tiles: short ones, and those whose
 * swept bound leaves little but the route. It leaves the labels that {@link LabelSweep} would on
 * every cheapest path. Its queue is only roughly in order, so a node may be taken more than once.
 * One thread at a time.
 */
final class TileSearch {
  static final int NO_TARGET = -1;
  private static final int NO_NODE = -1;

  /** Where no model is asked, a look at the clock takes as long as a visit. */
  private static final int VISITS_PER_LOOK = 32;

  /** With more visits for each block labeled, a search does more than cross them. */
  private static final int CROSSING_VISITS = 24;

  private final Grid grid;
  private final StepTable table;
  private final StepPricer pricer;
  private final Labels labels;
  private final BandQueue queue;
  private final RestBound rest;
  private final GridDistance leastCost;
  private final Links links;
  private final boolean hasLinks;

  private int target = NO_TARGET;
  private double maxTotal;

  /** No node with a greater total need be stepped from. */
  private double enough;

  private double lastStepExcess;
  private boolean earnsPages;
  private int visits;

  /** The node whose block was being priced when the time ran out. */
  private int interrupted = NO_NODE;

  // The block that was last stepped from, and its steps if they are kept.
  private int block;
  private double @Nullable [] costs;

  /** The least cost bounds each single move, which spares the model most of its calls. */
  TileSearch(
      Searcher searcher, StepTable table, Labels labels, RestBound rest, GridDistance leastCost) {
    this.table = table;
    this.labels = labels;
    this.rest = rest;
    this.leastCost = leastCost;
    grid = searcher.grid;
    pricer = searcher.pricer;
    queue = searcher.memory.nodeQueue;
    links = pricer.links(table.inward);
    hasLinks = !links.isEmpty();
  }

  /** How many times a node has been stepped from. */
  int visits() {
    return visits;
  }

  /** Lets the table price whole blocks, for a search that fills them rather than crosses them. */
  void earnPages() {
    earnsPages = true;
  }

  /**
   * Begins to label each node whose label plus bound is at most a limit, and at most the target's
   * label. Totals within a band's width of each other are taken in any order.
   */
  void start(int source, int target, double maxCost, double bandWidth) {
    this.target = target;
    maxTotal = Math.min(maxCost * Costs.ROUNDING, Costs.OVERFLOW);
    enough = maxTotal;
    double total = rest.at(source, grid.row(source), grid.column(source));
    labels.clear();
    labels.set(source, 0);
    queue.reset(0, bandWidth);
    if (total <= maxTotal) {
      queue.reset(total, bandWidth);
      queue.add(source, 0, total);
    }
  }

  /** Says that the bound of every node but the target is too low by at least so much. */
  void expectExcess(double cost) {
    lastStepExcess = cost;
  }

  /** Goes on up to a number of visits in all, and tells whether it has ended. */
  boolean run(int maxVisits) {
    if (interrupted != NO_NODE) {
      visit(interrupted, labels.get(interrupted));
    }
    while (visits < maxVisits) {
      int entry = queue.poll(enough);
      if (entry < 0) {
        return true;
      }
      int node = queue.node(entry);
      double label = queue.label(entry);
      if (label == labels.get(node)) {
        visit(node, label);
      }
    }
    return false;
  }

  /** Every node whose total is below this has its final label. */
  double finalBelow() {
    return queue.leastTotal();
  }

  private void visit(int node, double label) {
    if (node == target) {
      return;
    }
    if (Grid.block(node) != block || costs == null) {
      interrupted = node;
      costs = findCosts(Grid.block(node));
      block = Grid.block(node);
      interrupted = NO_NODE;
    }
    if (costs != null) {
      stepFrom(node, label, costs);
    } else {
      priceAndStepFrom(node, label);
    }
    if (hasLinks) {
      takeLinks(node, label);
    }
    if (++visits % VISITS_PER_LOOK == 0) {
      Interrupts.check();
      pricer.watch.checkTime();
    } else if (costs == null) {
      pricer.watch.checkTime();
    }
  }

  private void takeLinks(int node, double label) {
    for (int link = links.firstFrom(node); links.near(link) == node; link++) {
      int far = links.far(link);
      double cost = Costs.add(label, links.cost(link));
      if (cost < labels.get(far)) {
        offer(far, cost, rest.at(far, grid.row(far), grid.column(far)));
      }
    }
  }

  private double @Nullable [] findCosts(int next) {
    boolean fillsBlocks = earnsPages || visits > CROSSING_VISITS * labels.blocks().size();
    StepTable.Page page = fillsBlocks ? table.pageIfWorthKeeping(next, pricer) : table.find(next);
    return page == null || page.mayOverflow() ? null : page.costs();
  }

  private void stepFrom(int node, double label, double[] costs) {
    int row = grid.row(node);
    int column = grid.column(node);
    for (int moves = findImprovingMoves(node, label, costs); moves != 0; moves &= moves - 1) {
      int move = Integer.numberOfTrailingZeros(moves);
      int next = grid.neighbor(node, move);
      double bound = rest.at(next, row + Moves.rows(move), column + Moves.columns(move));
      offer(next, label + costs[Grid.step(node, move)], bound);
    }
  }

  /** Returns a bit for each such move. A branch on each would often be mispredicted. */
  private int findImprovingMoves(int node, double label, double[] costs) {
    if (grid.moves == Moves.FIRST_KNIGHT && Grid.isInsideBlock(node)) {
      return findImprovingOfEight(Grid.cell(node), label, costs, labels.read(Grid.block(node)));
    }
    int improving = 0;
    for (int move = 0; move < grid.moves; move++) {
      double offer = label + costs[Grid.step(node, move)];
      improving |= ifBelow(offer, labels.get(grid.neighbor(node, move))) << move;
    }
    return improving;
  }

  /** The same for most nodes of a game's map, whose neighbors lie in the same page. */
  private static int findImprovingOfEight(int cell, double label, double[] costs, double[] page) {
    int south = cell + Grid.SIDE;
    int north = cell - Grid.SIDE;
    return ifBelow(label + costs[cell], page[cell + 1])
        | ifBelow(label + costs[cell + Grid.CELLS], page[cell - 1]) << 1
        | ifBelow(label + costs[cell + 2 * Grid.CELLS], page[south]) << 2
        | ifBelow(label + costs[cell + 3 * Grid.CELLS], page[north]) << 3
        | ifBelow(label + costs[cell + 4 * Grid.CELLS], page[south + 1]) << 4
        | ifBelow(label + costs[cell + 5 * Grid.CELLS], page[north + 1]) << 5
        | ifBelow(label + costs[cell + 6 * Grid.CELLS], page[south - 1]) << 6
        | ifBelow(label + costs[cell + 7 * Grid.CELLS], page[north - 1]) << 7;
  }

  /** Asks the model only about the moves that could matter at their least cost. */
  private void priceAndStepFrom(int node, double label) {
    int row = grid.row(node);
    int column = grid.column(node);
    int dearer = 0;
    for (int move = 0; move < grid.moves; move++) {
      double least = label + leastCost.ofMove(move);
      dearer |= ifBelow(least, labels.get(grid.neighbor(node, move))) << move;
    }
    for (; dearer != 0; dearer &= dearer - 1) {
      int move = Integer.numberOfTrailingZeros(dearer);
      int next = grid.neighbor(node, move);
      double bound = rest.at(next, row + Moves.rows(move), column + Moves.columns(move));
      if (label + leastCost.ofMove(move) + bound <= maxTotal) {
        double cost = Costs.add(label, table.priceAlone(row, column, move, pricer));
        if (cost < labels.get(next)) {
          offer(next, cost, bound);
        }
      }
    }
  }

  /** 1 or 0. Costs order as their bits do. */
  private static int ifBelow(double cost, double other) {
    return (int) ((Double.doubleToRawLongBits(cost) - Double.doubleToRawLongBits(other)) >>> 63);
  }

  private void offer(int node, double label, double bound) {
    if (label + bound <= maxTotal) {
      labels.set(node, label);
      queue.add(node, label, label + bound);
      if (node == target) {
        enough = Math.min(maxTotal, label * Costs.ROUNDING - lastStepExcess);
      }
    }
  }
}
