package io.github.orienteering4j.maps.internal.sampling;

import io.github.orienteering4j.maps.internal.geo.Box;
import io.github.orienteering4j.maps.internal.geo.GridFrame;
import io.github.orienteering4j.maps.internal.raster.RasterData;
import io.github.orienteering4j.maps.internal.raster.Window;
import java.util.BitSet;
import java.util.List;
import java.util.function.DoublePredicate;

/**
 * Closes tiles so that no step between open tiles passes over an impassable cell.
 *
 * <p>A tile takes its value from the cell under its center, which misses a barrier that runs
 * between centers. So each step that the tiles allow is walked over the cells, and if it meets an
 * impassable one, the tile where that happens is closed. Closing every tile that such a cell
 * touches would be simpler, but would move each shore by half a tile and close each narrow bridge.
 *
 * <p>Steps are walked only in blocks of tiles that have an impassable cell. The time is linear in
 * the tiles plus the cells under them.
 */
public final class Barriers {
  private static final int BLOCK = 16;

  /** A knight's move ends two tiles beyond its block, and that tile has neighbors. */
  private static final int REACH = 3;

  // The eight neighbors in a ring, starting with one across a side.
  private static final int[] RING_ROWS = {-1, -1, 0, 1, 1, 1, 0, -1};
  private static final int[] RING_COLUMNS = {0, 1, 1, 1, 0, -1, -1, -1};

  /**
   * Each move in one of its two directions: row and column of its end, then of the two other tiles
   * that it needs. Short moves come first, since a tile closed for one stops most longer ones too.
   */
  private static final int[][] MOVES = {
    {0, 1, 0, 0, 0, 1},
    {1, 0, 0, 0, 1, 0},
    {1, 1, 0, 1, 1, 0},
    {1, -1, 0, -1, 1, 0},
    {1, 2, 0, 1, 1, 1},
    {1, -2, 0, -1, 1, -1},
    {2, 1, 1, 0, 1, 1},
    {2, -1, 1, 0, 1, -1}
  };

  private final CellMask mask;
  private final BitSet closed;
  private final int rows;
  private final int columns;

  // The cell coordinates of the tile centers in one strip of blocks, and which tiles are open.
  private final double[][] xs;
  private final double[][] ys;
  private final boolean[][] open;
  private int stripTop;
  private int stripRows;

  private Barriers(GridFrame cells, TileCenters centers, BitSet closed) {
    GridFrame tiles = centers.tiles();
    checkFits(centers.cellWindows());
    this.closed = closed;
    mask =
        new CellMask(
            cells, centers.cellWindows().stream().mapToInt(Window::left).findFirst().orElse(0));
    rows = tiles.rows();
    columns = tiles.columns();
    int height = Math.min(rows, 1 + BLOCK + REACH);
    xs = new double[height][columns];
    ys = new double[height][columns];
    open = new boolean[height][columns];
  }

  /**
   * Adds to the closed tiles, which are numbered row by row. A tile whose center is on an
   * impassable cell needs no closing, and is not added.
   *
   * @return the cells under the tiles
   */
  public static CellMask close(
      RasterData raster, DoublePredicate isImpassable, TileCenters centers, BitSet closed) {
    Barriers barriers = new Barriers(raster.frame(), centers, closed);
    boolean resampled = !centers.areCellCenters();
    for (int top = 0; top < barriers.rows; top += BLOCK) {
      barriers.locateStrip(centers, top);
      for (int left = 0; left < barriers.columns; left += BLOCK) {
        if (barriers.mask.read(barriers.cellsUnder(left), raster.cells(), isImpassable)
            && resampled) {
          barriers.closeInBlock(top - barriers.stripTop, left);
        }
      }
    }
    return barriers.mask;
  }

  /** The mask takes two bits for each cell under the tiles, however large those are. */
  private static void checkFits(List<Window> windows) {
    long cells = windows.stream().mapToLong(Window::cellCount).sum();
    if (2 * cells / Byte.SIZE > Runtime.getRuntime().maxMemory() / 4) {
      throw new IllegalArgumentException(
          ("the terrain covers " + cells / 1_000_000 + " million cells of a raster, too many for")
              + " Java's heap; choose a smaller margin, or run java with a larger -Xmx");
    }
  }

  private void locateStrip(TileCenters centers, int top) {
    stripTop = Math.max(0, top - 1);
    stripRows = Math.min(top + BLOCK + REACH, rows) - stripTop;
    for (int row = 0; row < stripRows; row++) {
      centers.locate(stripTop + row, xs[row], ys[row]);
      for (int column = 0; column < columns; column++) {
        xs[row][column] += TileCenters.ROUNDING;
        ys[row][column] += TileCenters.ROUNDING;
      }
    }
  }

  /** The bounds of all steps that start in a block, and at the terrain's rim of the tiles too. */
  private Box cellsUnder(int left) {
    double minX = Double.POSITIVE_INFINITY;
    double minY = Double.POSITIVE_INFINITY;
    double maxX = Double.NEGATIVE_INFINITY;
    double maxY = Double.NEGATIVE_INFINITY;
    double firstX = Double.NaN;
    int first = Math.max(0, left - REACH);
    int end = Math.min(columns, left + BLOCK + REACH);
    for (int row = 0; row < stripRows; row++) {
      for (int column = first; column < end; column++) {
        double y = ys[row][column];
        if (Double.isFinite(xs[row][column] + y)) {
          firstX = Double.isNaN(firstX) ? xs[row][column] : firstX;
          double x = xs[row][column] - mask.turnsBetween(firstX, xs[row][column]);
          minX = x < minX ? x : minX;
          maxX = x > maxX ? x : maxX;
          minY = y < minY ? y : minY;
          maxY = y > maxY ? y : maxY;
        }
      }
    }
    if (Double.isNaN(firstX)) {
      return new Box(0, 0, -1, -1);
    }
    boolean roundAPole = mask.turnsBetween(minX, maxX) != 0;
    Box box =
        new Box(roundAPole ? 0 : minX, minY, roundAPole ? mask.frame().columns() : maxX, maxY);
    boolean atRim = first == 0 || end == columns || stripTop == 0 || stripTop + stripRows == rows;
    int tilesAcross = Math.max(1, Math.min(stripRows, end - first) - 1);
    return atRim ? box.grown(box.width() / tilesAcross, box.height() / tilesAcross) : box;
  }

  private void closeInBlock(int firstRow, int left) {
    int end = Math.min(columns, left + BLOCK + REACH);
    for (int row = 0; row < stripRows; row++) {
      for (int column = Math.max(0, left - REACH); column < end; column++) {
        open[row][column] =
            mask.isPassableAt(xs[row][column], ys[row][column])
                && !closed.get((stripTop + row) * columns + column);
      }
    }
    for (int[] move : MOVES) {
      for (int row = firstRow; row < Math.min(firstRow + BLOCK, stripRows - move[0]); row++) {
        int last = Math.min(left + BLOCK, columns - Math.max(0, move[1]));
        for (int column = Math.max(left, -move[1]); column < last; column++) {
          closeIfCrossing(row, column, move);
        }
      }
    }
  }

  private void closeIfCrossing(int row, int column, int[] move) {
    int toRow = row + move[0];
    int toColumn = column + move[1];
    if (!open[row][column]
        || !open[toRow][toColumn]
        || !open[row + move[2]][column + move[3]]
        || !open[row + move[4]][column + move[5]]) {
      return;
    }
    double share =
        mask.firstHit(xs[row][column], ys[row][column], xs[toRow][toColumn], ys[toRow][toColumn]);
    if (Double.isNaN(share)) {
      return;
    }
    // Rounding half toward the start keeps to the tiles that the move needs.
    int hitRow = row + (int) Math.ceil(share * move[0] - 0.5);
    int hitColumn =
        column + Integer.signum(move[1]) * (int) Math.ceil(share * Math.abs(move[1]) - 0.5);
    // A slanting move may only clip a corner, and any tile that it needs will stop it.
    boolean spared =
        move[0] != 0
            && move[1] != 0
            && (closeIfDispensable(hitRow, hitColumn)
                || closeIfDispensable(row, column)
                || closeIfDispensable(toRow, toColumn)
                || closeIfDispensable(row + move[2], column + move[3])
                || closeIfDispensable(row + move[4], column + move[5]));
    if (!spared) {
      closeTile(hitRow, hitColumn);
    }
  }

  /** Closes a tile unless it is a bridge: its neighbors must stay joined around it. */
  private boolean closeIfDispensable(int row, int column) {
    int groups = 0;
    for (int side = 0; side < RING_ROWS.length; side += 2) {
      boolean joinedToNext =
          isOpenInRing(row, column, side + 1) && isOpenInRing(row, column, side + 2);
      groups += isOpenInRing(row, column, side) && !joinedToNext ? 1 : 0;
    }
    if (groups <= 1) {
      closeTile(row, column);
    }
    return groups <= 1;
  }

  private boolean isOpenInRing(int row, int column, int place) {
    int r = row + RING_ROWS[place % RING_ROWS.length];
    int c = column + RING_COLUMNS[place % RING_ROWS.length];
    return r >= 0 && r < stripRows && c >= 0 && c < columns && open[r][c];
  }

  private void closeTile(int row, int column) {
    open[row][column] = false;
    closed.set((stripTop + row) * columns + column);
  }
}
