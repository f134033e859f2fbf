package io.github.orienteering4j.internal;

import io.github.orienteering4j.cost.CostModel;
import io.github.orienteering4j.internal.grid.Grid;
import io.github.orienteering4j.internal.pricing.PricedTerrain;
import io.github.orienteering4j.terrain.TerrainMap;
import io.github.orienteering4j.terrain.Tile;
import java.util.SplittableRandom;

/** Seeded maps for the tests of the search's parts. */
public final class Terrains {
  private Terrains() {}

  /** Rolling hills whose tiles differ in runnability, with a share of them impassable. */
  public static TerrainMap hills(long seed, int rows, int columns, double walls) {
    SplittableRandom random = new SplittableRandom(seed);
    return TerrainMap.of(
        rows,
        columns,
        (r, c) -> random.nextDouble() < walls ? TerrainMap.IMPASSABLE : random.nextDouble(1, 9),
        (r, c) -> 20 * Math.sin(r / 9.0) * Math.cos(c / 7.0));
  }

  /** Level ground of one runnability, with a share of it impassable. */
  public static TerrainMap level(long seed, int rows, int columns, double walls) {
    SplittableRandom random = new SplittableRandom(seed);
    return TerrainMap.of(
        rows,
        columns,
        (r, c) -> random.nextDouble() < walls ? TerrainMap.IMPASSABLE : 1,
        (r, c) -> 0);
  }

  public static PricedTerrain priced(TerrainMap map, CostModel model, int moves) {
    return new PricedTerrain(map, model, new Grid(map.rows(), map.columns(), moves));
  }

  public static Tile passableTile(TerrainMap map, SplittableRandom random) {
    return passableTileNear(map, new Tile(0, 0), Math.max(map.rows(), map.columns()), random);
  }

  /** A tile at most so many rows and columns from another. */
  public static Tile passableTileNear(
      TerrainMap map, Tile center, int span, SplittableRandom random) {
    while (true) {
      Tile tile =
          new Tile(
              center.row() + random.nextInt(-span, span + 1),
              center.column() + random.nextInt(-span, span + 1));
      if (map.isPassable(tile)) {
        return tile;
      }
    }
  }
}
