package io.github.orienteering4j.internal.search;

import io.github.orienteering4j.internal.grid.Grid;
import io.github.orienteering4j.internal.grid.IntList;
import java.util.ArrayDeque;
import java.util.Arrays;

/** A double for each node, infinite until set. Memory and clearing follow the blocks written. */
final class Labels {
  static final double UNREACHED = Double.POSITIVE_INFINITY;

  /** Stands in for every unwritten page, so that reading needs no test. */
  private static final double[] BLANK = new double[Grid.VALUE_PAGE_LENGTH];

  static {
    Arrays.fill(BLANK, UNREACHED);
  }

  private final double[][] pages;
  private final IntList written = new IntList();
  private final ArrayDeque<double[]> spare = new ArrayDeque<>();

  Labels(Grid grid) {
    pages = new double[grid.blocks][];
    Arrays.fill(pages, BLANK);
  }

  double get(int node) {
    return pages[Grid.block(node)][Grid.slot(node)];
  }

  void set(int node, double value) {
    write(Grid.block(node))[Grid.slot(node)] = value;
  }

  /** A page that must not be written to. */
  double[] read(int block) {
    return pages[block];
  }

  double[] write(int block) {
    double[] page = pages[block];
    return page == BLANK ? open(block) : page;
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

  private double[] open(int block) {
    double[] page = spare.isEmpty() ? new double[BLANK.length] : spare.pop();
    System.arraycopy(BLANK, 0, page, 0, BLANK.length);
    pages[block] = page;
    written.add(block);
    return page;
  }
}
