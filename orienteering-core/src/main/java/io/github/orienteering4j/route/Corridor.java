package io.github.orienteering4j.route;

import io.github.orienteering4j.terrain.Tile;

/**
 * For one leg, what passing through each tile would add to its cost: d(a, x) + d(x, b) - d(a, b),
 * each in the direction of travel. The tiles with a small loss form the band of good routes.
 *
 * <p>Making one takes the time and memory of two whole {@linkplain CostSurface cost surfaces}.
 * Immutable and thread-safe.
 */
public final class Corridor {
  private final Leg best;
  private final CostSurface fromStart;
  private final CostSurface toTarget;

  private Corridor(TerrainGraph graph, Tile from, Tile to) {
    TileChecks.requireEnds(graph.map(), from, to);
    fromStart = CostSurface.from(graph, from);
    best = fromStart.legAt(to);
    toTarget = CostSurface.to(graph, to);
  }

  /**
   * Returns the corridor of a leg.
   *
   * @param graph the steps and their costs
   * @param from where the leg starts
   * @param to where it ends
   * @return the corridor
   * @throws NoRouteException if there is no way
   * @throws CostOverflowException if the cheapest way costs more than a double holds
   * @throws IllegalArgumentException if a tile is off the map or impassable
   */
  public static Corridor between(TerrainGraph graph, Tile from, Tile to) {
    return new Corridor(graph, from, to);
  }

  /** {@return the cheapest leg, which losses are measured against} */
  public Leg best() {
    return best;
  }

  /**
   * Returns what passing through a tile adds, in constant time.
   *
   * @param tile a tile on the map
   * @return exactly 0 on a cheapest leg, and infinity if no route passes through the tile
   * @throws IllegalArgumentException if the tile is off the map
   * @throws CostOverflowException if the route through it costs more than a double holds
   */
  public double lossAt(Tile tile) {
    double before = fromStart.label(tile);
    double after = toTarget.label(tile);
    if (Double.isInfinite(before) || Double.isInfinite(after)) {
      return Double.POSITIVE_INFINITY;
    }
    // Where one half overflows alone, its surface throws, and names the step.
    if (fromStart.costAt(tile) + toTarget.costAt(tile) >= Double.MAX_VALUE) {
      throw new CostOverflowException("the route through " + tile);
    }
    // The same steps added in two orders differ by up to a last place for each.
    double loss = before + after - best.cost();
    return loss > best.tiles().size() * Math.ulp(best.cost()) ? loss : 0;
  }
}
