package io.github.orienteering4j.maps.internal.raster;

import io.github.orienteering4j.maps.internal.geo.GridFrame;
import io.github.orienteering4j.maps.internal.geo.Xy;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;

/** A raster's values at the cell centers of another grid. Fastest row by row. For one thread. */
public final class Sampler {
  /** Over so few cells, a change of projection is as good as linear. */
  private static final int STRIDE = 16;

  /** A position this near a cell's center or edge is on it, so equal grids match exactly. */
  private static final double ROUNDING = 1e-6;

  private final RasterData source;
  private final DoubleUnaryOperator clean;
  private final UnaryOperator<Xy> toSource;
  private final double[] xs;
  private final double[] ys;
  private int currentRow = -1;

  /** Each value of the source goes through {@code clean} before it is used. */
  public Sampler(RasterData source, DoubleUnaryOperator clean, GridFrame target) {
    this.source = source;
    this.clean = clean;
    toSource = target.cellsTo(source.frame());
    xs = new double[target.columns()];
    ys = new double[target.columns()];
  }

  /** The value of the cell that the center falls in; NaN outside. */
  public double nearest(int row, int column) {
    locate(row);
    return valueAt(xs[column] + ROUNDING, ys[column] + ROUNDING);
  }

  /** NaN where {@link #nearest} is. Next to a gap or edge, the other cells share its weight. */
  public double bilinear(int row, int column) {
    double nearest = nearest(row, column);
    double left = Math.floor(xs[column] - 0.5);
    double top = Math.floor(ys[column] - 0.5);
    double right = xs[column] - 0.5 - left;
    double lower = ys[column] - 0.5 - top;
    double sum = 0;
    double weights = 0;
    for (int i = 0; i < 4; i++) {
      double weight = (i % 2 == 0 ? 1 - right : right) * (i < 2 ? 1 - lower : lower);
      double value = weight > ROUNDING ? valueAt(left + (i & 1), top + (i >> 1)) : Double.NaN;
      if (!Double.isNaN(value)) {
        sum += weight * (value - nearest);
        weights += weight;
      }
    }
    return nearest + sum / weights;
  }

  private double valueAt(double x, double y) {
    boolean inside = x >= 0 && y >= 0 && x < source.frame().columns() && y < source.frame().rows();
    return inside ? clean.applyAsDouble(source.cells().get((int) y, (int) x)) : Double.NaN;
  }

  private void locate(int row) {
    if (row == currentRow) {
      return;
    }
    currentRow = row;
    Xy from = toSource.apply(new Xy(0.5, row + 0.5));
    for (int start = 0; start < xs.length; start += STRIDE) {
      int length = Math.min(STRIDE, xs.length - start);
      Xy to = toSource.apply(new Xy(start + length + 0.5, row + 0.5));
      for (int i = 0; i < length; i++) {
        xs[start + i] = from.x() + (to.x() - from.x()) * i / length;
        ys[start + i] = from.y() + (to.y() - from.y()) * i / length;
      }
      from = to;
    }
  }
}
