package io.github.orienteering4j.internal.search;

import io.github.orienteering4j.internal.grid.Grid;
import io.github.orienteering4j.internal.grid.IntList;
import io.github.orienteering4j.internal.grid.WrittenPages;
import java.util.Arrays;

/** A double for each node, infinite until set. Memory and clearing follow the blocks written. */
final class Labels {
  static final double UNREACHED = Double.POSITIVE_INFINITY;

  private static final double[] BLANK = new double[Grid.CELLS];

  static {
    Arrays.fill(BLANK, UNREACHED);
  }

  private final double[][] pages;
  private final WrittenPages<double[]> written;

  Labels(int blocks) {
    pages = new double[blocks][];
    written = new WrittenPages<>(pages, BLANK);
  }

  double get(int node) {
    return pages[Grid.block(node)][Grid.cell(node)];
  }

  void set(int node, double value) {
    write(Grid.block(node))[Grid.cell(node)] = value;
  }

  /** A page that must not be written to. */
  double[] read(int block) {
    return pages[block];
  }

  double[] write(int block) {
    double[] page = pages[block];
    return page == BLANK ? written.open(block) : page;
  }

  /** The blocks that have been written to. */
  IntList blocks() {
    return written.blocks();
  }

  void clear() {
    written.clear();
  }
}
