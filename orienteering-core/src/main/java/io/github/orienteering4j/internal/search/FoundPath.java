package io.github.orienteering4j.internal.search;

import io.github.orienteering4j.terrain.Tile;
import java.util.List;

/**
 * The outcome of a search for one leg.
 *
 * @param cost infinite if there is no path, and {@code Double.MAX_VALUE} if it overflowed
 * @param tiles the path, or nothing if there is none
 */
public record FoundPath(double cost, List<Tile> tiles) {
  static final FoundPath NONE = new FoundPath(Double.POSITIVE_INFINITY, List.of());

  public boolean exists() {
    return cost != Double.POSITIVE_INFINITY;
  }
}
