package io.github.orienteering4j.internal.search;

import java.util.ArrayDeque;
import java.util.Arrays;

/** For each node, the fewest units known to reach a target. Kept in padded pages. */
final class BoundField {
  /** The value of a node that is unreached, or too far for an int. */
  static final int FAR = BoundTable.MAX_STEP_UNITS - 1;

  private static final int[] BLANK = new int[Grid.PADDED_CELLS];

  static {
    Arrays.fill(BLANK, FAR);
  }

  private final int[][] pages;
  private final IntList written = new IntList();
  private final ArrayDeque<int[]> spare = new ArrayDeque<>();

  BoundField(Grid grid) {
    pages = new int[grid.blocks][];
    Arrays.fill(pages, BLANK);
  }

  int get(int node) {
    return pages[Grid.block(node)][Grid.paddedCell(node)];
  }

  /** A page that must not be written to. */
  int[] read(int block) {
    return pages[block];
  }

  int[] write(int block) {
    if (pages[block] == BLANK) {
      int[] page = spare.isEmpty() ? new int[Grid.PADDED_CELLS] : spare.pop();
      System.arraycopy(BLANK, 0, page, 0, Grid.PADDED_CELLS);
      pages[block] = page;
      written.add(block);
    }
    return pages[block];
  }

  /** The blocks that have been written to. */
  IntList blocks() {
    return written;
  }

  void clear() {
    for (int i = 0; i < written.size(); i++) {
      spare.push(pages[written.get(i)]);
      pages[written.get(i)] = BLANK;
    }
    written.clear();
  }
}
