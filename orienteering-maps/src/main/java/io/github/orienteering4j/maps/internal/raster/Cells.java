package io.github.orienteering4j.maps.internal.raster;

import io.github.orienteering4j.maps.internal.text.BadInput;

/** A raster's values row by row, in floats where those hold them exactly. NaN is no data. */
public final class Cells {
  private static final long MAX_CELLS = 500_000_000;

  private final int columns;
  private final float[] floats;
  private final double[] doubles;

  Cells(long rows, long columns, boolean needsDoubles) {
    checkSize("raster", rows, columns, needsDoubles ? Double.BYTES : Float.BYTES);
    this.columns = (int) columns;
    floats = new float[needsDoubles ? 0 : (int) (rows * columns)];
    doubles = new double[needsDoubles ? (int) (rows * columns) : 0];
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

  public double get(int row, int column) {
    int index = row * columns + column;
    return doubles.length > 0 ? doubles[index] : floats[index];
  }

  void set(int index, double value) {
    if (doubles.length > 0) {
      doubles[index] = value;
    } else {
      floats[index] = (float) value;
    }
  }
}
