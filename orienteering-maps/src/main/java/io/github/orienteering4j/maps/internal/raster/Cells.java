package io.github.orienteering4j.maps.internal.raster;

import io.github.orienteering4j.maps.internal.text.BadInput;
import io.github.orienteering4j.maps.internal.work.Workers;
import java.util.Arrays;
import java.util.function.DoublePredicate;

/** A raster's values row by row, in floats where those hold them exactly. NaN is no data. */
public final class Cells implements CellValues {
  public static final long MAX_CELLS = 500_000_000;

  private final int rows;
  private final int columns;
  private final float[] floats;
  private final double[] doubles;
  private final Scaling scaling;

  public Cells(long rows, long columns, boolean needsDoubles) {
    checkSize("raster", rows, columns, needsDoubles ? Double.BYTES : Float.BYTES);
    this.rows = (int) rows;
    this.columns = (int) columns;
    floats = new float[needsDoubles ? 0 : (int) (rows * columns)];
    doubles = new double[needsDoubles ? (int) (rows * columns) : 0];
    scaling = Scaling.NONE;
  }

  private Cells(Cells stored, Scaling scaling) {
    rows = stored.rows;
    columns = stored.columns;
    floats = stored.floats;
    doubles = stored.doubles;
    this.scaling = scaling;
  }

  /** Refuses a grid that is past the limit or cannot fit in the heap, before memory is taken. */
  public static void checkSize(String what, long rows, long columns, int bytesPerCell) {
    String grid = "a " + what + " of " + rows + " rows and " + columns + " columns";
    if (rows < 1 || columns < 1 || (double) rows * columns > MAX_CELLS) {
      throw new BadInput(grid + " is outside the limits of 1 to 500 million cells");
    }
    long megabytes = (rows * columns * bytesPerCell) >> 20;
    long heap = Runtime.getRuntime().maxMemory() >> 20;
    if (megabytes >= heap) {
      throw new BadInput(
          grid + " needs " + megabytes + " MB, but Java's heap (-Xmx) is " + heap + " MB");
    }
  }

  @Override
  public double get(int row, int column) {
    return scaling.apply(stored(row * columns + column));
  }

  public int rows() {
    return rows;
  }

  public int columns() {
    return columns;
  }

  public double stored(int index) {
    return doubles.length > 0 ? doubles[index] : floats[index];
  }

  public void set(int index, double value) {
    if (doubles.length > 0) {
      doubles[index] = value;
    } else {
      floats[index] = (float) value;
    }
  }

  public void setRun(int row, int firstColumn, double[] values) {
    for (int i = 0; i < values.length; i++) {
      set(row * columns + firstColumn + i, values[i]);
    }
  }

  public void fill(double value) {
    Arrays.fill(floats, (float) value);
    Arrays.fill(doubles, value);
  }

  /** The stored numbers in a window. */
  public Cells copyOf(Window window) {
    Cells part = new Cells(window.rows(), window.columns(), doubles.length > 0);
    for (int row = 0; row < part.rows; row++) {
      int start = (window.top() + row) * columns + window.left();
      for (int column = 0; column < part.columns; column++) {
        part.set(row * part.columns + column, stored(start + column));
      }
    }
    return part;
  }

  /** Turns the cells whose stored number passes a test into no data, on all cores. */
  public void clearIf(DoublePredicate isNoData) {
    Workers.forEach(rows, row -> clearInRow(row, isNoData));
  }

  private void clearInRow(int row, DoublePredicate isNoData) {
    for (int i = row * columns; i < (row + 1) * columns; i++) {
      if (isNoData.test(stored(i))) {
        set(i, Double.NaN);
      }
    }
  }

  void flip(boolean reverseRows, boolean reverseColumns) {
    for (int row = 0; (reverseRows || reverseColumns) && row < rows; row++) {
      int mirrorRow = reverseRows ? rows - 1 - row : row;
      for (int column = 0; column < columns; column++) {
        int index = row * columns + column;
        int mirror = mirrorRow * columns + (reverseColumns ? columns - 1 - column : column);
        if (index < mirror) {
          double value = stored(index);
          set(index, stored(mirror));
          set(mirror, value);
        }
      }
    }
  }

  /** A view that scales on reading, so that scaled integers need no doubles. */
  Cells scaled(Scaling by) {
    return new Cells(this, by);
  }
}
