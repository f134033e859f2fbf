package io.github.orienteering4j.maps.internal.sampling;

import io.github.orienteering4j.maps.internal.raster.RasterData;
import java.util.function.DoubleUnaryOperator;

/** A raster's values at the cell centers of another grid. Fastest row by row. For one thread. */
public final class Sampler {
  private static final double ROUNDING = TileCenters.ROUNDING;

  private final RasterData source;
  private final DoubleUnaryOperator clean;
  private final TileCenters centers;
  private final int columnsRoundTheGlobe;
  private final double[] xs;
  private final double[] ys;

  /** Whether each tile is a cell, so that nothing lies between cells. */
  private final boolean isAligned;

  /** The values of the cells that the current row's centers fall in. */
  private final double[] nearestValues;

  private int currentRow = -1;

  /** Each value of the source goes through {@code clean} before it is used. */
  public Sampler(RasterData source, DoubleUnaryOperator clean, TileCenters centers) {
    this.source = source;
    this.clean = clean;
    this.centers = centers;
    columnsRoundTheGlobe = source.frame().columnsRoundTheGlobe();
    xs = new double[centers.tiles().columns()];
    ys = new double[xs.length];
    nearestValues = new double[xs.length];
    isAligned = centers.areCellCenters();
  }

  /** The value of the cell that the center falls in; NaN outside. */
  public double nearest(int row, int column) {
    locate(row);
    return nearestValues[column];
  }

  /** NaN where {@link #nearest} is. Next to a gap or edge, the other cells share its weight. */
  public double bilinear(int row, int column) {
    double nearest = nearest(row, column);
    if (isAligned) {
      return nearest;
    }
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

  private double valueAt(double column, double y) {
    double x = column < 0 ? column + columnsRoundTheGlobe : column;
    x -= x >= columnsRoundTheGlobe ? columnsRoundTheGlobe : 0;
    boolean inside = x >= 0 && y >= 0 && x < source.frame().columns() && y < source.frame().rows();
    return inside ? clean.applyAsDouble(source.cells().get((int) y, (int) x)) : Double.NaN;
  }

  private void locate(int row) {
    if (row != currentRow) {
      currentRow = row;
      centers.locate(row, xs, ys);
      for (int column = 0; column < xs.length; column++) {
        nearestValues[column] = valueAt(xs[column] + ROUNDING, ys[column] + ROUNDING);
      }
    }
  }
}
