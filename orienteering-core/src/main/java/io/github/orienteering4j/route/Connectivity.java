package io.github.orienteering4j.route;

/** Which tiles a step may go to. */
public enum Connectivity {
  /** North, south, east and west. */
  FOUR(4);

  private final int neighbors;

  Connectivity(int neighbors) {
    this.neighbors = neighbors;
  }

  /** {@return the number of tiles that a step can reach} */
  public int neighbors() {
    return neighbors;
  }
}
