package io.github.orienteering4j.internal.pricing;

import io.github.orienteering4j.internal.grid.Moves;
import java.util.Arrays;

/**
 * Tells whether the sixteen moves can go along with a line. Heights between tile centers are
 * interpolated, so a line at a shallow angle sees even a vertical wall as a gentle slope. The moves
 * do not, and where they can climb a plane at all, they can zigzag along any line on it. One thread
 * at a time.
 */
final class Escort {
  /** How many tiles the moves may stray to either side of the line, and past its ends. */
  private static final int REACH = 3;

  private static final int WIDTH = 2 * REACH + 1;
  private static final int SEEN = 1 << Moves.ALL;
  private static final int OUTSIDE = -1;

  private final StepPricer moves;

  /** For each tile in reach, whether it was seen, and a bit for each move tried from it. */
  private int[] tried = new int[0];

  /** The moves that led to the tile at hand. */
  private int[] trail = new int[0];

  // The line's extent.
  private int south;
  private int east;

  Escort(StepPricer moves) {
    this.moves = moves;
  }

  /** Walks depth first, and always tries the move toward the end first. */
  boolean canFollow(int fromRow, int fromColumn, int toRow, int toColumn) {
    south = toRow - fromRow;
    east = toColumn - fromColumn;
    int places = (Math.max(Math.abs(south), Math.abs(east)) + WIDTH) * WIDTH;
    if (tried.length < places) {
      tried = new int[2 * places];
      trail = new int[2 * places];
    }
    Arrays.fill(tried, 0, places, 0);
    tried[place(0, 0)] = SEEN;
    for (int row = 0, column = 0, depth = 0; row != south || column != east; ) {
      int move = takeBestMove(row, column);
      if (move < 0) {
        if (depth == 0) {
          return false;
        }
        row -= Moves.rows(trail[--depth]);
        column -= Moves.columns(trail[depth]);
      } else if (moves.price(fromRow + row, fromColumn + column, move) != Costs.FORBIDDEN) {
        trail[depth++] = move;
        row += Moves.rows(move);
        column += Moves.columns(move);
        tried[place(row, column)] = SEEN;
      }
    }
    return true;
  }

  /**
   * Of the moves to tiles in reach that were not seen, the one that ends nearest to the end; or -1.
   */
  private int takeBestMove(int row, int column) {
    int here = place(row, column);
    while (true) {
      int best = -1;
      long least = Long.MAX_VALUE;
      for (int left = ~tried[here] & (SEEN - 1); left != 0; left &= left - 1) {
        int move = Integer.numberOfTrailingZeros(left);
        long rows = (long) south - row - Moves.rows(move);
        long columns = (long) east - column - Moves.columns(move);
        long square = rows * rows + columns * columns;
        best = square < least ? move : best;
        least = Math.min(square, least);
      }
      if (best < 0) {
        return best;
      }
      tried[here] |= 1 << best;
      int next = place(row + Moves.rows(best), column + Moves.columns(best));
      if (next != OUTSIDE && tried[next] == 0) {
        return best;
      }
    }
  }

  /** Takes a tile's rows and columns from the line's start. */
  private int place(int row, int column) {
    boolean isTall = Math.abs(south) > Math.abs(east);
    int length = Math.abs(isTall ? south : east);
    int along = isTall ? row * Integer.signum(south) : column * Integer.signum(east);
    long aside =
        (isTall ? column : row) - Math.round((double) along * (isTall ? east : south) / length);
    return Math.abs(aside) > REACH || along < -REACH || along > length + REACH
        ? OUTSIDE
        : (along + REACH) * WIDTH + (int) aside + REACH;
  }
}
