package io.github.orienteering4j.cost;

import io.github.orienteering4j.terrain.Tile;

/**
 * A straight piece of a route, between passable tiles. It is a read-only view that the search
 * reuses: valid only during the call to {@link CostModel#cost}, and on that thread.
 *
 * <p>A knight's move is two steps. Each has its own runnability, length and rise, and both have the
 * whole move's {@link #from} and {@link #to}.
 */
public interface Step {
  /** {@return the mean runnability along the step, positive and finite} */
  double runnability();

  /** {@return the horizontal length, positive} */
  double lengthMeters();

  /** {@return the elevation gained, negative downhill} */
  double riseMeters();

  /** {@return rise over length: 0.1 is a 10% climb} */
  default double slope() {
    return riseMeters() / lengthMeters();
  }

  /** {@return the tile that the move leaves} */
  Tile from();

  /** {@return the tile that the move enters} */
  Tile to();
}
