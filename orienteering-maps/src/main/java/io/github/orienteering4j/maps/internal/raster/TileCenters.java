package io.github.orienteering4j.maps.internal.raster;

import io.github.orienteering4j.maps.internal.geo.GridFrame;
import io.github.orienteering4j.maps.internal.geo.Xy;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Where the centers of a grid's tiles lie among a raster's cells. A row is converted exactly at
 * every sixteenth tile, once, and interpolated between. For one thread.
 */
public final class TileCenters {
  /** A position this near a cell's center or edge is on it, so equal grids match exactly. */
  static final double ROUNDING = 1e-6;

  /** Over so few tiles a change of projection is as good as linear, except at a seam or pole. */
  private static final int STRIDE = 16;

  private static final double MAX_ERROR_CELLS = 0.05;

  private final GridFrame tiles;
  private final GridFrame cells;
  private final UnaryOperator<Xy> toCells;

  /** For each row, x and y in turn of the tiles that are converted exactly. */
  private final double[] @Nullable [] knotsByRow;

  public TileCenters(GridFrame tiles, GridFrame cells) {
    this.tiles = tiles;
    this.cells = cells;
    toCells = tiles.cellsTo(cells);
    knotsByRow = new double[tiles.rows()][];
  }

  GridFrame tiles() {
    return tiles;
  }

  /** Whether each tile is one of the cells, so that nothing is resampled. */
  public boolean areCellCenters() {
    if (!tiles.across().equals(cells.across()) || !tiles.down().equals(cells.down())) {
      return false;
    }
    Xy first = toCells.apply(new Xy(0, 0));
    Xy last = toCells.apply(new Xy(tiles.columns(), tiles.rows()));
    return isCellCorner(first) && isCellCorner(last);
  }

  /** Fills in the cell coordinates of each tile of a row. */
  void locate(int row, double[] xs, double[] ys) {
    double[] knots = knots(row);
    for (int start = 0, knot = 0; start < xs.length; start += STRIDE, knot += 2) {
      int length = Math.min(STRIDE, xs.length - start);
      boolean straight = isStraight(knots, knot) && isStraight(knots, knot + 1);
      for (int i = 0; i < length; i++) {
        if (straight) {
          xs[start + i] = knots[knot] + (knots[knot + 2] - knots[knot]) * i / STRIDE;
          ys[start + i] = knots[knot + 1] + (knots[knot + 3] - knots[knot + 1]) * i / STRIDE;
        } else {
          Xy exact = toCells.apply(new Xy(start + i + 0.5, row + 0.5));
          xs[start + i] = exact.x();
          ys[start + i] = exact.y();
        }
      }
    }
  }

  private double[] knots(int row) {
    double[] knots = knotsByRow[row];
    if (knots == null) {
      // One knot more than the strides need, to tell how the last of them bends.
      knots = new double[2 * ((tiles.columns() - 1) / STRIDE + 3)];
      for (int i = 0; i < knots.length / 2; i++) {
        Xy at = toCells.apply(new Xy(i * STRIDE + 0.5, row + 0.5));
        knots[2 * i] = at.x();
        knots[2 * i + 1] = at.y();
      }
      knotsByRow[row] = knots;
    }
    return knots;
  }

  /** A parabola leaves its chord by an eighth of its second difference. */
  private static boolean isStraight(double[] knots, int at) {
    return Math.abs(knots[at] - 2 * knots[at + 2] + knots[at + 4]) / 8 <= MAX_ERROR_CELLS;
  }

  private static boolean isCellCorner(Xy at) {
    return at.distance(new Xy(Math.rint(at.x()), Math.rint(at.y()))) < ROUNDING;
  }
}
