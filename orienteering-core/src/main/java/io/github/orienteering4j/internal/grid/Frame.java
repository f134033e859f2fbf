package io.github.orienteering4j.internal.grid;

import org.jspecify.annotations.Nullable;

/**
 * Where a sweep works on a block: a copy of its values inside a <em>rim</em>, two tiles wide, on
 * which the moves that leave the block land. So no loop over a row tests for an edge, and what lies
 * on the rim afterward is what the block offers its neighbors. Immutable.
 */
public final class Frame {
  private static final int RIM = 2;

  /** What a row to the south adds to an index. */
  public static final int STRIDE = Grid.SIDE + 2 * RIM;

  public static final int LENGTH = STRIDE * STRIDE;

  /** Each is made on first use. Threads that race make equal ones. */
  private static final @Nullable Frame[] BY_CONNECTIVITY = new Frame[3];

  /** The sides and corners that moves cross, numbered as the moves that point at them. */
  public final int sides;

  /**
   * For each side, the <em>spots</em> of the rim: the index here times 256, plus the cell there.
   */
  private final int[][] spots;

  private final int[][] exits;

  /**
   * For each side and row, how many spots lie too far north for its moves, and not too far south.
   */
  private final int[] firstSpots = new int[Moves.FIRST_KNIGHT * Grid.SIDE];

  private final int[] endsOfSpots = new int[firstSpots.length];

  private Frame(int moves) {
    sides = Math.min(moves, Moves.FIRST_KNIGHT);
    spots = new int[sides][];
    exits = new int[sides][];
    for (int side = 0; side < sides; side++) {
      spots[side] = findSpots(Moves.rows(side), Moves.columns(side), Moves.reach(moves));
      exits[side] = findExits(spots[side], moves);
      int reach = moves == Moves.FIRST_DIAGONAL && side < Moves.SOUTH ? 0 : Moves.reach(moves);
      for (int row = 0; row < Grid.SIDE; row++) {
        firstSpots[side * Grid.SIDE + row] = countAbove(spots[side], row - reach);
        endsOfSpots[side * Grid.SIDE + row] = countAbove(spots[side], row + reach + 1);
      }
    }
  }

  private static int countAbove(int[] spots, int row) {
    int count = 0;
    while (count < spots.length && indexOf(spots[count]) < index(row, -RIM)) {
      count++;
    }
    return count;
  }

  private static int[] findSpots(int south, int east, int reach) {
    IntList found = new IntList();
    for (int row = first(south, reach); row < end(south, reach); row++) {
      for (int column = first(east, reach); column < end(east, reach); column++) {
        found.add(index(row, column) * Grid.CELLS + Grid.cell(row, column));
      }
    }
    return found.toArray();
  }

  private static int[] findExits(int[] spots, int moves) {
    IntList steps = new IntList();
    for (int spot : spots) {
      for (int move = 0; move < moves; move++) {
        int row = indexOf(spot) / STRIDE - RIM - Moves.rows(move);
        int column = indexOf(spot) % STRIDE - RIM - Moves.columns(move);
        if ((row | column) >>> 4 == 0) {
          steps.add(Grid.step(Grid.cell(row, column), move));
          steps.add(Grid.step(cellOf(spot), Moves.opposite(move)));
        }
      }
    }
    return steps.toArray();
  }

  private static int first(int direction, int reach) {
    return direction < 0 ? -reach : direction * Grid.SIDE;
  }

  private static int end(int direction, int reach) {
    return first(direction, reach) + (direction == 0 ? Grid.SIDE : reach);
  }

  static Frame of(int moves) {
    Frame frame = BY_CONNECTIVITY[moves / 8];
    if (frame == null) {
      frame = new Frame(moves);
      BY_CONNECTIVITY[moves / 8] = frame;
    }
    return frame;
  }

  /** The index of a position counted from the block's corner. */
  public static int index(int row, int column) {
    return (row + RIM) * STRIDE + column + RIM;
  }

  public static int indexOfCell(int cell) {
    return index(cell >> 4, cell & (Grid.SIDE - 1));
  }

  /** What a move adds to an index. */
  public static int offset(int move) {
    return Moves.rows(move) * STRIDE + Moves.columns(move);
  }

  /** The spots on a side. They must not be written to. */
  public int[] spots(int side) {
    return spots[side];
  }

  /** The first spot on a side that a move from any of some rows can land on. */
  public int firstSpot(int side, int rows) {
    return firstSpots[side * Grid.SIDE + Integer.numberOfTrailingZeros(rows)];
  }

  /** The end of those spots. It is no more than the first if there are none. */
  public int endOfSpots(int side, int rows) {
    return endsOfSpots[side * Grid.SIDE + Integer.SIZE - 1 - Integer.numberOfLeadingZeros(rows)];
  }

  /**
   * For each move that leaves over a side, its {@link Grid#step} and then that of the opposite move
   * in the next block. It must not be written to.
   */
  public int[] exits(int side) {
    return exits[side];
  }

  public static int indexOf(int spot) {
    return spot >>> 8;
  }

  /** The cell of the neighboring block that a spot stands for. */
  public static int cellOf(int spot) {
    return Grid.cell(spot);
  }
}
