package io.github.orienteering4j.internal.jump;

import io.github.orienteering4j.internal.grid.Moves;

/**
 * The pruning rules of jump point search where no corner may be cut (Harabor and Grastien 2012). Of
 * all shortest ways it follows only those that go diagonally as early as they can. Such a way keeps
 * to the two sides of a diagonal, and leaves a straight run only round the end of a wall.
 */
final class Turns {
  static final int MOVES = Moves.FIRST_KNIGHT;

  // Sets of moves, with a bit for each.
  static final int ALL = (1 << MOVES) - 1;
  static final int STRAIGHT = (1 << Moves.FIRST_DIAGONAL) - 1;

  /** Stands for the move that reached the start. */
  static final int NO_MOVE = MOVES;

  private static final byte[] TABLE = new byte[(NO_MOVE + 1) << MOVES];

  static {
    for (int i = 0; i < TABLE.length; i++) {
      int legal = i & ALL;
      TABLE[i] = (byte) (legal & worthTrying(i >> MOVES, legal));
    }
  }

  private Turns() {}

  /** The moves to go on by after a move, given a bit for each that is legal from the tile. */
  static int after(int move, int legalMoves) {
    return TABLE[move << MOVES | legalMoves] & ALL;
  }

  private static int worthTrying(int move, int legal) {
    if (move == NO_MOVE) {
      return legal;
    }
    int south = Moves.rows(move);
    int east = Moves.columns(move);
    if (move >= Moves.FIRST_DIAGONAL) {
      return bit(south, east) | bit(south, 0) | bit(0, east);
    }
    int moves = 1 << move;
    for (int side = -1; side <= 1; side += 2) {
      int rows = side * east;
      int columns = side * south;
      if ((legal & bit(rows - south, columns - east)) == 0) {
        moves |= bit(rows, columns) | bit(rows + south, columns + east);
      }
    }
    return moves;
  }

  private static int bit(int rows, int columns) {
    return 1 << Moves.find(MOVES, rows, columns);
  }
}
