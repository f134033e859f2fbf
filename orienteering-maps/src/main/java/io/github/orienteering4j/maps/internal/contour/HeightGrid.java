package io.github.orienteering4j.maps.internal.contour;

import io.github.orienteering4j.maps.internal.geo.Box;
import io.github.orienteering4j.maps.internal.geo.Xy;
import io.github.orienteering4j.terrain.TerrainMap;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Heights on the nodes of a square grid on paper. The first node is at the corner.
 *
 * @param values row by row
 */
@SuppressWarnings("ArrayRecordComponent")
record HeightGrid(Xy cornerMm, double cellMm, int rows, int columns, float[] values) {
  static HeightGrid covering(Box box, double cellMm) {
    int rows = (int) (box.height() / cellMm) + 3;
    int columns = (int) (box.width() / cellMm) + 3;
    return new HeightGrid(
        new Xy(box.left(), box.top()), cellMm, rows, columns, new float[rows * columns]);
  }

  /**
   * A curve through the nodes whose slope has no jumps, at the nodes of a finer grid. Beyond this
   * grid it is level. The layer is for one thread that asks row by row.
   */
  TerrainMap.Layer onGrid(Xy firstMm, double stepMm, int count) {
    double[] xs =
        IntStream.range(0, count)
            .mapToDouble(i -> clamped(firstMm.x() + i * stepMm - cornerMm.x(), columns))
            .toArray();
    IntFunction<double[]> line =
        row ->
            Arrays.stream(xs)
                .map(x -> alongRow(Math.max(0, Math.min(rows - 1, row)), (int) x, x - (int) x))
                .toArray();
    return new TerrainMap.Layer() {
      private final double[][] lines = new double[4][];
      private int fineRow = -1;
      private int row = -2;
      private double share;

      @Override
      public double at(int newFineRow, int column) {
        if (newFineRow != fineRow) {
          double y = clamped(firstMm.y() + newFineRow * stepMm - cornerMm.y(), rows);
          int moved = (int) y - row;
          row = (int) y;
          Arrays.setAll(
              lines,
              i ->
                  fineRow >= 0 && moved >= 0 && i + moved < lines.length
                      ? lines[i + moved]
                      : line.apply(row + i - 1));
          share = y - row;
          fineRow = newFineRow;
        }
        return curve(lines[0][column], lines[1][column], lines[2][column], lines[3][column], share);
      }
    };
  }

  private double clamped(double mm, int nodes) {
    return Math.max(0, Math.min(nodes - 1, mm / cellMm));
  }

  private double alongRow(int row, int column, double share) {
    int first = row * columns;
    return curve(
        values[first + Math.max(0, column - 1)],
        values[first + column],
        values[first + Math.min(columns - 1, column + 1)],
        values[first + Math.min(columns - 1, column + 2)],
        share);
  }

  /** The Catmull-Rom spline between the middle two of four values. */
  private static double curve(double a, double b, double c, double d, double t) {
    return b + t / 2 * (c - a + t * (2 * a - 5 * b + 4 * c - d + t * (3 * (b - c) + d - a)));
  }
}
