package io.github.orienteering4j.internal.search;

import io.github.orienteering4j.internal.grid.Grid;
import io.github.orienteering4j.internal.grid.IntList;
import io.github.orienteering4j.internal.grid.Interrupts;
import io.github.orienteering4j.internal.grid.Moves;
import io.github.orienteering4j.internal.pricing.Costs;
import io.github.orienteering4j.internal.pricing.StepPricer;
import io.github.orienteering4j.internal.pricing.StepTable;
import io.github.orienteering4j.terrain.Tile;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads a cheapest path out of finished labels, by walking back over <em>tight</em> steps: those
 * whose cost is exactly the difference of their labels. Among equals it keeps closest to the
 * straight line, which looks natural and depends on nothing but the labels. One thread at a time.
 */
final class PathTracer {
  static final int NO_SOURCE = -1;
  private static final int NONE = -1;

  private final Grid grid;
  private final StepTable table;
  private final StepPricer pricer;
  private final Labels labels;
  private final IntList nodes;

  /** On ground where steps cost nothing, the neighbor that the flood came from. */
  private @Nullable Labels floodedFrom;

  private int[] sortedSources = LabelSweep.NO_TARGETS;
  private StraightLine line = StraightLine.NONE;

  /** Takes a list to work in. */
  PathTracer(Grid grid, StepTable table, StepPricer pricer, Labels labels, IntList nodes) {
    this.nodes = nodes;
    this.grid = grid;
    this.table = table;
    this.pricer = pricer;
    this.labels = labels;
  }

  /** The tiles between a source and a reached node, in the order of travel. */
  List<Tile> trace(int[] sortedSources, int end) {
    aim(sortedSources, end);
    nodes.clear();
    nodes.add(end);
    int node = end;
    while (node != NO_SOURCE) {
      pricer.watch.checkTime();
      node = stepBack(node, nodes);
    }
    return grid.path(nodes, !table.inward);
  }

  /** With several sources there is no line, and the way back from a node is always the same. */
  void aim(int[] sortedSources, int end) {
    this.sortedSources = sortedSources;
    line =
        new StraightLine(
            grid.tile(end), grid.tile(sortedSources.length == 1 ? sortedSources[0] : end));
  }

  /** Appends one or more nodes toward the source and returns the last, or NO_SOURCE at a source. */
  int stepBack(int node, IntList path) {
    if (isSource(node)) {
      return NO_SOURCE;
    }
    int cheaper = cheaperNeighbor(node);
    if (cheaper == NONE) {
      return crossFreeGround(node, path);
    }
    path.add(cheaper);
    return cheaper;
  }

  private int cheaperNeighbor(int node) {
    double label = labels.get(node);
    long bits = Double.doubleToRawLongBits(label);
    int candidates = 0;
    for (int move = 0; move < grid.moves; move++) {
      // Labels order as their bits do, and this way there is no branch to mispredict.
      long gap = bits - Double.doubleToRawLongBits(labels.get(grid.neighbor(node, move)));
      candidates |= (int) (~gap >>> 63) << move;
    }
    if (Integer.bitCount(candidates) == 1) {
      // The label came from somewhere, so this step is tight and need not be priced again.
      int only = grid.neighbor(node, Integer.numberOfTrailingZeros(candidates));
      return labels.get(only) < label ? only : NONE;
    }
    int row = grid.row(node);
    int column = grid.column(node);
    int best = NONE;
    long bestOffset = Long.MAX_VALUE;
    for (; candidates != 0; candidates &= candidates - 1) {
      int move = Integer.numberOfTrailingZeros(candidates);
      int neighbor = grid.neighbor(node, move);
      long offset =
          line.offset(row + Moves.rows(move), column + Moves.columns(move)) * Moves.ALL
              + Moves.rank(move);
      if (offset < bestOffset
          && labels.get(neighbor) < label
          && isTight(neighbor, row, column, move, label)) {
        best = neighbor;
        bestOffset = offset;
      }
    }
    return best;
  }

  /** Steps that cost nothing, or too little to show, can form loops; a flood finds the way out. */
  private int crossFreeGround(int entry, IntList path) {
    if (floodedFrom == null) {
      floodedFrom = new Labels(grid.blocks);
    }
    IntList frontier = new IntList();
    int exit = flood(entry, floodedFrom, frontier);
    frontier.clear();
    for (int node = exit; node != entry; node = (int) floodedFrom.get(node)) {
      frontier.add(node);
    }
    for (int i = frontier.size() - 1; i >= 0; i--) {
      path.add(frontier.get(i));
    }
    return exit;
  }

  private int flood(int entry, Labels cameFrom, IntList frontier) {
    double label = labels.get(entry);
    cameFrom.clear();
    cameFrom.set(entry, entry);
    frontier.add(entry);
    for (int i = 0; i < frontier.size(); i++) {
      Interrupts.check();
      pricer.watch.checkTime();
      int node = frontier.get(i);
      for (int rank = 0; rank < grid.moves; rank++) {
        int move = Moves.rank(rank);
        int neighbor = grid.neighbor(node, move);
        if (labels.get(neighbor) <= label
            && cameFrom.get(neighbor) == Labels.UNREACHED
            && isTight(neighbor, grid.row(node), grid.column(node), move, label)) {
          cameFrom.set(neighbor, node);
          if (labels.get(neighbor) < label || isSource(neighbor)) {
            return neighbor;
          }
          frontier.add(neighbor);
        }
      }
    }
    throw new IllegalArgumentException(
        "the cost model is not pure: it priced a step near " + grid.tile(entry) + " in two ways");
  }

  /** Tests the step to a tile from the neighbor that a move from that tile leads back to. */
  private boolean isTight(int neighbor, int row, int column, int back, double label) {
    double step =
        table.cost(
            neighbor,
            row + Moves.rows(back),
            column + Moves.columns(back),
            Moves.opposite(back),
            pricer);
    return Costs.add(labels.get(neighbor), step) == label;
  }

  private boolean isSource(int node) {
    return labels.get(node) == 0 && Arrays.binarySearch(sortedSources, node) >= 0;
  }
}
