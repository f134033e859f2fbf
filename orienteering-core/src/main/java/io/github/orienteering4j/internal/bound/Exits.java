package io.github.orienteering4j.internal.bound;

import io.github.orienteering4j.internal.grid.Frame;
import io.github.orienteering4j.internal.grid.Grid;
import io.github.orienteering4j.internal.grid.Moves;
import java.util.Arrays;

/** Makes the moves that leave a relaxed block, onto the rim of a {@link Frame}. */
final class Exits {
  private static final int LAST = Grid.SIDE - 1;
  private static final int[] FAR_FRAME = new int[Frame.LENGTH];

  // From a diagonal's step to those of the two knight's moves beside it.
  private static final int WIDE = ScalarKernel.WIDE_EAST - ScalarKernel.EAST;
  private static final int TALL = ScalarKernel.TALL_EAST - ScalarKernel.EAST;

  static {
    Arrays.fill(FAR_FRAME, BoundField.FAR);
  }

  private Exits() {}

  static void clear(int[] frame) {
    System.arraycopy(FAR_FRAME, 0, frame, 0, Frame.LENGTH);
  }

  /** The exits of a page with four neighbors, from the first of some rows to the last. */
  static void offerStraight(int[] values, int[] units, int rows, int[] frame) {
    int end = Integer.SIZE - Integer.numberOfLeadingZeros(rows);
    for (int row = Integer.numberOfTrailingZeros(rows); row < end; row++) {
      frame[Frame.index(row, -1)] = offer(values, units, row * Grid.SIDE, Moves.WEST);
      frame[Frame.index(row, Grid.SIDE)] = offer(values, units, row * Grid.SIDE + LAST, Moves.EAST);
    }
    if ((rows & 1) != 0) {
      offerRow(values, units, 0, -1, frame);
    }
    if (end == Grid.SIDE) {
      offerRow(values, units, LAST, 1, frame);
    }
  }

  private static void offerRow(int[] values, int[] units, int row, int south, int[] frame) {
    int step = ScalarKernel.straightStep(row, south);
    for (int i = 0; i < Grid.SIDE; i++) {
      frame[Frame.index(row + south, i)] = values[row * Grid.SIDE + i] + units[step + i];
    }
  }

  private static int offer(int[] values, int[] units, int cell, int move) {
    return values[cell] + units[move * Grid.CELLS + cell];
  }

  /** With diagonals, those to the east and west from some rows. The kernel makes the others. */
  static void offerSideways(int[] frame, int[] units, int moves, int rows) {
    for (int left = rows; left != 0; left &= left - 1) {
      int row = Integer.numberOfTrailingZeros(left);
      int east = Frame.index(row, LAST);
      int west = Frame.index(row, 0);
      int cell = row * Grid.SIDE;
      ScalarKernel.lower(frame, east + 1, frame[east] + units[Grid.step(cell + LAST, Moves.EAST)]);
      ScalarKernel.lower(frame, west - 1, frame[west] + units[Grid.step(cell, Moves.WEST)]);
      for (int south = -1; south <= 1; south += 2) {
        int step = ScalarKernel.straightStep(row, south);
        slant(frame, units, moves, east, step + ScalarKernel.EAST + LAST, south * Frame.STRIDE, 1);
        slant(frame, units, moves, west, step + ScalarKernel.WEST, south * Frame.STRIDE, -1);
      }
    }
  }

  /** Makes the diagonal move from the end of a row, and the knight's moves beside it. */
  private static void slant(
      int[] frame, int[] units, int moves, int end, int step, int down, int out) {
    int value = frame[end];
    int offer = value + units[step];
    if (moves > Moves.FIRST_KNIGHT) {
      offer = Math.min(offer, frame[end - out] + units[step + WIDE - out]);
      ScalarKernel.lower(frame, end + down + 2 * out, value + units[step + WIDE]);
      ScalarKernel.lower(frame, end + 2 * down + out, value + units[step + TALL]);
    }
    ScalarKernel.lower(frame, end + down + out, offer);
  }
}
