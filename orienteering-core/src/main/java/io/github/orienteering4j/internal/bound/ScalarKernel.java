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
    if (moves == Moves.FIRST_DIAGONAL) {
      int rows = relaxInPlace(values, units, changedRows, firstTurn);
      Exits.offerStraight(values, units, rows, frame);
      return rows;
    }
    Exits.clear(frame);
    for (int row = 0; row < Grid.SIDE; row++) {
      System.arraycopy(values, row * Grid.SIDE, frame, Frame.index(row, 0), Grid.SIDE);
    }
    int visited = 0;
    for (int pending = changedRows, turn = firstTurn; pending != 0; pending &= Grid.ALL_ROWS) {
      turn = RowOrder.next(turn, pending);
      int row = RowOrder.row(turn);
      pending ^= 1 << row;
      visited |= 1 << row;
      spreadAlong(frame, Frame.index(row, 0), units, row);
      pending |=
          moves == Moves.FIRST_KNIGHT
              ? threeWays(frame, units, row, 1) | threeWays(frame, units, row, -1)
              : sevenWays(frame, units, row, 1) | sevenWays(frame, units, row, -1);
    }
    for (int row = 0; row < Grid.SIDE; row++) {
      System.arraycopy(frame, Frame.index(row, 0), values, row * Grid.SIDE, Grid.SIDE);
    }
    Exits.offerSideways(frame, units, moves, visited);
    return visited;
  }

  /** Straight moves read nothing beside the block, so they need no copy of it. */
  private static int relaxInPlace(int[] values, int[] units, int changedRows, int firstTurn) {
    int visited = 0;
    for (int pending = changedRows, turn = firstTurn; pending != 0; pending &= Grid.ALL_ROWS) {
      turn = RowOrder.next(turn, pending);
      int row = RowOrder.row(turn);
      pending ^= 1 << row;
      visited |= 1 << row;
      spreadAlong(values, row * Grid.SIDE, units, row);
      pending |= straight(values, units, row, 1) | straight(values, units, row, -1);
    }
    return visited;
  }

  /** What leads to the next row of a page. At its edge that is 0, where no step gains anything. */
  static int toNextRow(int row, int south) {
    return ((row + south) & Grid.SIDE) == 0 ? south * Grid.SIDE : 0;
  }

  /** The first step of a row by the move straight south (1) or north (-1). */
  static int straightStep(int row, int south) {
    return Grid.step(row * Grid.SIDE, Moves.SOUTH + (south >>> 31));
  }

  /** One pass east and one west, interleaved because each is a chain of dependent operations. */
  static void spreadAlong(int[] values, int first, int[] units, int row) {
    int east = Grid.step(row * Grid.SIDE, Moves.EAST);
    int west = Grid.step(row * Grid.SIDE + LAST, Moves.WEST);
    int eastward = values[first];
    int westward = values[first + LAST];
    for (int i = 0; i < LAST; i++) {
      eastward = Math.min(values[first + i + 1], eastward + units[east + i]);
      values[first + i + 1] = eastward;
      westward = Math.min(values[first + LAST - 1 - i], westward + units[west - i]);
      values[first + LAST - 1 - i] = westward;
    }
  }

  /** The bit of a row, which may be on the rim, if the gains are negative. */
  private static int rowIfGained(int gains, int row) {
    return gains >>> 31 << row;
  }

  /** Spreads a row south (1) or north (-1), and returns a bit for each row that improved. */
  private static int straight(int[] values, int[] units, int row, int south) {
    int from = row * Grid.SIDE;
    int to = from + toNextRow(row, south);
    int step = straightStep(row, south);
    int gains = 0;
    for (int i = 0; i < Grid.SIDE; i++) {
      gains |= lower(values, to + i, values[from + i] + units[step + i]);
    }
    return rowIfGained(gains, row + south);
  }

  /** The same in a frame, with diagonals. */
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
  static int lower(int[] frame, int index, int offer) {
    int old = frame[index];
    frame[index] = Math.min(old, offer);
    return offer - old;
  }
}
