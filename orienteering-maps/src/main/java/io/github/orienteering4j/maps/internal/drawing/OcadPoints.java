package io.github.orienteering4j.maps.internal.drawing;

import java.awt.geom.Path2D;

/** OCAD's points: hundredths of a millimeter with y up, and flags in the low byte of x and of y. */
final class OcadPoints {
  static final int POINT_BYTES = 8;

  private static final int Y_AT = 4;
  private static final int X_FIRST_CURVE_HANDLE = 1;
  private static final int Y_STARTS_HOLE = 2;

  private final OcadRecord points;
  private final int count;

  OcadPoints(OcadRecord points) {
    this.points = points;
    this.count = points.size() / POINT_BYTES;
  }

  boolean isEmpty() {
    return count == 0;
  }

  Path2D point() {
    return path(0, 1);
  }

  /** Closed if it ends where it began. */
  Path2D line() {
    Path2D path = path(0, count);
    if (count > 2 && x(0) == x(count - 1) && y(0) == y(count - 1)) {
      path.closePath();
    }
    return path;
  }

  /** An outline and its holes, all closed. */
  Path2D area() {
    Path2D area = new Path2D.Double(Path2D.WIND_EVEN_ODD, count + 1);
    int start = 0;
    for (int end = 1; end <= count; end++) {
      if (end == count || (points.uint8(end * POINT_BYTES + Y_AT) & Y_STARTS_HOLE) != 0) {
        area.append(path(start, end), false);
        area.closePath();
        start = end;
      }
    }
    return area;
  }

  private Path2D path(int start, int end) {
    Path2D path = new Path2D.Double(Path2D.WIND_EVEN_ODD, end - start + 1);
    path.moveTo(x(start), y(start));
    int next = start + 1;
    while (next < end) {
      if ((points.uint8(next * POINT_BYTES) & X_FIRST_CURVE_HANDLE) != 0 && next + 2 < end) {
        path.curveTo(x(next), y(next), x(next + 1), y(next + 1), x(next + 2), y(next + 2));
        next += 3;
      } else {
        path.lineTo(x(next), y(next));
        next++;
      }
    }
    return path;
  }

  private double x(int index) {
    return points.coordinateMm(index * POINT_BYTES);
  }

  private double y(int index) {
    // Subtracting avoids a negative zero.
    return 0 - points.coordinateMm(index * POINT_BYTES + Y_AT);
  }
}
