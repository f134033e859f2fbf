package io.github.orienteering4j.internal.jump;

import io.github.orienteering4j.internal.grid.Moves;
import io.github.orienteering4j.internal.storage.PatchCache;
import io.github.orienteering4j.internal.storage.TerrainLayers;
import io.github.orienteering4j.terrain.TerrainMap;

/**
 * The walls of 64 x 64 tiles, in the form that a jump reads: 2.5 bytes a tile. A straight run finds
 * its next stop in one word (after Harabor and Grastien 2014). Immutable.
 */
final class Patch {
  static final int SIDE = PatchCache.SIDE;
  private static final int LAST = SIDE - 1;

  /** For each tile, a bit for each move that can be made from it, and then its dead ends. */
  private final char[] moves = new char[SIDE * SIDE];

  /**
   * For each straight move and each line along it, a bit for each tile at which a run ends or may
   * turn, in the order of travel.
   */
  private final long[] stops = new long[Moves.FIRST_DIAGONAL * SIDE];

  private final int top;
  private final int left;

  /** Reads the patch that a tile is in. */
  Patch(TerrainLayers layers, int tileRow, int tileColumn) {
    top = tileRow & ~LAST;
    left = tileColumn & ~LAST;
    byte[] above = passable(layers, top - 1, left);
    byte[] here = passable(layers, top, left);
    for (int row = 0; row < SIDE; row++) {
      byte[] below = passable(layers, top + row + 1, left);
      for (int column = 0; column < SIDE; column++) {
        note(row, column, here[column + 1] * legalMoves(above, here, below, column + 1));
      }
      above = here;
      here = below;
    }
    for (int move = 0; move < Moves.FIRST_DIAGONAL; move++) {
      markDeadEnds(move);
    }
  }

  /** A 1 or a 0 for each tile of a row, from the one before the patch to the one after. */
  private static byte[] passable(TerrainLayers layers, int row, int left) {
    byte[] passable = new byte[SIDE + 2];
    int end = row < 0 || row >= layers.rows ? 0 : Math.min(left + SIDE + 1, layers.columns);
    for (int column = Math.max(left - 1, 0); column < end; column++) {
      double runnability = layers.runnability().get(row * layers.columns + column);
      passable[column - left + 1] = (byte) (runnability == TerrainMap.IMPASSABLE ? 0 : 1);
    }
    return passable;
  }

  /** In the order of {@link Moves}. */
  private static int legalMoves(byte[] above, byte[] here, byte[] below, int at) {
    int east = here[at + 1];
    int west = here[at - 1];
    int south = below[at];
    int north = above[at];
    return east
        | west << 1
        | south << 2
        | north << 3
        | (south & east & below[at + 1]) << 4
        | (north & east & above[at + 1]) << 5
        | (south & west & below[at - 1]) << 6
        | (north & west & above[at - 1]) << 7;
  }

  private void note(int row, int column, int legal) {
    moves[row * SIDE + column] = (char) legal;
    for (int move = 0; move < Moves.FIRST_DIAGONAL && legal != Turns.ALL; move++) {
      if (Turns.after(move, legal) != 1 << move) {
        stops[line(move, row, column)] |= 1L << place(move, row, column);
      }
    }
  }

  /** Goes through the tiles against a straight move, so that each knows about the one ahead. */
  private void markDeadEnds(int move) {
    int ahead = Moves.rows(move) * SIDE + Moves.columns(move);
    int deadEnd = 1 << (Turns.MOVES + move);
    for (int i = 0; i < moves.length; i++) {
      int tile = ahead > 0 ? moves.length - 1 - i : i;
      if ((moves[tile] >> move & 1) != 0 && place(move, tile / SIDE, tile) < LAST) {
        int next = moves[tile + ahead];
        int turns = Turns.after(move, next & Turns.ALL);
        if (turns == 0 || (turns == 1 << move && (next & deadEnd) != 0)) {
          moves[tile] |= (char) deadEnd;
        }
      }
    }
  }

  private static int line(int move, int row, int column) {
    return move * SIDE + ((move < Moves.SOUTH ? row : column) & LAST);
  }

  /** How far into its patch a tile lies for a straight move. The odd ones go west and north. */
  static int place(int move, int row, int column) {
    return ((move < Moves.SOUTH ? column : row) ^ -(move & 1)) & LAST;
  }

  /** Takes the map's row and column, as do the methods below. */
  boolean contains(int row, int column) {
    return ((row ^ top) | (column ^ left)) < SIDE;
  }

  int legalMoves(int row, int column) {
    return moves[(row & LAST) * SIDE + (column & LAST)] & Turns.ALL;
  }

  /** A bit for each straight move that runs into a wall in this patch, and passes no turn. */
  int deadEnds(int row, int column) {
    return moves[(row & LAST) * SIDE + (column & LAST)] >> Turns.MOVES;
  }

  /** The steps of a straight move from a tile to the first stop, or 64 if none is in this patch. */
  int stepsToStop(int move, int row, int column) {
    return Long.numberOfTrailingZeros(stops[line(move, row, column)] >>> place(move, row, column));
  }

  /** The same, but not counting a stop on the tile itself. */
  int stepsToNextStop(int move, int row, int column) {
    long ahead = stops[line(move, row, column)] >>> place(move, row, column);
    return Long.numberOfTrailingZeros(ahead & ~1L);
  }
}
