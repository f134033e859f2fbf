package io.github.orienteering4j.internal.search;

import io.github.orienteering4j.terrain.Tile;

/** The straight line through two tiles. Among equal steps, those nearest to it look natural. */
public final class StraightLine {
  static final StraightLine NONE = new StraightLine(new Tile(0, 0), new Tile(0, 0));

  private final int row;
  private final int column;
  private final long rows;
  private final long columns;

  public StraightLine(Tile from, Tile to) {
    row = from.row();
    column = from.column();
    rows = (long) to.row() - row;
    columns = (long) to.column() - column;
  }

  /** Proportional to a tile's distance from the line; 0 everywhere if its two tiles are one. */
  public long offset(int tileRow, int tileColumn) {
    return Math.abs((tileRow - row) * columns - (tileColumn - column) * rows);
  }
}
