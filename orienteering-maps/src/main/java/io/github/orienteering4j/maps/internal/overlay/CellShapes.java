package io.github.orienteering4j.maps.internal.overlay;

import io.github.orienteering4j.maps.internal.geo.Box;
import io.github.orienteering4j.maps.internal.geo.Crs;
import io.github.orienteering4j.maps.internal.geo.GridFrame;
import io.github.orienteering4j.maps.internal.geo.Xy;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;

/**
 * Brings lines and polygons into a grid's cell coordinates. A segment is straight in its own
 * system, and may bend on the grid. For one thread.
 */
final class CellShapes {
  private static final Box EVERYWHERE = new Box(-1e12, -1e12, 1e12, 1e12);
  private static final double TURN_DEGREES = 360;
  private static final int MAX_HALVINGS = 16;

  /** A piece this long is halved unseen, since an S-shaped one is straight at its middle. */
  private static final double MAX_PIECE_TILES = 256;

  private static final double MAX_PIECE_DEGREES = 45;

  /** A longer step in longitude, short of a whole turn, is a short one over the antimeridian. */
  private static final double MAX_STEP_DEGREES = 270;

  private final GridFrame frame;
  private final boolean inDegrees;
  private final UnaryOperator<Xy> toCells;
  private final double flatnessTiles;

  /** The columns in a turn of longitude, or 0 on a projected grid. */
  private final double turnColumns;

  /** Holds the grid, in the shapes' system. A projection may fail on what lies far outside. */
  private final Box window;

  CellShapes(Crs crs, GridFrame frame, double flatnessTiles) {
    this.frame = frame;
    this.flatnessTiles = flatnessTiles;
    inDegrees = crs.isGeographic();
    UnaryOperator<Xy> convert = crs.to(frame.crs());
    toCells = point -> frame.cell(convert.apply(point));
    turnColumns = frame.crs().isGeographic() ? TURN_DEGREES / Math.abs(frame.across().x()) : 0;
    window = window(frame.crs().to(crs));
  }

  /** The parts of a line that are on the grid. */
  List<List<Xy>> lines(List<Xy> line) {
    List<List<Xy>> parts = new ArrayList<>();
    List<Xy> whole = unbroken(line);
    for (Box copy : windows()) {
      for (List<Xy> part : Clipping.line(whole, copy)) {
        copies(bent(part)).forEach(cells -> parts.addAll(Clipping.line(cells, frame.box())));
      }
    }
    return parts;
  }

  /** Closed rings that enclose on the grid what a ring does. They may run outside it. */
  List<List<Xy>> rings(List<Xy> ring) {
    List<List<Xy>> rings = new ArrayList<>();
    List<Xy> whole = unbroken(ring);
    for (Box copy : windows()) {
      for (List<Xy> cells : copies(bent(Clipping.ring(whole, copy)))) {
        rings.add(Clipping.ring(cells, frame.box().grown(1, 1)));
      }
    }
    rings.removeIf(List::isEmpty);
    return rings;
  }

  private Box window(UnaryOperator<Xy> fromGrid) {
    UnaryOperator<Xy> fromCells = cell -> fromGrid.apply(frame.world(cell.x(), cell.y()));
    Xy middle = fromCells.apply(frame.box().at(0.5, 0.5));
    Box misses =
        frame
            .box()
            .converted(
                cell -> {
                  Xy miss = cellNear(fromCells.apply(cell), cell).minus(cell);
                  return miss.dot(miss) < 1 ? Xy.NOWHERE : cell;
                });
    if (!inDegrees && !misses.equals(Box.EMPTY)) {
      // The grid reaches beyond where the shapes' projection holds.
      return EVERYWHERE;
    }
    Box box =
        frame
            .box()
            .grown(2, 2)
            .converted(cell -> near(fromCells.apply(cell), middle, inDegrees ? TURN_DEGREES : 0));
    box = box.grown(box.width() / 8, box.height() / 8);
    if (!inDegrees) {
      return box;
    }
    Box globe = new Box(EVERYWHERE.left(), -90, EVERYWHERE.right(), 90);
    return box.width() < TURN_DEGREES / 2
        ? box.within(globe)
        : new Box(globe.left(), box.top(), globe.right(), box.bottom()).within(globe);
  }

  private List<Box> windows() {
    return inDegrees && window.width() < TURN_DEGREES
        ? List.of(window, shifted(window, -TURN_DEGREES), shifted(window, TURN_DEGREES))
        : List.of(window);
  }

  private static Box shifted(Box box, double east) {
    return new Box(box.left() + east, box.top(), box.right() + east, box.bottom());
  }

  /** On a grid that goes around the globe, what runs off one side comes in at the other. */
  private List<List<Xy>> copies(List<Xy> cells) {
    if (turnColumns == 0 || frame.columns() < turnColumns / 4) {
      return List.of(cells);
    }
    return DoubleStream.of(0, -turnColumns, turnColumns)
        .mapToObj(by -> cells.stream().map(cell -> new Xy(cell.x() + by, cell.y())).toList())
        .toList();
  }

  private List<Xy> unbroken(List<Xy> line) {
    if (!inDegrees) {
      return line;
    }
    List<Xy> whole = new ArrayList<>(line.size());
    double east = 0;
    for (int i = 0; i < line.size(); i++) {
      double step = i == 0 ? 0 : line.get(i).x() - line.get(i - 1).x();
      if (Math.abs(step) > MAX_STEP_DEGREES && Math.abs(step) < TURN_DEGREES) {
        east -= Math.copySign(TURN_DEGREES, step);
      }
      whole.add(new Xy(line.get(i).x() + east, line.get(i).y()));
    }
    return whole;
  }

  private List<Xy> bent(List<Xy> line) {
    List<Xy> cells = new ArrayList<>();
    Xy last = Xy.NOWHERE;
    for (Xy point : line) {
      Xy cell = toCells.apply(point);
      if (!Double.isFinite(cell.x() + cell.y())) {
        continue;
      }
      if (cells.isEmpty()) {
        cells.add(cell);
      } else {
        bend(last, point, cell, MAX_HALVINGS, cells);
      }
      last = point;
    }
    return cells;
  }

  /** Adds the cells of a segment whose start is the last in the list. */
  private void bend(Xy from, Xy to, Xy toCell, int halvingsLeft, List<Xy> cells) {
    Xy start = cells.get(cells.size() - 1);
    Xy end = near(toCell, start, turnColumns);
    Xy chord = end.minus(start);
    double length = Math.sqrt(chord.dot(chord));
    boolean wide = inDegrees && Math.abs(to.x() - from.x()) > MAX_PIECE_DEGREES;
    if (halvingsLeft > 0 && (wide || length > 1)) {
      Xy middle = from.plus(to.minus(from), 0.5);
      Xy cell = cellNear(middle, start);
      boolean bends = Math.abs(chord.cross(cell.minus(start))) > flatnessTiles * length;
      if (Double.isFinite(cell.x() + cell.y())
          && (wide || ((bends || length > MAX_PIECE_TILES) && isNearGrid(cell, length)))) {
        bend(from, middle, cell, halvingsLeft - 1, cells);
        bend(middle, to, toCell, halvingsLeft - 1, cells);
        return;
      }
    }
    cells.add(end);
  }

  private boolean isNearGrid(Xy cell, double tiles) {
    Xy at = near(cell, frame.box().at(0.5, 0.5), turnColumns);
    return Clipping.overlap(Box.EMPTY.with(at).grown(tiles, tiles), frame.box());
  }

  private Xy cellNear(Xy point, Xy cell) {
    return near(toCells.apply(point), cell, turnColumns);
  }

  /** The same place, whole turns east or west so that it is nearest to another. */
  private static Xy near(Xy point, Xy other, double turn) {
    return turn == 0
        ? point
        : new Xy(point.x() - turn * Math.rint((point.x() - other.x()) / turn), point.y());
  }
}
