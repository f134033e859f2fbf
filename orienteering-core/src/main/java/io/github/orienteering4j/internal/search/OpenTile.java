package io.github.orienteering4j.internal.search;

import io.github.orienteering4j.terrain.TerrainMap;
import io.github.orienteering4j.terrain.Tile;

/** Picks a tile that is likely to be joined to most of a map, without asking the cost model. */
final class OpenTile {
  private static final int SAMPLED_ROWS = 32;

  private OpenTile() {}

  /** The middle of the longest passable run in a sample of rows, those near the middle first. */
  static Tile nearMiddleOf(TerrainMap map) {
    Tile best = new Tile(0, 0);
    int longest = 0;
    for (int i = 0; i < SAMPLED_ROWS; i++) {
      int row = (int) ((long) map.rows() * ((SAMPLED_ROWS / 2 + i) % SAMPLED_ROWS) / SAMPLED_ROWS);
      int run = 0;
      for (int column = 0; column < map.columns(); column++) {
        run = map.runnability(row, column) == TerrainMap.IMPASSABLE ? 0 : run + 1;
        if (run > longest) {
          longest = run;
          best = new Tile(row, column - run / 2);
        }
      }
    }
    return best;
  }
}
