package io.github.orienteering4j.internal.search;

/**
 * Spreads values through one padded page until no step improves any, row by row and without a
 * branch on a value. What spills over the block's edge is left in the padding.
 */
final class BlockRelaxer {
  private static final int ALL_ROWS = (1 << Grid.SIDE) - 1;
  private static final int LAST = Grid.SIDE - 1;

  private BlockRelaxer() {}

  /** Relaxes a page, given one bit for each row that has changed since it was last relaxed. */
  static void relax(int[] page, int[] units, int moves, int changedRows) {
    int toSpread = changedRows;
    int toPushSouth = changedRows;
    int toPushNorth = changedRows;
    boolean south = true;
    while ((toPushSouth | toPushNorth) != 0) {
      south = south ? toPushSouth != 0 : toPushNorth == 0;
      int row;
      if (south) {
        row = Integer.numberOfTrailingZeros(toPushSouth);
        toPushSouth ^= 1 << row;
      } else {
        row = 31 - Integer.numberOfLeadingZeros(toPushNorth);
        toPushNorth ^= 1 << row;
      }
      if ((toSpread & (1 << row)) != 0) {
        toSpread ^= 1 << row;
        spreadAlongRow(page, units, row);
      }
      int changed = pushToOtherRows(page, units, moves, row, south);
      toSpread |= changed;
      toPushSouth |= changed;
      toPushNorth |= changed;
    }
  }

  /** One pass east and one west, interleaved because each is a chain of dependent operations. */
  private static void spreadAlongRow(int[] page, int[] units, int row) {
    int first = Grid.padded(row, 0);
    int east = Moves.EAST * Grid.CELLS + row * Grid.SIDE;
    int west = Moves.WEST * Grid.CELLS + row * Grid.SIDE;
    int eastward = page[first];
    int westward = page[first + LAST];
    for (int i = 0; i < Grid.SIDE; i++) {
      eastward = Math.min(page[first + i + 1], eastward + units[east + i]);
      page[first + i + 1] = eastward;
      westward = Math.min(page[first + LAST - 1 - i], westward + units[west + LAST - i]);
      page[first + LAST - 1 - i] = westward;
    }
  }

  /** Returns one bit for each row of the block that improved. */
  private static int pushToOtherRows(int[] page, int[] units, int moves, int row, boolean south) {
    int changed = 0;
    int from = Grid.padded(row, 0);
    for (int move = south ? Moves.FIRST_SOUTHWARD : Moves.FIRST_NORTHWARD;
        move < moves;
        move += 2) {
      int step = move * Grid.CELLS + row * Grid.SIDE;
      // A shift by -1 or -2 wraps to the top bits, which the mask drops.
      changed |=
          push(page, from, from + Grid.paddedOffset(move), units, step) << (row + Moves.rows(move));
    }
    return changed & ALL_ROWS;
  }

  /** Returns 1 if any value improved, else 0. */
  private static int push(int[] page, int from, int to, int[] units, int step) {
    int gains = 0;
    for (int i = 0; i < Grid.SIDE; i++) {
      int old = page[to + i];
      int gain = page[from + i] + units[step + i] - old;
      page[to + i] = old + (gain & (gain >> 31));
      gains |= gain;
    }
    return gains >>> 31;
  }
}
