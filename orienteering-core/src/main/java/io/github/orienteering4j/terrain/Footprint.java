package io.github.orienteering4j.terrain;

import io.github.orienteering4j.internal.storage.PagedLayer;

/** Shuts the tiles on which a square unit cannot put its northwestern corner, row by row. */
final class Footprint {
  private Footprint() {}

  static PagedLayer runnability(TerrainMap map, int sideTiles) {
    PagedLayer.Builder layer = new PagedLayer.Builder(map.rows() * map.columns());
    // For each column, the first row from the one at hand on that is impassable or off the map.
    int[] blockedRows = new int[map.columns()];
    boolean[] fits = new boolean[map.columns()];
    for (int row = 0; row < map.rows(); row++) {
      for (int column = map.columns() - 1, openColumns = 0; column >= 0; column--) {
        int blocked = Math.max(blockedRows[column], row);
        while (blocked < map.rows() && map.runnability(blocked, column) != TerrainMap.IMPASSABLE) {
          blocked++;
        }
        blockedRows[column] = blocked;
        openColumns = blocked - row >= sideTiles ? openColumns + 1 : 0;
        fits[column] = openColumns >= sideTiles;
      }
      for (int column = 0; column < fits.length; column++) {
        layer.add(fits[column] ? map.runnability(row, column) : TerrainMap.IMPASSABLE);
      }
    }
    return layer.build();
  }
}
