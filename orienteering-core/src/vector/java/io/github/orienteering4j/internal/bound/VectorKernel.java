package io.github.orienteering4j.internal.bound;

import io.github.orienteering4j.internal.grid.Frame;
import io.github.orienteering4j.internal.grid.Grid;
import io.github.orienteering4j.internal.grid.Moves;
import io.github.orienteering4j.internal.grid.RowOrder;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorShuffle;
import jdk.incubator.vector.VectorSpecies;

/**
 * The twin of {@link ScalarKernel} on the Vector API. Only {@link VectorModule} names it.
 *
 * <p>No vector crosses a method's boundary, so none is boxed when the compiler declines to inline.
 */
final class VectorKernel implements BlockKernel {
  private static final VectorSpecies<Integer> INTS =
      IntVector.SPECIES_PREFERRED.length() >= Grid.SIDE
          ? IntVector.SPECIES_512
          : IntVector.SPECIES_256;

  private static final boolean HOLDS_A_ROW = INTS.length() == Grid.SIDE;
  private static final IntVector FAR_IN_FIRST = IntVector.zero(INTS).withLane(0, BoundField.FAR);
  private static final IntVector FAR_IN_LAST =
      IntVector.zero(INTS).withLane(INTS.length() - 1, BoundField.FAR);

  private static final VectorShuffle<Integer> EAST_1 = rotation(1);
  private static final VectorShuffle<Integer> EAST_2 = rotation(2);
  private static final VectorShuffle<Integer> EAST_4 = rotation(4);
  private static final VectorShuffle<Integer> WEST_1 = rotation(-1);
  private static final VectorShuffle<Integer> WEST_2 = rotation(-2);
  private static final VectorShuffle<Integer> WEST_4 = rotation(-4);
  private static final VectorShuffle<Integer> HALF_TURN = rotation(8);

  /** Fails where the processor's vectors are too short to pay. */
  VectorKernel() {
    if (IntVector.SPECIES_PREFERRED.length() < INTS.length()) {
      throw new UnsupportedOperationException("vectors have fewer than 256 bits");
    }
  }

  private static VectorShuffle<Integer> rotation(int east) {
    int[] lanes = new int[INTS.length()];
    for (int lane = 0; lane < lanes.length; lane++) {
      lanes[lane] = Math.floorMod(lane - east, lanes.length);
    }
    return VectorShuffle.fromArray(INTS, lanes, 0);
  }

  @Override
  public int relax(
      int[] values, int[] frame, int[] units, int moves, int changedRows, int firstTurn) {
    if (moves == Moves.FIRST_DIAGONAL) {
      int rows = relaxInPlace(values, units, changedRows, firstTurn);
      Exits.offerStraight(values, units, rows, frame);
      return rows;
    }
    Exits.clear(frame);
    for (int cell = 0; cell < Grid.CELLS; cell += INTS.length()) {
      IntVector.fromArray(INTS, values, cell).intoArray(frame, Frame.indexOfCell(cell));
    }
    int visited = 0;
    for (int pending = changedRows, turn = firstTurn; pending != 0; pending &= Grid.ALL_ROWS) {
      turn = RowOrder.next(turn, pending);
      int row = RowOrder.row(turn);
      visited |= 1 << row;
      pending ^= 1 << row;
      if (HOLDS_A_ROW || gainsAlong(frame, units, row)) {
        spreadAlong(frame, Frame.index(row, 0), units, row);
      }
      pending |= spreadAcross(frame, units, moves, row, 0);
      if (!HOLDS_A_ROW) {
        pending |= spreadAcross(frame, units, moves, row, INTS.length());
      }
    }
    for (int cell = 0; cell < Grid.CELLS; cell += INTS.length()) {
      IntVector.fromArray(INTS, frame, Frame.indexOfCell(cell)).intoArray(values, cell);
    }
    Exits.offerSideways(frame, units, moves, visited);
    return visited;
  }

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

  /** With slanted moves most rows gain nothing along themselves, and looking is quicker. */
  private static boolean gainsAlong(int[] frame, int[] units, int row) {
    int first = Frame.index(row, 0);
    int east = Grid.step(row * Grid.SIDE, Moves.EAST);
    int west = Grid.step(row * Grid.SIDE, Moves.WEST);
    int half = INTS.length();
    IntVector low = IntVector.fromArray(INTS, frame, first);
    IntVector high = IntVector.fromArray(INTS, frame, first + half);
    return low.add(IntVector.fromArray(INTS, units, east))
        .sub(IntVector.fromArray(INTS, frame, first + 1))
        .or(
            high.add(IntVector.fromArray(INTS, units, west + half))
                .sub(IntVector.fromArray(INTS, frame, first + half - 1)))
        .or(
            IntVector.fromArray(INTS, frame, first + half - 1)
                .add(IntVector.fromArray(INTS, units, east + half - 1))
                .sub(high))
        .or(
            IntVector.fromArray(INTS, frame, first + 1)
                .add(IntVector.fromArray(INTS, units, west + 1))
                .sub(low))
        .lt(0)
        .anyTrue();
  }

  /**
   * A prefix minimum each way, by jumps of 1, 2, 4 and 8 cells. A jump that wraps round the row
   * takes in the step off its end, which is made far.
   */
  private static void spreadAlong(int[] values, int first, int[] units, int row) {
    if (!HOLDS_A_ROW) {
      ScalarKernel.spreadAlong(values, first, units, row);
      return;
    }
    int cell = row * Grid.SIDE;
    IntVector eastward = IntVector.fromArray(INTS, values, first);
    IntVector westward = eastward;
    IntVector east = IntVector.fromArray(INTS, units, Grid.step(cell, Moves.EAST)).max(FAR_IN_LAST);
    IntVector west =
        IntVector.fromArray(INTS, units, Grid.step(cell, Moves.WEST)).max(FAR_IN_FIRST);
    eastward = eastward.min(eastward.add(east).rearrange(EAST_1));
    westward = westward.min(westward.add(west).rearrange(WEST_1));
    east = east.add(east.rearrange(WEST_1)).min(BoundField.FAR);
    west = west.add(west.rearrange(EAST_1)).min(BoundField.FAR);
    eastward = eastward.min(eastward.add(east).rearrange(EAST_2));
    westward = westward.min(westward.add(west).rearrange(WEST_2));
    east = east.add(east.rearrange(WEST_2)).min(BoundField.FAR);
    west = west.add(west.rearrange(EAST_2)).min(BoundField.FAR);
    eastward = eastward.min(eastward.add(east).rearrange(EAST_4));
    westward = westward.min(westward.add(west).rearrange(WEST_4));
    east = east.add(east.rearrange(WEST_4)).min(BoundField.FAR);
    west = west.add(west.rearrange(EAST_4)).min(BoundField.FAR);
    IntVector across = eastward.add(east).min(westward.add(west)).rearrange(HALF_TURN);
    eastward.min(westward).min(across).intoArray(values, first);
  }

  /** Spreads a row onto the lanes from a column on. Returns a bit for each row that improved. */
  private static int spreadAcross(int[] frame, int[] units, int moves, int row, int column) {
    int from = Frame.index(row, column);
    int south = ScalarKernel.straightStep(row, 1) + column;
    int north = south + Grid.CELLS;
    if (moves == Moves.FIRST_KNIGHT) {
      return threeWays(frame, units, from, Frame.STRIDE, south) << (row + 1)
          | threeWays(frame, units, from, -Frame.STRIDE, north) << (row - 1);
    }
    return fiveWays(frame, units, from, Frame.STRIDE, south) << (row + 1)
        | fiveWays(frame, units, from, -Frame.STRIDE, north) << (row - 1)
        | tall(frame, units, from, 2 * Frame.STRIDE, south) << (row + 2)
        | tall(frame, units, from, -2 * Frame.STRIDE, north) << (row - 2);
  }

  /** Spreads a row of a page south (1) or north (-1). Returns the next row's bit if it improved. */
  private static int straight(int[] values, int[] units, int row, int south) {
    int from = row * Grid.SIDE;
    int to = from + ScalarKernel.toNextRow(row, south);
    int step = ScalarKernel.straightStep(row, south);
    IntVector offer =
        IntVector.fromArray(INTS, values, from).add(IntVector.fromArray(INTS, units, step));
    IntVector old = IntVector.fromArray(INTS, values, to);
    old.min(offer).intoArray(values, to);
    if (HOLDS_A_ROW) {
      return offer.lt(old).anyTrue() ? 1 << (row + south) : 0;
    }
    int half = INTS.length();
    IntVector second =
        IntVector.fromArray(INTS, values, from + half)
            .add(IntVector.fromArray(INTS, units, step + half));
    IntVector secondOld = IntVector.fromArray(INTS, values, to + half);
    secondOld.min(second).intoArray(values, to + half);
    return offer.sub(old).or(second.sub(secondOld)).lt(0).anyTrue() ? 1 << (row + south) : 0;
  }

  /** Like those below, it returns 1 if a value improved. */
  private static int threeWays(int[] frame, int[] units, int from, int toRow, int step) {
    IntVector offer =
        IntVector.fromArray(INTS, frame, from)
            .add(IntVector.fromArray(INTS, units, step))
            .min(
                IntVector.fromArray(INTS, frame, from - 1)
                    .add(IntVector.fromArray(INTS, units, step + ScalarKernel.EAST - 1)))
            .min(
                IntVector.fromArray(INTS, frame, from + 1)
                    .add(IntVector.fromArray(INTS, units, step + ScalarKernel.WEST + 1)));
    IntVector old = IntVector.fromArray(INTS, frame, from + toRow);
    old.min(offer).intoArray(frame, from + toRow);
    return offer.lt(old).anyTrue() ? 1 : 0;
  }

  private static int fiveWays(int[] frame, int[] units, int from, int toRow, int step) {
    IntVector offer =
        IntVector.fromArray(INTS, frame, from)
            .add(IntVector.fromArray(INTS, units, step))
            .min(
                IntVector.fromArray(INTS, frame, from - 1)
                    .add(IntVector.fromArray(INTS, units, step + ScalarKernel.EAST - 1)))
            .min(
                IntVector.fromArray(INTS, frame, from + 1)
                    .add(IntVector.fromArray(INTS, units, step + ScalarKernel.WEST + 1)))
            .min(
                IntVector.fromArray(INTS, frame, from - 2)
                    .add(IntVector.fromArray(INTS, units, step + ScalarKernel.WIDE_EAST - 2)))
            .min(
                IntVector.fromArray(INTS, frame, from + 2)
                    .add(IntVector.fromArray(INTS, units, step + ScalarKernel.WIDE_WEST + 2)));
    IntVector old = IntVector.fromArray(INTS, frame, from + toRow);
    old.min(offer).intoArray(frame, from + toRow);
    return offer.lt(old).anyTrue() ? 1 : 0;
  }

  private static int tall(int[] frame, int[] units, int from, int toRow, int step) {
    IntVector offer =
        IntVector.fromArray(INTS, frame, from - 1)
            .add(IntVector.fromArray(INTS, units, step + ScalarKernel.TALL_EAST - 1))
            .min(
                IntVector.fromArray(INTS, frame, from + 1)
                    .add(IntVector.fromArray(INTS, units, step + ScalarKernel.TALL_WEST + 1)));
    IntVector old = IntVector.fromArray(INTS, frame, from + toRow);
    old.min(offer).intoArray(frame, from + toRow);
    return offer.lt(old).anyTrue() ? 1 : 0;
  }
}
