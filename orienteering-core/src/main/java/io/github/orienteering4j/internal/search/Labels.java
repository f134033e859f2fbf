package io.github.orienteering4j.internal.search;

import java.util.ArrayDeque;
import java.util.Arrays;

/**
 * A non-negative double for each node, infinite until set, kept as its bits. Memory and clearing
 * follow the blocks written.
 */
final class Labels {
  static final double UNREACHED = Double.POSITIVE_INFINITY;

  /** Stands in for every unwritten page, so that reading needs no test. */
  private static final long[] BLANK = new long[Grid.CELLS];

  static {
    Arrays.fill(BLANK, Double.doubleToRawLongBits(UNREACHED));
  }

  private final long[][] pages;
  private final IntList written = new IntList();
  private final ArrayDeque<long[]> spare = new ArrayDeque<>();

  Labels(Grid grid) {
    pages = new long[grid.blocks][];
    Arrays.fill(pages, BLANK);
  }

  double get(int node) {
    return Double.longBitsToDouble(key(node));
  }

  long key(int node) {
    return pages[Grid.block(node)][Grid.cell(node)];
  }

  void set(int node, double value) {
    writable(Grid.block(node))[Grid.cell(node)] = Double.doubleToRawLongBits(value);
  }

  /** Keeps the lesser of a label and a key, and tells whether that is the key. */
  boolean lower(int node, long key) {
    long[] page = writable(Grid.block(node));
    boolean lower = key < page[Grid.cell(node)];
    if (lower) {
      page[Grid.cell(node)] = key;
    }
    return lower;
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

  private long[] writable(int block) {
    long[] page = pages[block];
    return page == BLANK ? open(block) : page;
  }

  private long[] open(int block) {
    long[] page = spare.isEmpty() ? new long[Grid.CELLS] : spare.pop();
    System.arraycopy(BLANK, 0, page, 0, Grid.CELLS);
    pages[block] = page;
    written.add(block);
    return page;
  }
}
