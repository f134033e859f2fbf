package io.github.orienteering4j.internal.search;

import io.github.orienteering4j.terrain.Tile;

/**
 * Numbers a map's tiles block by block. A <em>node</em> is {@code block * 256 + cell}, where the
 * cell counts row by row within the block. A ring of empty blocks surrounds the map, so every move
 * from a real tile lands on some node and no loop tests for the edge.
 */
final class Grid {
  static final int SIDE = 16;
  static final int CELLS = SIDE * SIDE;

  /** A padded page holds a block and the two rings of tiles around it that a move can reach. */
  static final int PAD = 2;

  static final int PADDED_SIDE = SIDE + 2 * PAD;
  static final int PADDED_CELLS = PADDED_SIDE * PADDED_SIDE;

  final int rows;
  final int columns;
  final int moves;
  final int blockColumns;
  final int blocks;

  /** What to add to a node to make a move, at {@code cell * moves + move}. */
  final int[] nodeOffsets;

  Grid(int rows, int columns, int moves) {
    this.rows = rows;
    this.columns = columns;
    this.moves = moves;
    blockColumns = (columns + SIDE - 1) / SIDE + 2;
    blocks = ((rows + SIDE - 1) / SIDE + 2) * blockColumns;
    nodeOffsets = new int[CELLS * moves];
    int origin = node(0, 0);
    for (int cell = 0; cell < CELLS; cell++) {
      for (int move = 0; move < moves; move++) {
        int landing = node(cell / SIDE + Moves.rows(move), cell % SIDE + Moves.columns(move));
        nodeOffsets[cell * moves + move] = landing - (origin + cell);
      }
    }
  }

  static int block(int node) {
    return node >>> 8;
  }

  static int cell(int node) {
    return node & (CELLS - 1);
  }

  /** The index in a padded page of a position counted from the block's corner. */
  static int padded(int row, int column) {
    return (row + PAD) * PADDED_SIDE + column + PAD;
  }

  static int paddedCell(int node) {
    return padded((node >>> 4) & (SIDE - 1), node & (SIDE - 1));
  }

  static int paddedOffset(int move) {
    return Moves.rows(move) * PADDED_SIDE + Moves.columns(move);
  }

  int node(int row, int column) {
    int block = ((row >> 4) + 1) * blockColumns + (column >> 4) + 1;
    return block * CELLS + (row & (SIDE - 1)) * SIDE + (column & (SIDE - 1));
  }

  int node(Tile tile) {
    return node(tile.row(), tile.column());
  }

  int row(int node) {
    return (block(node) / blockColumns - 1) * SIDE + cell(node) / SIDE;
  }

  int column(int node) {
    return (block(node) % blockColumns - 1) * SIDE + cell(node) % SIDE;
  }

  Tile tile(int node) {
    return new Tile(row(node), column(node));
  }

  int neighbor(int node, int move) {
    return node + nodeOffsets[cell(node) * moves + move];
  }

  /** The number of steps between two nodes with four neighbors and nothing in the way. */
  int manhattanSteps(int a, int b) {
    return Math.abs(row(a) - row(b)) + Math.abs(column(a) - column(b));
  }
}
