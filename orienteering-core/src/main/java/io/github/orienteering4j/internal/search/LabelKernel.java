package io.github.orienteering4j.internal.search;

import io.github.orienteering4j.internal.grid.Grid;
import io.github.orienteering4j.internal.grid.Moves;
import io.github.orienteering4j.internal.grid.RowOrder;
import io.github.orienteering4j.internal.pricing.Costs;
import io.github.orienteering4j.internal.pricing.StepTable;

/** The inner loop of the exact search: spreads labels through one block, row by row. */
final class LabelKernel {
  private static final int LAST = Grid.SIDE - 1;

  private LabelKernel() {}

  /**
   * Lowers a page of labels until no step inside the block improves any. Takes a bit for each row
   * that has changed since the last time, and returns those with the rows that changed now.
   */
  static int relax(
      double[] labels, StepTable.Page steps, int moves, int changedRows, int firstTurn) {
    double[] costs = steps.costs();
    if (steps.mayOverflow()) {
      relaxSaturating(labels, costs, moves);
      return Grid.ALL_ROWS;
    }
    int visited = 0;
    for (int pending = changedRows, turn = firstTurn; pending != 0; ) {
      turn = RowOrder.next(turn, pending);
      int row = RowOrder.row(turn);
      visited |= 1 << row;
      pending ^= 1 << row;
      spreadAlong(labels, costs, row * Grid.SIDE);
      for (int move = Moves.SOUTH; move < moves; move++) {
        int landingRow = row + Moves.rows(move);
        if (landingRow >= 0
            && landingRow <= LAST
            && spreadBy(labels, costs, row * Grid.SIDE, move)) {
          pending |= 1 << landingRow;
        }
      }
    }
    return visited;
  }

  private static void spreadAlong(double[] labels, double[] costs, int cell) {
    int first = cell + Grid.GUARD;
    int east = Moves.EAST * Grid.CELLS + cell;
    for (int i = 0; i < LAST; i++) {
      double offer = labels[first + i] + costs[east + i];
      if (offer < labels[first + i + 1]) {
        labels[first + i + 1] = offer;
      }
    }
    int west = Moves.WEST * Grid.CELLS + cell;
    for (int i = LAST; i > 0; i--) {
      double offer = labels[first + i] + costs[west + i];
      if (offer < labels[first + i - 1]) {
        labels[first + i - 1] = offer;
      }
    }
  }

  /** Makes one move from each cell of a row, and tells whether that lowered a label. */
  private static boolean spreadBy(double[] labels, double[] costs, int cell, int move) {
    int from = cell + Grid.GUARD;
    int to = from + Moves.rows(move) * Grid.SIDE + Moves.columns(move);
    int step = move * Grid.CELLS + cell;
    boolean lowered = false;
    for (int i = 0; i < Grid.SIDE; i++) {
      double offer = labels[from + i] + costs[step + i];
      if (offer < labels[to + i]) {
        labels[to + i] = offer;
        lowered = true;
      }
    }
    return lowered;
  }

  /** For the rare block in which a plain sum could overflow, and so read as forbidden. */
  private static void relaxSaturating(double[] labels, double[] costs, int moves) {
    for (boolean lowered = true; lowered; ) {
      lowered = false;
      for (int index = 0; index < moves * Grid.CELLS; index++) {
        int move = index / Grid.CELLS;
        int from = Grid.slot(index);
        if (labels[from] != Labels.UNREACHED && costs[index] != Costs.FORBIDDEN) {
          int to = from + Moves.rows(move) * Grid.SIDE + Moves.columns(move);
          double offer = Costs.add(labels[from], costs[index]);
          lowered |= offer < labels[to];
          labels[to] = Math.min(labels[to], offer);
        }
      }
    }
  }
}
