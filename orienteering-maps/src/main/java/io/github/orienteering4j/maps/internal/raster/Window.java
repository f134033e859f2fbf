package io.github.orienteering4j.maps.internal.raster;

import io.github.orienteering4j.maps.internal.geo.GridFrame;
import io.github.orienteering4j.maps.internal.text.BadInput;
import java.util.ArrayList;
import java.util.List;

/** A rectangle of whole cells. */
public record Window(int top, int left, int rows, int columns) {
  /** Enough for the whole globe in cells of 10 m. */
  private static final int MAX_SIDE = 5_000_000;

  /** Refuses a raster that could not even be read in windows. */
  public static void checkRasterSize(long rows, long columns) {
    if (Math.min(rows, columns) < 1) {
      Cells.checkSize("raster", rows, columns, 0);
    }
    if (Math.max(rows, columns) > MAX_SIDE && (double) rows * columns > Cells.MAX_CELLS) {
      throw new BadInput(
          ("a raster of " + rows + " rows and " + columns + " columns is outside the limits of")
              + " 1 to 500 million cells, or 5 million rows and columns if it is read in parts");
    }
  }

  static Window of(GridFrame frame) {
    return new Window(0, 0, frame.rows(), frame.columns());
  }

  /** The first row below the window. */
  public int bottom() {
    return top + rows;
  }

  /** The first column right of the window. */
  public int right() {
    return left + columns;
  }

  public long cellCount() {
    return (long) rows * columns;
  }

  boolean contains(int row, int column) {
    return row >= top && row < bottom() && column >= left && column < right();
  }

  /** The cells that are in both, which may be none. */
  public Window within(Window other) {
    int firstRow = Math.max(top, other.top);
    int firstColumn = Math.max(left, other.left);
    return new Window(
        firstRow,
        firstColumn,
        Math.max(0, Math.min(bottom(), other.bottom()) - firstRow),
        Math.max(0, Math.min(right(), other.right()) - firstColumn));
  }

  /** Cuts it into bands of whole rows, each of at most so many cells unless it is a single row. */
  public List<Window> bands(long maxCells) {
    int height = (int) Math.max(1, Math.min(rows, maxCells / Math.max(1, columns)));
    List<Window> bands = new ArrayList<>();
    for (int row = top; row < bottom() && columns > 0; row += height) {
      bands.add(new Window(row, left, Math.min(height, bottom() - row), columns));
    }
    return bands;
  }
}
