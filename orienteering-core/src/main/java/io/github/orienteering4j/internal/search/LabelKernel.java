package io.github.orienteering4j.internal.search;

import io.github.orienteering4j.internal.grid.Frame;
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
   * Lowers the labels in a {@link Frame} until no step from the block improves any. Takes a bit for
   * each row that has changed since the last time.
   */
  static void relax(
      double[] frame, StepTable.Page steps, int moves, int changedRows, int firstTurn) {
    double[] costs = steps.costs();
    if (steps.mayOverflow()) {
      relaxSaturating(frame, costs, moves);
      return;
    }
    for (int pending = changedRows, turn = firstTurn; pending != 0; pending &= Grid.ALL_ROWS) {
      turn = RowOrder.next(turn, pending);
      int row = RowOrder.row(turn);
      pending ^= 1 << row;
      spreadAlong(frame, costs, row);
      for (int move = Moves.SOUTH; move < moves; move++) {
        if (spreadBy(frame, costs, row, move)) {
          pending |= 1 << (row + Moves.rows(move));
        }
      }
    }
  }

  private static void spreadAlong(double[] frame, double[] costs, int row) {
    int first = Frame.index(row, 0);
    int east = Grid.step(row * Grid.SIDE, Moves.EAST);
    int west = Grid.step(row * Grid.SIDE + LAST, Moves.WEST);
    double eastward = frame[first];
    double westward = frame[first + LAST];
    for (int i = 0; i <= LAST; i++) {
      eastward = Math.min(frame[first + i + 1], eastward + costs[east + i]);
      frame[first + i + 1] = eastward;
      westward = Math.min(frame[first + LAST - 1 - i], westward + costs[west - i]);
      frame[first + LAST - 1 - i] = westward;
    }
  }

  /** Makes one move from each cell of a row, and tells whether that lowered a label. */
  private static boolean spreadBy(double[] frame, double[] costs, int row, int move) {
    int from = Frame.index(row, 0);
    int to = from + Frame.offset(move);
    int step = Grid.step(row * Grid.SIDE, move);
    boolean lowered = false;
    for (int i = 0; i < Grid.SIDE; i++) {
      double offer = frame[from + i] + costs[step + i];
      if (offer < frame[to + i]) {
        frame[to + i] = offer;
        lowered = true;
      }
    }
    return lowered;
  }

  /** For the rare block in which a plain sum could overflow, and so read as forbidden. */
  private static void relaxSaturating(double[] frame, double[] costs, int moves) {
    for (boolean lowered = true; lowered; ) {
      lowered = false;
      for (int step = 0; step < moves * Grid.CELLS; step++) {
        int from = Frame.indexOfCell(Grid.cell(step));
        if (frame[from] != Labels.UNREACHED) {
          int to = from + Frame.offset(step / Grid.CELLS);
          double offer = Costs.add(frame[from], costs[step]);
          lowered |= offer < frame[to];
          frame[to] = Math.min(frame[to], offer);
        }
      }
    }
  }
}
