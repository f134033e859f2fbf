package io.github.orienteering4j.maps.internal.sampling;

import io.github.orienteering4j.maps.internal.geo.Box;
import io.github.orienteering4j.maps.internal.geo.GridFrame;
import io.github.orienteering4j.maps.internal.geo.Xy;
import io.github.orienteering4j.maps.internal.raster.Window;
import java.util.List;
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

  /** Interpolation and the walks over barriers look less than so many cells and tiles further. */
  private static final int RIM = 4;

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

  /**
   * About the cells under the tiles, with a rim: none, one window, or two that meet at the seam of
   * a raster around the globe, from west to east on the ground.
   */
  public List<Window> cellWindows() {
    Box leftHalf = Box.EMPTY;
    Box rightHalf = Box.EMPTY;
    double[] xs = new double[tiles.columns()];
    double[] ys = new double[tiles.columns()];
    for (int row = 0; row < tiles.rows() - 1 + STRIDE; row += STRIDE) {
      locate(Math.min(row, tiles.rows() - 1), xs, ys);
      for (int i = 0; i < xs.length - 1 + STRIDE; i += STRIDE) {
        int column = Math.min(i, xs.length - 1);
        Xy at = new Xy(xs[column], ys[column]);
        if (2 * at.x() < cells.columns()) {
          leftHalf = leftHalf.with(at);
        } else {
          rightHalf = rightHalf.with(at);
        }
      }
    }
    boolean overSeam =
        cells.columnsRoundTheGlobe() > 0
            && rightHalf.left() - leftHalf.right() > cells.columns() / 2.0
            && Double.isFinite(rightHalf.left() - leftHalf.right());
    List<Box> boxes =
        overSeam
            ? List.of(
                rightHalf.with(new Xy(cells.columns(), leftHalf.top())),
                leftHalf.with(new Xy(0, rightHalf.top())))
            : List.of(leftHalf.with(rightHalf));
    double cellsAcross = boxes.stream().mapToDouble(b -> Math.hypot(b.width(), b.height())).sum();
    double rim = RIM * (1 + cellsAcross / Math.hypot(tiles.columns(), tiles.rows()));
    return boxes.stream()
        .map(box -> box.grown(rim, rim).within(cells.box()).roundedOut())
        .filter(Box::hasArea)
        .map(b -> new Window((int) b.top(), (int) b.left(), (int) b.height(), (int) b.width()))
        .toList();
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
