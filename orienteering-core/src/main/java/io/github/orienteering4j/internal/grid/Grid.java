package io.github.orienteering4j.internal.grid;

import io.github.orienteering4j.terrain.Tile;
import java.util.Collection;

/**
 * Numbers a map's tiles block by block. A <em>node</em> is {@code block * 256 + cell}, where the
 * cell counts row by row within the block. A ring of empty blocks surrounds the map, so every move
 * from a real tile lands on some node and no loop tests for the edge.
 */
public final class Grid {
  public static final int SIDE = 16;
  public static final int CELLS = SIDE * SIDE;

  /** A bit for each row of a block. */
  public static final int ALL_ROWS = (1 << SIDE) - 1;

  public final int rows;
  public final int columns;
  public final int moves;
  public final int blocks;
  public final Frame frame;

  /** The length of a page of steps, which has each move from each cell at its {@link #step}. */
  public final int pageLength;

  private final int blockColumns;
  private final int mapBlocks;

  /** A product and a shift divide a block's number by the above, exactly and much faster. */
  private final long reciprocal;

  private final int reciprocalShift;

  /** What to add to a node to make a move, at {@code cell * moves + move}. */
  private final int[] nodeOffsets;

  public Grid(int rows, int columns, int moves) {
    this.rows = rows;
    this.columns = columns;
    this.moves = moves;
    blockColumns = (columns + SIDE - 1) / SIDE + 2;
    blocks = ((rows + SIDE - 1) / SIDE + 2) * blockColumns;
    mapBlocks = (blocks / blockColumns - 2) * (blockColumns - 2);
    reciprocalShift = 2 * Integer.SIZE - 8 - Integer.numberOfLeadingZeros(blockColumns);
    reciprocal = (1L << reciprocalShift) / blockColumns + 1;
    frame = Frame.of(moves);
    pageLength = moves * CELLS;
    nodeOffsets = new int[CELLS * moves];
    int origin = node(0, 0);
    for (int cell = 0; cell < CELLS; cell++) {
      for (int move = 0; move < moves; move++) {
        int landing = node(cell / SIDE + Moves.rows(move), cell % SIDE + Moves.columns(move));
        nodeOffsets[cell * moves + move] = landing - (origin + cell);
      }
    }
  }

  public static int block(int node) {
    return node >>> 8;
  }

  public static int cell(int node) {
    return node & (CELLS - 1);
  }

  /** The cell at a row and column, of the map or counted from any block's corner. */
  public static int cell(int row, int column) {
    return (row & (SIDE - 1)) * SIDE + (column & (SIDE - 1));
  }

  /** Whether the eight tiles round a node are in its block. */
  public static boolean isInsideBlock(int node) {
    // Only the first and the last row or column come out as 0.
    return Math.min((node + 1) & (SIDE - 2), (node + SIDE) & (CELLS - 2 * SIDE)) != 0;
  }

  /** Where the page of a node's block has a move of that node. */
  public static int step(int node, int move) {
    return move * CELLS + cell(node);
  }

  public int node(int row, int column) {
    int block = ((row >> 4) + 1) * blockColumns + (column >> 4) + 1;
    return block * CELLS + cell(row, column);
  }

  public int node(Tile tile) {
    return node(tile.row(), tile.column());
  }

  public int row(int node) {
    return (blockRow(node) - 1) * SIDE + (cell(node) >> 4);
  }

  public int column(int node) {
    return (block(node) - blockRow(node) * blockColumns - 1) * SIDE + (node & (SIDE - 1));
  }

  private int blockRow(int node) {
    return (int) ((block(node) * reciprocal) >>> reciprocalShift);
  }

  /** The block across a side or corner, which is numbered as the move that points at it. */
  public int nextBlock(int block, int side) {
    return block + Moves.rows(side) * blockColumns + Moves.columns(side);
  }

  public boolean contains(int row, int column) {
    return (row | column | (rows - 1 - row) | (columns - 1 - column)) >= 0;
  }

  /** False for the ring of empty blocks. */
  public boolean isOnMap(int block) {
    return contains(row(block * CELLS), column(block * CELLS));
  }

  /** How many blocks hold tiles of the map. */
  public int mapBlocks() {
    return mapBlocks;
  }

  /** One of the blocks that hold tiles of the map, counted row by row. */
  public int mapBlock(int index) {
    return (index / (blockColumns - 2) + 1) * blockColumns + index % (blockColumns - 2) + 1;
  }

  /** The blocks that list a move which passes one of some tiles. A block may come many times. */
  public IntList blocksAround(Collection<Tile> tiles) {
    IntList found = new IntList();
    int reach = Moves.reach(moves);
    for (Tile tile : tiles) {
      int last = -1;
      for (int corner = 0; corner < 4; corner++) {
        int row = tile.row() + (corner < 2 ? -reach : reach);
        int block = block(node(row, tile.column() + (corner % 2 == 0 ? -reach : reach)));
        if (block != last) {
          found.add(block);
        }
        last = block;
      }
    }
    return found;
  }

  public Tile tile(int node) {
    return new Tile(row(node), column(node));
  }

  /** The tiles of some nodes, in their order or the opposite one. */
  public TilePath path(IntList nodes, boolean reversed) {
    int[] numbers = new int[2 * nodes.size()];
    for (int i = 0; i < nodes.size(); i++) {
      int node = nodes.get(reversed ? nodes.size() - 1 - i : i);
      numbers[2 * i] = row(node);
      numbers[2 * i + 1] = column(node);
    }
    return new TilePath(numbers);
  }

  public int neighbor(int node, int move) {
    return node + nodeOffsets[cell(node) * moves + move];
  }

  /** The number of steps between two nodes with four neighbors and nothing in the way. */
  public int manhattanSteps(int a, int b) {
    return Math.abs(row(a) - row(b)) + Math.abs(column(a) - column(b));
  }
}
