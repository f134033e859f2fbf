package io.github.orienteering4j.internal.search;

/** The padding on one side or corner of a page, and the cells of the next block that it mirrors. */
final class Border {
  final int blockOffset;

  /** Indexes into this block's padded page. */
  private final int[] outer;

  /** The same tiles in the neighbor's padded page. */
  final int[] inner;

  /** For each tile, the bit of its row in the neighbor. */
  private final int[] rowBits;

  private Border(Grid grid, int side) {
    int south = Moves.rows(side);
    int east = Moves.columns(side);
    int reach = Moves.reach(grid.moves);
    int height = south == 0 ? Grid.SIDE : reach;
    int width = east == 0 ? Grid.SIDE : reach;
    blockOffset = south * grid.blockColumns + east;
    outer = new int[height * width];
    inner = new int[height * width];
    rowBits = new int[height * width];
    for (int i = 0; i < outer.length; i++) {
      int row = (south < 0 ? Grid.SIDE - reach : 0) + i / width;
      int column = (east < 0 ? Grid.SIDE - reach : 0) + i % width;
      inner[i] = Grid.padded(row, column);
      outer[i] = Grid.padded(row + south * Grid.SIDE, column + east * Grid.SIDE);
      rowBits[i] = 1 << row;
    }
  }

  /** One bit for each tile whose value in the padding beats the neighbor's own. */
  int improvements(int[] page, int[] theirs) {
    int improved = 0;
    for (int bits = (int) ((1L << outer.length) - 1); bits != 0; bits &= bits - 1) {
      int i = Integer.numberOfTrailingZeros(bits);
      improved |= ((page[outer[i]] - theirs[inner[i]]) >>> 31) << i;
    }
    return improved;
  }

  /** Hands the improved values over, and returns a bit for each of the neighbor's rows changed. */
  int copy(int improved, int[] page, int[] theirs) {
    int rows = 0;
    for (int bits = improved; bits != 0; bits &= bits - 1) {
      int i = Integer.numberOfTrailingZeros(bits);
      theirs[inner[i]] = page[outer[i]];
      rows |= rowBits[i];
    }
    return rows;
  }

  /** The four sides, and the four corners if a move can cross them. */
  static Border[] allOf(Grid grid) {
    Border[] borders = new Border[Math.min(grid.moves, Moves.FIRST_KNIGHT)];
    for (int side = 0; side < borders.length; side++) {
      borders[side] = new Border(grid, side);
    }
    return borders;
  }
}
