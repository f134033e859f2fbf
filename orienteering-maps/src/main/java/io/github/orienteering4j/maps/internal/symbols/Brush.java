package io.github.orienteering4j.maps.internal.symbols;

import io.github.orienteering4j.maps.internal.drawing.Paper;
import io.github.orienteering4j.maps.internal.geo.GridFrame;
import io.github.orienteering4j.maps.internal.geo.Xy;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;

/** Finds the tiles that a shape covers, touches or is near. Nothing is antialiased. */
public record Brush(AffineTransform toCells, int rows, int columns) {
  private static final double FLATNESS_TILES = 0.04;
  private static final double PIECE_TILES = 8;

  /** Half a tile, less an allowance for rounding. */
  private static final double CENTER_SLACK_TILES = 0.499;

  /** Takes a tile's index and its distance from a line, in tiles. A tile may come twice. */
  interface Near {
    void accept(int tile, double distance);
  }

  /** Takes a tile's index, and the share of a line at which it is halfway through that tile. */
  public interface Along {
    void accept(int tile, double share);
  }

  private interface Edge {
    void accept(double x0, double y0, double x1, double y1);
  }

  /** A growing list. A stream for each of a map's shapes would cost more than painting them. */
  private static final class Crossings {
    private long[] values = new long[16];
    private int size;

    void add(long value) {
      if (size == values.length) {
        values = Arrays.copyOf(values, 2 * size);
      }
      values[size++] = value;
    }

    long[] sorted() {
      long[] all = Arrays.copyOf(values, size);
      Arrays.sort(all);
      return all;
    }
  }

  static Brush of(Paper paper, GridFrame frame) {
    return new Brush(paper.toCells(frame), frame.rows(), frame.columns());
  }

  /** For shapes that are in cell coordinates already. */
  public static Brush onCells(GridFrame frame) {
    return new Brush(new AffineTransform(), frame.rows(), frame.columns());
  }

  /**
   * Visits in order the tiles that a line touches. Each shares a side with the one before. Both
   * ends are in cell coordinates, and on the grid.
   */
  public void trace(Xy from, Xy to, Along action) {
    int column = within(from.x(), columns - 1);
    int row = within(from.y(), rows - 1);
    int lastColumn = within(to.x(), columns - 1);
    int lastRow = within(to.y(), rows - 1);
    double entry = 0;
    while (column != lastColumn || row != lastRow) {
      double toSide = shareAtExit(from.x(), to.x(), column, lastColumn);
      double toEnd = shareAtExit(from.y(), to.y(), row, lastRow);
      double exit = Math.min(toSide, toEnd);
      action.accept(row * columns + column, (entry + exit) / 2);
      entry = exit;
      if (toSide < toEnd || row == lastRow) {
        column += Integer.signum(lastColumn - column);
      } else {
        row += Integer.signum(lastRow - row);
      }
    }
    action.accept(row * columns + column, (entry + 1) / 2);
  }

  private static double shareAtExit(double from, double to, int cell, int lastCell) {
    return cell == lastCell
        ? Double.POSITIVE_INFINITY
        : ((cell < lastCell ? cell + 1 : cell) - from) / (to - from);
  }

  double tileMm() {
    return 1 / toCells.getScaleX();
  }

  /** Adds to a set what {@link #fill} visits. Most shapes lie on others, and are passed over. */
  void addTo(BitSet tiles, Shape shape, double marginTiles) {
    fillWhere(shape, marginTiles, tile -> !tiles.get(tile), tiles::set);
  }

  /** False if no tile in the box round a shape and its margin passes a test. */
  private boolean mayVisit(Shape shape, double marginTiles, IntPredicate test) {
    Rectangle2D mm = shape.getBounds2D();
    double[] corners = {mm.getMinX(), mm.getMinY(), mm.getMaxX(), mm.getMaxY()};
    toCells.transform(corners, 0, corners, 0, 2);
    int firstColumn = (int) Math.max(0, Math.min(corners[0], corners[2]) - marginTiles);
    int lastColumn = (int) Math.min(columns - 1, Math.max(corners[0], corners[2]) + marginTiles);
    int lastRow = (int) Math.min(rows - 1, Math.max(corners[1], corners[3]) + marginTiles);
    int firstRow = (int) Math.max(0, Math.min(corners[1], corners[3]) - marginTiles);
    for (int row = firstRow; row <= lastRow; row++) {
      for (int column = firstColumn; column <= lastColumn; column++) {
        if (test.test(row * columns + column)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Visits the inside of a shape and so many tiles around it. */
  public void fill(Shape shape, double marginTiles, IntConsumer action) {
    fillWhere(shape, marginTiles, tile -> true, action);
  }

  /** As {@link #fill}, but free to pass over the tiles that are not wanted. */
  void fillWhere(Shape shape, double marginTiles, IntPredicate wanted, IntConsumer action) {
    if (!mayVisit(shape, marginTiles, wanted)) {
      return;
    }
    Crossings found = new Crossings();
    Near inMargin = (tile, distance) -> action.accept(tile);
    edges(
        shape,
        true,
        (x0, y0, x1, y1) -> {
          addCrossings(x0, y0, x1, y1, found);
          if (marginTiles > 0) {
            alongEdge(x0, y0, x1, y1, marginTiles, wanted, inMargin);
          }
        });
    long[] crossings = found.sorted();
    int mask = shape.getPathIterator(null).getWindingRule() == PathIterator.WIND_EVEN_ODD ? 1 : -1;
    int winding = 0;
    for (int i = 0; i + 1 < crossings.length; i++) {
      winding += (crossings[i] & 1) == 0 ? 1 : -1;
      if ((winding & mask) != 0) {
        int first = (int) (crossings[i] >> 32) * columns;
        for (int column = (int) crossings[i] >> 1; column < (int) crossings[i + 1] >> 1; column++) {
          action.accept(first + column);
        }
      }
    }
  }

  /** Visits the tile under the middle of a shape, if it has an area and is at most so wide. */
  void underSpeck(Shape shape, double maxTiles, IntConsumer action) {
    Rectangle2D mm = shape.getBounds2D();
    if (mm.isEmpty() || Math.max(mm.getWidth(), mm.getHeight()) > maxTiles * tileMm()) {
      return;
    }
    Point2D cell = toCells.transform(new Point2D.Double(mm.getCenterX(), mm.getCenterY()), null);
    if (cell.getX() >= 0 && cell.getX() < columns && cell.getY() >= 0 && cell.getY() < rows) {
      action.accept(((int) cell.getY()) * columns + (int) cell.getX());
    }
  }

  /** Visits the tiles within reach of a path, whose parts are closed first if so asked. */
  void outline(Shape path, boolean close, double reachTiles, Near action) {
    edges(
        path,
        close,
        (x0, y0, x1, y1) -> alongEdge(x0, y0, x1, y1, reachTiles, tile -> true, action));
  }

  private void alongEdge(
      double x0,
      double y0,
      double x1,
      double y1,
      double reachTiles,
      IntPredicate wanted,
      Near action) {
    // Short pieces keep the box around a slanted line small.
    int pieces = 1 + (int) (Point2D.distance(x0, y0, x1, y1) / PIECE_TILES);
    double dx = (x1 - x0) / pieces;
    double dy = (y1 - y0) / pieces;
    for (int i = 0; i < pieces; i++) {
      near(x0 + i * dx, y0 + i * dy, dx, dy, reachTiles, wanted, action);
    }
  }

  /** Math.min and max are calls until the JIT's last tier, and this runs before that. */
  private void near(
      double x, double y, double dx, double dy, double reach, IntPredicate wanted, Near action) {
    // Only the tiles whose centers are in the box around the piece and its reach.
    double low = reach - CENTER_SLACK_TILES;
    double high = reach + 1 - CENTER_SLACK_TILES;
    int firstColumn = within((dx < 0 ? x + dx : x) - low, columns);
    int endColumn = within((dx < 0 ? x : x + dx) + high, columns);
    int endRow = within((dy < 0 ? y : y + dy) + high, rows);
    for (int row = within((dy < 0 ? y + dy : y) - low, rows); row < endRow; row++) {
      for (int column = firstColumn; column < endColumn; column++) {
        if (!wanted.test(row * columns + column)) {
          continue;
        }
        double distance =
            dx == 0 && dy == 0
                ? Point2D.distance(x, y, column + 0.5, row + 0.5)
                : Line2D.ptSegDist(x, y, x + dx, y + dy, column + 0.5, row + 0.5);
        if (distance <= reach) {
          action.accept(row * columns + column, distance);
        }
      }
    }
  }

  private static int within(double position, int limit) {
    return position <= 0 ? 0 : position < limit ? (int) position : limit;
  }

  /** Where an edge crosses each row of centers: the row, the next column, and up or down. */
  private void addCrossings(double x0, double y0, double x1, double y1, Crossings found) {
    int end = within(Math.ceil((y0 < y1 ? y1 : y0) - 0.5), rows);
    for (long row = within(Math.ceil((y0 < y1 ? y0 : y1) - 0.5), rows); row < end; row++) {
      double x = x0 + (x1 - x0) * ((double) row + 0.5 - y0) / (y1 - y0);
      long column = within(Math.ceil(x - 0.5), columns);
      found.add((row << 32) | (column << 1) | (y1 > y0 ? 0 : 1));
    }
  }

  private void edges(Shape shape, boolean close, Edge edge) {
    double[] to = new double[6];
    double startX = 0;
    double startY = 0;
    double x = Double.NaN;
    double y = 0;
    for (PathIterator path = shape.getPathIterator(toCells, FLATNESS_TILES);
        !path.isDone();
        path.next()) {
      int step = path.currentSegment(to);
      double nextX = step == PathIterator.SEG_CLOSE ? startX : to[0];
      double nextY = step == PathIterator.SEG_CLOSE ? startY : to[1];
      if (step != PathIterator.SEG_MOVETO) {
        edge.accept(x, y, nextX, nextY);
      } else {
        if (close && !Double.isNaN(x)) {
          edge.accept(x, y, startX, startY);
        }
        startX = nextX;
        startY = nextY;
      }
      x = nextX;
      y = nextY;
    }
    if (close && !Double.isNaN(x)) {
      edge.accept(x, y, startX, startY);
    }
  }
}
