package io.github.orienteering4j.route;

import io.github.orienteering4j.terrain.Tile;

/**
 * No path joins the two ends of a leg. The message names them, and the leg's number in a course.
 */
public final class NoRouteException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** The ends as row, column, row, column: unlike tiles, these serialize. */
  private final int[] ends;

  /**
   * Reports a leg without a route.
   *
   * @param from where the leg starts
   * @param to the tile that cannot be reached from there
   */
  public NoRouteException(Tile from, Tile to) {
    this("no route", from, to);
  }

  NoRouteException(int legNumber, NoRouteException cause) {
    this("no route for leg " + legNumber, cause.from(), cause.to());
    initCause(cause);
  }

  private NoRouteException(String lead, Tile from, Tile to) {
    super(lead + " from " + from + " to " + to);
    ends = new int[] {from.row(), from.column(), to.row(), to.column()};
  }

  /** {@return where the leg starts} */
  public Tile from() {
    return new Tile(ends[0], ends[1]);
  }

  /** {@return the tile that cannot be reached} */
  public Tile to() {
    return new Tile(ends[2], ends[3]);
  }
}
