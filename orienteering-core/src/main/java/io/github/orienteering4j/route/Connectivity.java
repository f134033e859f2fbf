package io.github.orienteering4j.route;

/**
 * Which tiles a step may go to. More neighbors give straighter routes and take longer to search.
 * With none of them can a route cross a wall of impassable tiles, straight or diagonal.
 */
public enum Connectivity {
  /** North, south, east and west. On square tiles a straight line comes out up to 41% too long. */
  FOUR(4),

  /**
   * Also the diagonals, each of which needs both tiles beside it to be passable. A straight line
   * comes out up to 8.2% too long.
   */
  EIGHT(8),

  /**
   * Also the knight's moves, each of which needs both tiles that it crosses to be passable. A
   * straight line comes out up to 2.7% too long.
   *
   * <p>So that it cannot jump a ridge, a knight's move is priced as two half steps that meet at the
   * mean elevation of the crossed tiles. Each half has the mean runnability of its own two tiles.
   */
  SIXTEEN(16);

  private final int neighbors;

  Connectivity(int neighbors) {
    this.neighbors = neighbors;
  }

  /** {@return the number of tiles that a step can reach} */
  public int neighbors() {
    return neighbors;
  }
}
