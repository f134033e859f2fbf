package io.github.orienteering4j.internal.exact;

import io.github.orienteering4j.terrain.TerrainMap;
import io.github.orienteering4j.terrain.Tile;
import java.math.BigDecimal;

/**
 * A map with the decimals that its doubles stand for. Tiles are numbered row by row.
 *
 * @param map the nearest doubles
 * @param runnabilities the runnability as written
 * @param elevations the elevation as written
 */
public record ExactMap(TerrainMap map, Decimals runnabilities, Decimals elevations) {
  int tiles() {
    return map.rows() * map.columns();
  }

  int index(Tile tile) {
    return tile.row() * map.columns() + tile.column();
  }

  BigDecimal runnability(int tile) {
    return runnabilities.at(tile, map.runnability(tile / map.columns(), tile % map.columns()));
  }

  BigDecimal elevation(int tile) {
    return elevations.at(tile, map.elevation(tile / map.columns(), tile % map.columns()));
  }
}
