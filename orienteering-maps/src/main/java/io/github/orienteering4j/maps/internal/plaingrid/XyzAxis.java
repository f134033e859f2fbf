package io.github.orienteering4j.maps.internal.plaingrid;

import io.github.orienteering4j.maps.internal.text.BadInput;
import io.github.orienteering4j.maps.internal.text.Numbers;
import java.util.Arrays;

/** Finds the evenly spaced lines on which the points of an XYZ file lie, along one axis. */
final class XyzAxis {
  private static final int MAX_LINES = 100_000;

  /** How far a rounded coordinate may lie from its line, in cells. */
  private static final double TOLERANCE = 0.1;

  /** Coordinates this close, relative to their size, differ only by the noise of arithmetic. */
  private static final double NOISE = 1e-12;

  private final String name;
  private double[] distinct = new double[64];
  private int count;

  /** The first line, the step between lines, and their number. */
  record Lines(double first, double step, long count) {
    int indexOf(double coordinate) {
      return (int) Math.rint((coordinate - first) / step);
    }
  }

  XyzAxis(String name) {
    this.name = name;
  }

  void add(double coordinate) {
    int at = ~Arrays.binarySearch(distinct, 0, count, coordinate);
    if (at < 0 || isNear(at - 1, coordinate) || isNear(at, coordinate)) {
      return;
    }
    if (count == MAX_LINES) {
      throw new BadInput(
          "the points have more than "
              + MAX_LINES
              + " different values of "
              + name
              + "; they must lie on a regular grid");
    }
    if (count == distinct.length) {
      distinct = Arrays.copyOf(distinct, 2 * count);
    }
    System.arraycopy(distinct, at, distinct, at + 1, count++ - at);
    distinct[at] = coordinate;
  }

  private boolean isNear(int index, double coordinate) {
    return index >= 0
        && index < count
        && Math.abs(distinct[index] - coordinate) <= NOISE * Math.max(1, Math.abs(coordinate));
  }

  Lines lines() {
    if (count < 2) {
      throw new BadInput("all points have the same " + name + ", so the cell size is not known");
    }
    double step = Double.POSITIVE_INFINITY;
    for (int i = 1; i < count; i++) {
      step = Math.min(step, distinct[i] - distinct[i - 1]);
    }
    // The smallest gap is rounded, so the step is refined as the span grows.
    double steps = 0;
    for (int i = 1; i < count; i++) {
      steps += Math.rint((distinct[i] - distinct[i - 1]) / step);
      step = (distinct[i] - distinct[0]) / steps;
    }
    for (int i = 1; i < count; i++) {
      double position = (distinct[i] - distinct[0]) / step;
      if (!(Math.abs(position - Math.rint(position)) <= TOLERANCE)) {
        throw new BadInput(
            "the points are not on a regular grid: "
                + name
                + " = "
                + Numbers.format(distinct[i])
                + " lies between its lines");
      }
    }
    return new Lines(distinct[0], step, (long) Math.min(steps + 1, 1e18));
  }
}
