package io.github.orienteering4j.maps.internal.overlay;

import io.github.orienteering4j.maps.internal.geo.Box;
import io.github.orienteering4j.maps.internal.geo.Xy;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Cuts lines and rings to a box. Points within it are kept exactly as they are. */
final class Clipping {
  /** The side of a line along an axis on which a box lies. */
  private record Side(boolean limitsX, double limit, int sign) {
    double depth(Xy point) {
      return sign * ((limitsX ? point.x() : point.y()) - limit);
    }

    Xy crossing(Xy from, Xy to) {
      Xy at = from.plus(to.minus(from), depth(from) / (depth(from) - depth(to)));
      return limitsX ? new Xy(limit, at.y()) : new Xy(at.x(), limit);
    }
  }

  private Clipping() {}

  static boolean overlap(Box a, Box b) {
    return a.left() <= b.right()
        && b.left() <= a.right()
        && a.top() <= b.bottom()
        && b.top() <= a.bottom();
  }

  /** The parts of a line that are within a box. */
  static List<List<Xy>> line(List<Xy> line, Box box) {
    Box bounds = Box.around(line);
    if (!overlap(bounds, box)) {
      return List.of();
    }
    List<List<Xy>> parts = List.of(line);
    for (Side side : sidesThatCut(bounds, box)) {
      List<List<Xy>> kept = new ArrayList<>();
      parts.forEach(part -> cut(part, side, kept));
      parts = kept;
    }
    return parts;
  }

  /** A closed ring that follows the box's sides where the given one is outside, or no points. */
  static List<Xy> ring(List<Xy> ring, Box box) {
    Box bounds = Box.around(ring);
    if (!overlap(bounds, box)) {
      return List.of();
    }
    List<Xy> kept = closed(ring);
    for (Side side : sidesThatCut(bounds, box)) {
      List<List<Xy>> parts = new ArrayList<>();
      cut(kept, side, parts);
      kept = closed(parts.stream().flatMap(List::stream).toList());
    }
    return kept;
  }

  private static List<Xy> closed(List<Xy> ring) {
    return ring.isEmpty() || ring.get(0).equals(ring.get(ring.size() - 1))
        ? ring
        : Stream.concat(ring.stream(), Stream.of(ring.get(0))).toList();
  }

  private static List<Side> sidesThatCut(Box bounds, Box box) {
    if (bounds.within(box).equals(bounds)) {
      return List.of();
    }
    return List.of(
        new Side(true, box.left(), 1),
        new Side(true, box.right(), -1),
        new Side(false, box.top(), 1),
        new Side(false, box.bottom(), -1));
  }

  private static void cut(List<Xy> line, Side side, List<List<Xy>> parts) {
    List<Xy> part = new ArrayList<>();
    for (int i = 0; i < line.size(); i++) {
      Xy point = line.get(i);
      boolean inside = side.depth(point) >= 0;
      if (i > 0 && inside != (side.depth(line.get(i - 1)) >= 0)) {
        part.add(side.crossing(line.get(i - 1), point));
      }
      if (inside) {
        part.add(point);
      } else if (!part.isEmpty()) {
        parts.add(part);
        part = new ArrayList<>();
      }
    }
    if (!part.isEmpty()) {
      parts.add(part);
    }
  }
}
