package io.github.orienteering4j.internal.search;

import java.util.ArrayDeque;
import java.util.Arrays;

/** A double for each node, infinite until set. Memory and clearing follow the blocks written. */
final class Labels {
  static final double UNREACHED = Double.POSITIVE_INFINITY;

  /** Stands in for every unwritten page, so that reading needs no test. */
  private static final double[] BLANK = new double[Grid.CELLS];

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
    return pages[Grid.block(node)][Grid.cell(node)];
  }

  void set(int node, double value) {
    double[] page = pages[Grid.block(node)];
    if (page == BLANK) {
      page = open(Grid.block(node));
    }
    page[Grid.cell(node)] = value;
  }

  void clear() {
    for (int i = 0; i < written.size(); i++) {
      spare.push(pages[written.get(i)]);
      pages[written.get(i)] = BLANK;
    }
    written.clear();
  }

  private double[] open(int block) {
    double[] page = spare.isEmpty() ? new double[Grid.CELLS] : spare.pop();
    System.arraycopy(BLANK, 0, page, 0, Grid.CELLS);
    pages[block] = page;
    written.add(block);
    return page;
  }
}
