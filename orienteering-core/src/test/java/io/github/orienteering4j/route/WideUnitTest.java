package io.github.orienteering4j.route;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.github.orienteering4j.internal.Terrains;
import io.github.orienteering4j.terrain.TerrainMap;
import io.github.orienteering4j.terrain.Tile;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WideUnitTest {
  @Test
  void aUnitOfTwoTilesFitsAGapOfTwo() {
    TerrainMap map = Drawn.map("....", "....", "#..#", "....", "....");
    assertThat(
            new AStarPlanner(map.withFootprint(2), Drawn.LEVEL)
                .plan(new Tile(0, 0), new Tile(3, 0))
                .cost())
        .isEqualTo(5);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> map.withFootprint(0))
        .withMessageContaining("footprint");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 7, 40, Integer.MAX_VALUE})
  void aTileIsPassableIfAllTheTilesUnderTheUnitAre(int side) {
    TerrainMap map = Terrains.hills(side, 23, 37, 0.02);
    TerrainMap wide = map.withFootprint(side);
    for (int i = 0; i < 23 * 37; i++) {
      int row = i / 37;
      int column = i % 37;
      boolean fits =
          LongStream.range(0, (long) side * side)
              .allMatch(
                  k -> map.isPassable(new Tile(row + (int) (k / side), column + (int) (k % side))));
      assertThat(wide.runnability(row, column))
          .isEqualTo(fits ? map.runnability(row, column) : TerrainMap.IMPASSABLE);
    }
  }

  /** The manual's margins are enough, and for moves that cut across tiles half of them is not. */
  @ParameterizedTest
  @CsvSource({"FOUR, false, 0", "EIGHT, false, 0", "SIXTEEN, false, 0.33334", "SIXTEEN, true, 0.5"})
  void aRouteLosesAtMostItsMarginOfTheClearance(
      Connectivity connectivity, boolean anyAngle, double marginTiles) {
    double worstLoss = 0;
    for (int seed = 0; seed < 200; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      TerrainMap map = Terrains.level(seed, 24, 24, 0.02).withTileSize(1, seed % 2 == 0 ? 1 : 0.6);
      double clearance = seed % 4 == 0 ? 0.5 : random.nextDouble(0.3, 2);
      TerrainGraph graph = TerrainGraph.of(map.withClearance(clearance), Drawn.LEVEL, connectivity);
      Tile from = Terrains.passableTile(graph.map(), random);
      Tile to = Terrains.passableTile(graph.map(), random);
      if (Double.isFinite(CostSurface.from(graph, from).costAt(to))) {
        Leg leg = (anyAngle ? new AnyAnglePlanner(graph) : new AStarPlanner(graph)).plan(from, to);
        worstLoss = Math.max(worstLoss, clearance - leastGapMeters(map, leg.tiles()));
      }
    }
    assertThat(worstLoss).isBetween(marginTiles / 2, marginTiles + 1e-9);
  }

  private static double leastGapMeters(TerrainMap map, List<Tile> path) {
    double least = Double.POSITIVE_INFINITY;
    for (int wall = 0; wall < 24 * 24; wall++) {
      for (int i = 1; i < path.size() && !map.isPassable(new Tile(wall / 24, wall % 24)); i++) {
        Tile a = path.get(i - 1);
        Tile b = path.get(i);
        for (double share = 0; share <= 1; share += 1 / 64.0) {
          double rows = Math.abs(a.row() + share * (b.row() - a.row()) - wall / 24) - 0.5;
          double columns =
              Math.abs(a.column() + share * (b.column() - a.column()) - wall % 24) - 0.5;
          least =
              Math.min(
                  least,
                  Math.hypot(
                      Math.max(rows, 0) * map.tileHeightMeters(),
                      Math.max(columns, 0) * map.tileWidthMeters()));
        }
      }
    }
    return least;
  }
}
