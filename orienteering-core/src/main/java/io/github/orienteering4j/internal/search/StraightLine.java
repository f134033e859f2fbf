package io.github.orienteering4j.internal.search;

import io.github.orienteering4j.internal.grid.Grid;

/** The straight line through two nodes. Among equal steps, those nearest to it look natural. */
final class StraightLine {
  private final int row;
  private final int column;
  private final long rows;
  private final long columns;

  StraightLine(Grid grid, int from, int to) {
    row = grid.row(from);
    column = grid.column(from);
    rows = (long) grid.row(to) - row;
    columns = (long) grid.column(to) - column;
  }

  /** Proportional to a tile's distance from the line; 0 everywhere if its two nodes are one. */
  long offset(int tileRow, int tileColumn) {
    return Math.abs((tileRow - row) * columns - (tileColumn - column) * rows);
  }
}
