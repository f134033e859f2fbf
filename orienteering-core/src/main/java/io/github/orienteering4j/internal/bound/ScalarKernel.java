package io.github.orienteering4j.internal.bound;

import io.github.orienteering4j.internal.grid.Frame;
import io.github.orienteering4j.internal.grid.Grid;
import io.github.orienteering4j.internal.grid.Moves;
import io.github.orienteering4j.internal.grid.RowOrder;

/**
 * Relaxes a block in plain Java, without a branch on a value.
 *
 * <p>Moves across rows are taken by the column that they land in. One that would start beside the
 * block reads a far value from the rim, so it does not matter which step it reads with it. Each
 * loop reads at constant distances from few indexes, which lets the JIT drop most of its range
 * checks.
 */
final class ScalarKernel implements BlockKernel {
  static final BlockKernel INSTANCE = new ScalarKernel();

  // From the step straight north or south to those of the other moves that go the same way.
  static final int EAST = 2 * Grid.CELLS;
  static final int WEST = 4 * Grid.CELLS;
  static final int WIDE_EAST = 6 * Grid.CELLS;
  static final int WIDE_WEST = 8 * Grid.CELLS;
  static final int TALL_EAST = 10 * Grid.CELLS;
  static final int TALL_WEST = 12 * Grid.CELLS;

  private static final int LAST = Grid.SIDE - 1;

  private ScalarKernel() {}

  @Override
  public int relax(
      int[] values, int[] frame, int[] units, int moves, int changedRows, int firstTurn) {
    for (int row = 0; row < Grid.SIDE; row++) {
      System.arraycopy(values, row * Grid.SIDE, frame, Frame.index(row, 0), Grid.SIDE);
    }
    int visited = 0;
    for (int pending = changedRows, turn = firstTurn; pending != 0; pending &= Grid.ALL_ROWS) {
      turn = RowOrder.next(turn, pending);
      int row = RowOrder.row(turn);
      visited |= 1 << row;
      pending ^= 1 << row;
      spreadAlong(frame, units, row);
      if (moves == Moves.FIRST_DIAGONAL) {
        pending |= straight(frame, units, row);
      } else if (moves == Moves.FIRST_KNIGHT) {
        pending |= threeWays(frame, units, row, 1) | threeWays(frame, units, row, -1);
      } else {
        pending |= sevenWays(frame, units, row, 1) | sevenWays(frame, units, row, -1);
      }
    }
    for (int row = 0; row < Grid.SIDE; row++) {
      System.arraycopy(frame, Frame.index(row, 0), values, row * Grid.SIDE, Grid.SIDE);
    }
    return visited;
  }

  /** The first step of a row by the move straight south (1) or north (-1). */
  static int straightStep(int row, int south) {
    return Grid.step(row * Grid.SIDE, Moves.SOUTH + (south >>> 31));
  }

  /** One pass east and one west, interleaved because each is a chain of dependent operations. */
  static void spreadAlong(int[] frame, int[] units, int row) {
    int first = Frame.index(row, 0);
    int east = Grid.step(row * Grid.SIDE, Moves.EAST);
    int west = Grid.step(row * Grid.SIDE + LAST, Moves.WEST);
    int eastward = frame[first];
    int westward = frame[first + LAST];
    for (int i = 0; i < LAST; i++) {
      eastward = Math.min(frame[first + i + 1], eastward + units[east + i]);
      frame[first + i + 1] = eastward;
      westward = Math.min(frame[first + LAST - 1 - i], westward + units[west - i]);
      frame[first + LAST - 1 - i] = westward;
    }
  }

  /** The bit of a row, which may be on the rim, if the gains are negative. */
  private static int rowIfGained(int gains, int row) {
    return gains >>> 31 << row;
  }

  /** Spreads a row to the south and north, and returns a bit for each row that improved. */
  private static int straight(int[] frame, int[] units, int row) {
    int first = Frame.index(row, 0);
    int step = straightStep(row, 1);
    int south = 0;
    int north = 0;
    for (int i = 0; i < Grid.SIDE; i++) {
      int value = frame[first + i];
      south |= lower(frame, first + Frame.STRIDE + i, value + units[step + i]);
      north |= lower(frame, first - Frame.STRIDE + i, value + units[step + Grid.CELLS + i]);
    }
    return rowIfGained(south, row + 1) | rowIfGained(north, row - 1);
  }

  /** The same with diagonals, to the south (1) or the north (-1) alone. */
  private static int threeWays(int[] frame, int[] units, int row, int south) {
    int first = Frame.index(row, 0);
    int toStep = straightStep(row, south) - first;
    int toNext = south * Frame.STRIDE;
    int gains = 0;
    for (int i = first; i < first + Grid.SIDE; i++) {
      int step = i + toStep;
      int slanted =
          Math.min(
              frame[i - 1] + units[step + (EAST - 1)], frame[i + 1] + units[step + (WEST + 1)]);
      gains |= lower(frame, i + toNext, Math.min(frame[i] + units[step], slanted));
    }
    return rowIfGained(gains, row + south);
  }

  private static int sevenWays(int[] frame, int[] units, int row, int south) {
    int first = Frame.index(row, 0);
    int toStep = straightStep(row, south) - first;
    int toNext = south * Frame.STRIDE;
    int gains = 0;
    int farGains = 0;
    for (int i = first; i < first + Grid.SIDE; i++) {
      int step = i + toStep;
      int before = frame[i - 1];
      int after = frame[i + 1];
      int slanted = Math.min(before + units[step + (EAST - 1)], after + units[step + (WEST + 1)]);
      int wide =
          Math.min(
              frame[i - 2] + units[step + (WIDE_EAST - 2)],
              frame[i + 2] + units[step + (WIDE_WEST + 2)]);
      int tall =
          Math.min(before + units[step + (TALL_EAST - 1)], after + units[step + (TALL_WEST + 1)]);
      gains |= lower(frame, i + toNext, Math.min(frame[i] + units[step], Math.min(slanted, wide)));
      farGains |= lower(frame, i + 2 * toNext, tall);
    }
    return rowIfGained(gains, row + south) | rowIfGained(farGains, row + 2 * south);
  }

  /** Returns a negative number if the offer was less. */
  private static int lower(int[] frame, int index, int offer) {
    int old = frame[index];
    frame[index] = Math.min(old, offer);
    return offer - old;
  }

  /** Once a block is relaxed, makes the moves from some rows onto the rim to the east and west. */
  static void spillSideways(int[] frame, int[] units, int moves, int rows) {
    for (int left = rows; left != 0; left &= left - 1) {
      int row = Integer.numberOfTrailingZeros(left);
      int east = Frame.index(row, LAST);
      int west = Frame.index(row, 0);
      int cell = row * Grid.SIDE;
      lower(frame, east + 1, frame[east] + units[Grid.step(cell + LAST, Moves.EAST)]);
      lower(frame, west - 1, frame[west] + units[Grid.step(cell, Moves.WEST)]);
      if (moves > Moves.FIRST_DIAGONAL) {
        spill(frame, units, moves, east, straightStep(row, 1) + EAST + LAST, Frame.STRIDE, 1);
        spill(frame, units, moves, east, straightStep(row, -1) + EAST + LAST, -Frame.STRIDE, 1);
        spill(frame, units, moves, west, straightStep(row, 1) + WEST, Frame.STRIDE, -1);
        spill(frame, units, moves, west, straightStep(row, -1) + WEST, -Frame.STRIDE, -1);
      }
    }
  }

  /** Makes the diagonal move from the end of a row, and the knight's moves beside it. */
  private static void spill(
      int[] frame, int[] units, int moves, int end, int step, int down, int out) {
    int value = frame[end];
    int offer = value + units[step];
    if (moves > Moves.FIRST_KNIGHT) {
      offer = Math.min(offer, frame[end - out] + units[step + (WIDE_EAST - EAST) - out]);
      lower(frame, end + down + 2 * out, value + units[step + (WIDE_EAST - EAST)]);
      lower(frame, end + 2 * down + out, value + units[step + (TALL_EAST - EAST)]);
    }
    lower(frame, end + down + out, offer);
  }
}
