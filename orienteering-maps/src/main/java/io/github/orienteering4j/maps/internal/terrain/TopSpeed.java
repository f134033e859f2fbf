package io.github.orienteering4j.maps.internal.terrain;

import io.github.orienteering4j.cost.CostModel;
import io.github.orienteering4j.terrain.TerrainMap;
import io.github.orienteering4j.terrain.Tile;
import java.util.List;
import java.util.Map;

/** The least that a meter can cost on a map, which rules out a far edge without any search. */
record TopSpeed(TerrainMap map, double costPerMeter) {
  /** For each built-in model, at most what 10 m of runnability 1 cost on the easiest slope. */
  private static final Map<CostModel, Double> EASIEST =
      Map.of(
          CostModel.tobler(), 0.999,
          CostModel.langmuir(), 0.48,
          CostModel.kay(), 1.0,
          CostModel.minetti(), 0.58);

  /** Any other model may make a step free. */
  static TopSpeed of(TerrainMap map, CostModel model) {
    double least = Double.MAX_VALUE;
    for (int row = 0; row < map.rows(); row++) {
      for (int column = 0; column < map.columns(); column++) {
        least = Math.min(least, map.runnability(row, column));
      }
    }
    return new TopSpeed(map, least / 10 * EASIEST.getOrDefault(model, 0.0));
  }

  /** No route between a tile and any of the others costs less, in either direction. */
  double leastCost(Tile tile, List<Tile> others) {
    double squared = Double.POSITIVE_INFINITY;
    for (Tile other : others) {
      double east = (other.column() - tile.column()) * map.tileWidthMeters();
      double south = (other.row() - tile.row()) * map.tileHeightMeters();
      squared = Math.min(squared, east * east + south * south);
    }
    return Math.sqrt(squared) * costPerMeter;
  }
}
