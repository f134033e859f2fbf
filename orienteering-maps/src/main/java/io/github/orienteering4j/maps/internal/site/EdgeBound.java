package io.github.orienteering4j.maps.internal.site;

import io.github.orienteering4j.internal.model.ModelFacts;
import io.github.orienteering4j.maps.internal.work.Workers;
import io.github.orienteering4j.route.CostSurface;
import io.github.orienteering4j.route.TerrainGraph;
import io.github.orienteering4j.terrain.TerrainMap;
import io.github.orienteering4j.terrain.Tile;
import java.util.List;

/**
 * Bounds the cost of the routes that leave a terrain. Whatever lies outside, one costs at least the
 * cheapest way from its start to the open edge, plus the cheapest way from there to its finish.
 *
 * @param edge at least one tile
 * @param costPerMeter the least on the map, which rules out a far edge without any search
 */
record EdgeBound(TerrainGraph graph, List<Tile> edge, double costPerMeter) {
  /** Keeps the bound under a sum of steps that were each rounded down. */
  private static final double ROUNDING_ALLOWANCE = 0.999;

  /** Only a built-in model has a least cost. Any other may make a step free. */
  static EdgeBound of(TerrainGraph graph, List<Tile> edge) {
    TerrainMap map = graph.map();
    double least = Double.MAX_VALUE;
    for (int row = 0; row < map.rows(); row++) {
      for (int column = 0; column < map.columns(); column++) {
        least = Math.min(least, map.runnability(row, column));
      }
    }
    double easiest =
        graph.costModel() instanceof ModelFacts facts ? facts.leastCostPerTenMeters(false) : 0;
    return new EdgeBound(graph, edge, least / 10 * easiest * ROUNDING_ALLOWANCE);
  }

  /** Whether a route that leaves could cost less than the given cost, which may be infinite. */
  boolean mayHideRoute(Tile from, Tile to, double cost) {
    if (byDistance(from) + byDistance(to) >= cost) {
      return false;
    }
    // One of the two parts must cost under half, and two small searches beat one large one.
    List<Double> halves =
        Workers.both(() -> out(from, cost / 2), () -> back(to, cost / 2), List::of);
    double out = halves.get(0);
    double back = halves.get(1);
    if (Double.isInfinite(cost) || Double.isFinite(out) == Double.isFinite(back)) {
      return Double.isFinite(out + back);
    }
    return (Double.isFinite(out) ? out + back(to, cost - out) : back + out(from, cost - back))
        < cost;
  }

  private double out(Tile from, double maxCost) {
    return byDistance(from) > maxCost
        ? Double.POSITIVE_INFINITY
        : leastCost(CostSurface.from(graph, List.of(from), maxCost));
  }

  private double back(Tile to, double maxCost) {
    return byDistance(to) > maxCost
        ? Double.POSITIVE_INFINITY
        : leastCost(CostSurface.to(graph, List.of(to), maxCost));
  }

  /** No route between a tile and the edge costs less, in either direction. */
  double byDistance(Tile tile) {
    double squared = Double.POSITIVE_INFINITY;
    for (Tile other : edge) {
      double east = (other.column() - tile.column()) * graph.map().tileWidthMeters();
      double south = (other.row() - tile.row()) * graph.map().tileHeightMeters();
      squared = Math.min(squared, east * east + south * south);
    }
    return Math.sqrt(squared) * costPerMeter;
  }

  private double leastCost(CostSurface surface) {
    return edge.stream().mapToDouble(surface::costAt).min().orElseThrow();
  }
}
