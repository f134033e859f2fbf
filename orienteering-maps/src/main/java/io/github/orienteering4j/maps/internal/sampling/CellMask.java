package io.github.orienteering4j.maps.internal.sampling;

import io.github.orienteering4j.maps.internal.geo.Box;
import io.github.orienteering4j.maps.internal.geo.GridFrame;
import io.github.orienteering4j.maps.internal.geo.Xy;
import io.github.orienteering4j.maps.internal.raster.CellValues;
import io.github.orienteering4j.terrain.Tile;
import java.util.BitSet;
import java.util.function.DoublePredicate;
import org.jspecify.annotations.Nullable;

/**
 * Which cells of a raster are passable and which are not. Only those under a terrain are known, and
 * the rest are neither. Filled by {@link Barriers}, then only read.
 */
public final class CellMask {
  private final GridFrame frame;
  private final @Nullable BitSet[] passableByRow;
  private final @Nullable BitSet[] impassableByRow;

  /** The columns after which the raster repeats, or 0 if it does not go around the globe. */
  private final int period;

  private boolean hasImpassableCells;

  /** A row's bits start at this column and wrap around, so a wide raster costs no more. */
  private final int firstColumn;

  CellMask(GridFrame frame, int firstColumn) {
    this.firstColumn = firstColumn;
    this.frame = frame;
    period = frame.columnsRoundTheGlobe();
    passableByRow = new BitSet[frame.rows()];
    impassableByRow = new BitSet[frame.rows()];
  }

  public GridFrame frame() {
    return frame;
  }

  public boolean hasImpassableCells() {
    return hasImpassableCells;
  }

  public boolean isPassable(int row, int column) {
    return isSet(passableByRow, row, column);
  }

  /** Whether a line between cell coordinates starts on passable ground but meets impassable. */
  public boolean separates(Xy from, Xy to) {
    double x = from.x() + TileCenters.ROUNDING;
    double y = from.y() + TileCenters.ROUNDING;
    return isPassableAt(x, y)
        && !Double.isNaN(
            firstHit(x, y, to.x() + TileCenters.ROUNDING, to.y() + TileCenters.ROUNDING));
  }

  /** The cell that a sampler reads at these cell coordinates, or the nearest one. */
  public Tile cellAt(Xy at) {
    return frame.tile(
        new Xy(
            Math.max(0, wrapped((int) (at.x() + TileCenters.ROUNDING))),
            Math.max(0, at.y() + TileCenters.ROUNDING)));
  }

  boolean isPassableAt(double x, double y) {
    return x >= 0 && y >= 0 && isPassable((int) y, (int) x);
  }

  /** Learns the cells in a box of cell coordinates, and tells whether any is impassable. */
  boolean read(Box box, CellValues cells, DoublePredicate isImpassable) {
    int left = (int) Math.floor(period > 0 ? box.left() : Math.max(0, box.left()));
    int right = (int) Math.floor(Math.min(box.right(), left + frame.columns() - 1.0));
    right = period > 0 ? right : Math.min(right, frame.columns() - 1);
    int bottom = (int) Math.floor(Math.min(box.bottom(), frame.rows() - 1));
    boolean found = false;
    for (int row = (int) Math.max(0, box.top()); row <= bottom; row++) {
      BitSet passable = rowOf(passableByRow, row);
      BitSet impassable = rowOf(impassableByRow, row);
      for (int x = left; x <= right; x++) {
        int column = wrapped(x);
        boolean blocked = isImpassable.test(cells.get(row, column));
        (blocked ? impassable : passable).set(bitOf(column));
        found |= blocked;
      }
    }
    hasImpassableCells |= found;
    return found;
  }

  /**
   * The share of a line at which it first enters an impassable cell, or NaN if it enters none. The
   * walk goes from cell to cell by their sides, so it cannot slip between two that touch corners.
   */
  double firstHit(double fromX, double fromY, double toX, double toY) {
    double turnsAway = turnsBetween(fromX, toX);
    double width = Math.abs(toX - turnsAway - fromX);
    double height = Math.abs(toY - fromY);
    int column = (int) Math.floor(fromX);
    int row = (int) Math.floor(fromY);
    int lastColumn = (int) (Math.floor(toX) - turnsAway);
    int lastRow = (int) Math.floor(toY);
    while (column != lastColumn || row != lastRow) {
      double toSide = shareToNextCell(fromX, column, lastColumn, width);
      double toEnd = shareToNextCell(fromY, row, lastRow, height);
      if (toSide < toEnd || row == lastRow) {
        column += column < lastColumn ? 1 : -1;
      } else {
        row += row < lastRow ? 1 : -1;
      }
      if (isSet(impassableByRow, row, column)) {
        return Math.min(toSide, toEnd);
      }
    }
    return Double.NaN;
  }

  /** The columns of whole turns around the globe that make one x seem far from another. */
  double turnsBetween(double fromX, double toX) {
    return period > 0 ? period * Math.rint((toX - fromX) / period) : 0;
  }

  private static double shareToNextCell(double from, int cell, int lastCell, double length) {
    if (cell == lastCell) {
      return Double.POSITIVE_INFINITY;
    }
    return (cell < lastCell ? cell + 1 - from : from - cell) / length;
  }

  private int wrapped(int column) {
    return period > 0 ? Math.floorMod(column, period) : column;
  }

  private boolean isSet(@Nullable BitSet[] byRow, int row, int column) {
    BitSet bits = row >= 0 && row < byRow.length ? byRow[row] : null;
    int index = wrapped(column);
    return bits != null && index >= 0 && index < frame.columns() && bits.get(bitOf(index));
  }

  private int bitOf(int column) {
    return column - firstColumn + (column < firstColumn ? frame.columns() : 0);
  }

  private static BitSet rowOf(@Nullable BitSet[] byRow, int row) {
    BitSet bits = byRow[row];
    if (bits == null) {
      bits = new BitSet();
      byRow[row] = bits;
    }
    return bits;
  }
}
