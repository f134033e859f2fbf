package io.github.orienteering4j.maps.internal.contour;

import io.github.orienteering4j.maps.internal.geo.Box;
import io.github.orienteering4j.maps.internal.geo.Xy;
import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A line on paper, in millimeters. Its side 1 is to the right as it is seen there, and its side -1
 * to the left. Immutable.
 */
final class Polyline {
  private static final double FLATNESS_MM = 0.03;

  /** A direction is taken over this distance each way, which smooths the wobble of a hand. */
  private static final double DIRECTION_REACH_MM = 0.4;

  /** No point is the same as the one before. */
  final List<Xy> points;

  private final double[] alongMm;

  /** A point of a line, with the unit vector that points from it to side 1. */
  record Spot(Xy at, Xy normal) {}

  Polyline(List<Xy> drawn) {
    List<Xy> distinct = new ArrayList<>();
    for (Xy point : drawn) {
      if (distinct.isEmpty() || distinct.get(distinct.size() - 1).distance(point) > 1e-6) {
        distinct.add(point);
      }
    }
    points = List.copyOf(distinct);
    alongMm = new double[points.size()];
    for (int i = 1; i < alongMm.length; i++) {
      alongMm[i] = alongMm[i - 1] + points.get(i - 1).distance(points.get(i));
    }
  }

  /** The parts of a path that have any length. */
  static List<Polyline> of(Shape path) {
    List<List<Xy>> parts = new ArrayList<>();
    double[] at = new double[6];
    for (PathIterator it = path.getPathIterator(null, FLATNESS_MM); !it.isDone(); it.next()) {
      int step = it.currentSegment(at);
      if (step == PathIterator.SEG_MOVETO) {
        parts.add(new ArrayList<>());
      }
      List<Xy> part = parts.get(parts.size() - 1);
      part.add(step == PathIterator.SEG_CLOSE ? part.get(0) : new Xy(at[0], at[1]));
    }
    return parts.stream().map(Polyline::new).filter(line -> line.points.size() > 1).toList();
  }

  double lengthMm() {
    return alongMm[alongMm.length - 1];
  }

  double alongMm(int point) {
    return alongMm[point];
  }

  /** The distance between the two ends. */
  double gapMm() {
    return points.get(0).distance(points.get(points.size() - 1));
  }

  /** The point at a distance along the line, or the end that the distance lies beyond. */
  Xy at(double mm) {
    int found = Arrays.binarySearch(alongMm, mm);
    int next = Math.max(1, Math.min(alongMm.length - 1, found < 0 ? -found - 1 : found));
    double share = (mm - alongMm[next - 1]) / (alongMm[next] - alongMm[next - 1]);
    Xy before = points.get(next - 1);
    return before.plus(points.get(next).minus(before), Math.max(0, Math.min(1, share)));
  }

  Spot spotAt(double mm) {
    double reach = Math.min(DIRECTION_REACH_MM, lengthMm() / 8);
    return new Spot(at(mm), at(mm + reach).minus(at(mm - reach)).unit().turned());
  }

  /** The middles of equal parts that are about so long. */
  List<Spot> spots(double spacingMm) {
    int count = (int) Math.ceil(lengthMm() / spacingMm);
    return IntStream.range(0, count).mapToObj(i -> spotAt((i + 0.5) * lengthMm() / count)).toList();
  }

  /** The side on which the ground lies that the line would enclose if its ends were joined. */
  int insideSide() {
    return Xy.signedArea(points) > 0 ? 1 : -1;
  }

  Box bounds() {
    return Box.around(points);
  }
}
