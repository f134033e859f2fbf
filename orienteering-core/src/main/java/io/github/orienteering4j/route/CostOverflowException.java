package io.github.orienteering4j.route;

import io.github.orienteering4j.terrain.Tile;

/**
 * A route exists, but its cost does not fit a double. Under Tobler's function a 10 m step does that
 * if it rises or falls about 2,000 m, which usually means that a no-data value was taken for an
 * elevation. {@code Problem.minimumTime()} has no such limit.
 */
public final class CostOverflowException extends ArithmeticException {
  private static final long serialVersionUID = 1L;

  CostOverflowException(String what) {
    super(
        ("the cost of " + what + " overflows a double; ")
            + "Problem.minimumTime() gives the exact time at any size");
  }

  CostOverflowException(Tile from, Tile to) {
    this("the route from " + from + " to " + to);
  }
}
