package io.github.orienteering4j.internal.search;

/** The straight line through two nodes. Among equal steps, those nearest to it look natural. */
final class Line {
  private final Grid grid;
  private final int row;
  private final int column;
  private final long rows;
  private final long columns;

  Line(Grid grid, int from, int to) {
    this.grid = grid;
    row = grid.row(from);
    column = grid.column(from);
    rows = (long) grid.row(to) - row;
    columns = (long) grid.column(to) - column;
  }

  /** Proportional to a node's distance from the line; 0 everywhere if its two nodes are one. */
  long offset(int node) {
    return Math.abs((grid.row(node) - row) * columns - (grid.column(node) - column) * rows);
  }
}
