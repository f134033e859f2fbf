package io.github.orienteering4j.internal.pricing;

import io.github.orienteering4j.internal.grid.Moves;
import io.github.orienteering4j.terrain.TerrainMap;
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

  private final TerrainMap map;
  private final StepPricer moves;

  /** For each tile in reach, whether it was seen, and a bit for each move tried from it. */
  private int[] tried = new int[0];

  /** The moves that led to the tile at hand. */
  private int[] trail = new int[0];

  // The steepest crossing uphill, and the steepest downhill.
  private final double[] steepest = new double[2];
  private final int[] steepestRows = new int[2];
  private final int[] steepestColumns = new int[2];
  private final int[] steepestMoves = new int[2];

  // The line's extent.
  private int south;
  private int east;

  Escort(TerrainMap map, StepPricer moves) {
    this.map = map;
    this.moves = moves;
  }

  /** Takes a line that passes only passable tiles. */
  boolean canFollow(int fromRow, int fromColumn, int toRow, int toColumn) {
    south = toRow - fromRow;
    east = toColumn - fromColumn;
    return allowsSteepestCrossings(fromRow, fromColumn) || findsWay(fromRow, fromColumn);
  }

  /**
   * Whether the line's steepest ascent and descent from one tile to the next are allowed as moves.
   */
  private boolean allowsSteepestCrossings(int fromRow, int fromColumn) {
    int down = Moves.find(Moves.ALL, Integer.signum(south), 0);
    int along = Moves.find(Moves.ALL, 0, Integer.signum(east));
    long order = (long) Math.abs(east) - Math.abs(south);
    double height = map.elevation(fromRow, fromColumn);
    Arrays.fill(steepest, 0);
    for (int row = fromRow, column = fromColumn;
        row != fromRow + south || column != fromColumn + east; ) {
      // Which comes first along the line: the next row's edge or the next column's?
      int move = order <= 0 ? down : along;
      order += order <= 0 ? 2L * Math.abs(east) : -2L * Math.abs(south);
      double next = map.elevation(row + Moves.rows(move), column + Moves.columns(move));
      double slope =
          Math.abs(next - height) / (move == down ? map.tileHeightMeters() : map.tileWidthMeters());
      int way = next > height ? 0 : 1;
      if (slope > steepest[way]) {
        steepest[way] = slope;
        steepestRows[way] = row;
        steepestColumns[way] = column;
        steepestMoves[way] = move;
      }
      row += Moves.rows(move);
      column += Moves.columns(move);
      height = next;
    }
    return isAllowed(0) && isAllowed(1);
  }

  private boolean isAllowed(int way) {
    return steepest[way] == 0
        || moves.price(steepestRows[way], steepestColumns[way], steepestMoves[way])
            != Costs.FORBIDDEN;
  }

  /** Walks depth first, and always tries the move toward the end first. */
  private boolean findsWay(int fromRow, int fromColumn) {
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
