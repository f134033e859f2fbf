package io.github.orienteering4j.internal.bound;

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
  private static final int LAST = Grid.SIDE - 1;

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
  public int relax(int[] values, int[] units, int moves, int changedRows, int firstTurn) {
    int visited = 0;
    for (int pending = changedRows, turn = firstTurn; pending != 0; ) {
      turn = RowOrder.next(turn, pending);
      int row = RowOrder.row(turn);
      int cell = row * Grid.SIDE;
      visited |= 1 << row;
      pending ^= 1 << row;
      if (HOLDS_A_ROW) {
        spreadAlong(values, units, cell);
      } else {
        ScalarKernel.spreadAlong(values, units, cell);
      }
      if (row < LAST) {
        pending |= spreadAcross(values, units, moves, row, 0);
      }
      if (row > 0) {
        pending |= spreadAcross(values, units, moves, row, 1);
      }
    }
    return visited;
  }

  /**
   * A prefix minimum each way, by jumps of 1, 2, 4 and 8 cells. A jump that wraps round the row
   * takes in the exit at its end, which is forbidden.
   */
  private static void spreadAlong(int[] values, int[] units, int cell) {
    IntVector eastward = IntVector.fromArray(INTS, values, cell + Grid.GUARD);
    IntVector westward = eastward;
    IntVector east = IntVector.fromArray(INTS, units, Moves.EAST * Grid.CELLS + cell);
    IntVector west = IntVector.fromArray(INTS, units, Moves.WEST * Grid.CELLS + cell);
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
    eastward.min(westward).min(across).intoArray(values, cell + Grid.GUARD);
  }

  /** Spreads a row south (0) or north (1). Returns a bit for each row that improved. */
  private static int spreadAcross(int[] values, int[] units, int moves, int row, int north) {
    int cell = row * Grid.SIDE;
    int improved = spreadLanes(values, units, moves, cell, north);
    return HOLDS_A_ROW
        ? improved
        : improved | spreadLanes(values, units, moves, cell + INTS.length(), north);
  }

  private static int spreadLanes(int[] values, int[] units, int moves, int cell, int north) {
    int sign = 1 - 2 * north;
    int row = cell >> 4;
    int next = cell + sign * Grid.SIDE;
    boolean near = straight(values, units, cell, next, Moves.SOUTH + north);
    boolean far = false;
    if (moves > Moves.FIRST_DIAGONAL) {
      near |= mirrored(values, units, cell, next, Moves.FIRST_DIAGONAL + north, sign);
    }
    if (moves > Moves.FIRST_KNIGHT) {
      near |= mirrored(values, units, cell, next, Moves.FIRST_KNIGHT + north, 2 * sign);
      int beyond = next + sign * Grid.SIDE;
      far =
          beyond >= 0
              && beyond < Grid.CELLS
              && mirrored(values, units, cell, beyond, Moves.FIRST_TALL_KNIGHT + north, sign);
    }
    return (near ? 1 << (row + sign) : 0) | (far ? 1 << (row + 2 * sign) : 0);
  }

  private static boolean straight(int[] values, int[] units, int cell, int landing, int move) {
    IntVector offer =
        IntVector.fromArray(INTS, values, cell + Grid.GUARD)
            .add(IntVector.fromArray(INTS, units, move * Grid.CELLS + cell));
    IntVector old = IntVector.fromArray(INTS, values, landing + Grid.GUARD);
    old.min(offer).intoArray(values, landing + Grid.GUARD);
    return offer.lt(old).anyTrue();
  }

  private static boolean mirrored(
      int[] values, int[] units, int cell, int landing, int move, int east) {
    int from = cell + Grid.GUARD;
    int step = move * Grid.CELLS + cell;
    IntVector one =
        IntVector.fromArray(INTS, values, from - east)
            .add(IntVector.fromArray(INTS, units, step - east));
    IntVector other =
        IntVector.fromArray(INTS, values, from + east)
            .add(IntVector.fromArray(INTS, units, step + 2 * Grid.CELLS + east));
    IntVector offer = one.min(other);
    IntVector old = IntVector.fromArray(INTS, values, landing + Grid.GUARD);
    old.min(offer).intoArray(values, landing + Grid.GUARD);
    return offer.lt(old).anyTrue();
  }
}
