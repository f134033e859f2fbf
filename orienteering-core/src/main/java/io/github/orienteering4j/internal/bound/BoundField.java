package io.github.orienteering4j.internal.bound;

import io.github.orienteering4j.internal.grid.Grid;
import io.github.orienteering4j.internal.grid.IntList;
import io.github.orienteering4j.internal.grid.WrittenPages;
import java.util.Arrays;

/** For each node, the fewest units known to reach a target. Memory follows the blocks written. */
public final class BoundField {
  /**
   * The value of a node that is unreached or too far for an int, and the units of a step that is
   * forbidden or as dear as that. Two of them add up without overflow.
   */
  public static final int FAR = (1 << 30) - 1;

  private static final int[] BLANK = new int[Grid.CELLS];

  static {
    Arrays.fill(BLANK, FAR);
  }

  private final int[][] pages;
  private final WrittenPages<int[]> written;

  BoundField(int blocks) {
    pages = new int[blocks][];
    written = new WrittenPages<>(pages, BLANK);
  }

  public int get(int node) {
    return pages[Grid.block(node)][Grid.cell(node)];
  }

  /** A page that must not be written to. */
  public int[] read(int block) {
    return pages[block];
  }

  int[] write(int block) {
    int[] page = pages[block];
    return page == BLANK ? written.open(block) : page;
  }

  /** The blocks that have been written to. */
  public IntList blocks() {
    return written.blocks();
  }

  void clear() {
    written.clear();
  }
}
