package io.github.orienteering4j.internal.pricing;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.orienteering4j.cost.CostModel;
import io.github.orienteering4j.internal.Terrains;
import io.github.orienteering4j.internal.grid.Grid;
import io.github.orienteering4j.terrain.TerrainMap;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The bulk prices against the doubles that the model itself gives. */
class ToblerFloorTest {
  private static final int MAX_UNITS = (1 << 30) - 1;
  private static final double[] RUNNABILITIES = {1, 1, 1, 1e-320, 1e-260, 1e-9, 1e9, 1e260, 1e307};
  private static final double[] METERS = {10, 10, 0.3, 7, 1e-9, 1e9};

  static LongStream seeds() {
    return LongStream.range(0, 150);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void isNeverAboveTheModel(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double runnability = pick(random, RUNNABILITIES);
    double width = pick(random, METERS);
    double height = pick(random, METERS);
    double relief = pick(random, 0, 1e-12, width, height, 10 * width, 300 * height, 1.7e308);
    double datum = relief > 1e300 ? 0 : pick(random, 0, 8000, -1e15);
    TerrainMap map = map(random, runnability, datum, relief).withTileSize(width, height);
    PricedTerrain terrain = Terrains.priced(map, CostModel.tobler(), 4 << (seed % 3));
    int fitting = -Math.getExponent(runnability * width);
    for (int exponent : new int[] {-900, fitting - 40, fitting, fitting + 24, 900}) {
      double scale = Math.scalb(1.0, Math.max(-900, Math.min(exponent, 900)));
      assertThat(faults(terrain, scale, 1)).as("scale %s", scale).isEmpty();
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void losesAtMostAUnitAndOnePartIn32500UpToSlopesOfSix(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double runnability = pick(random, 1, 1e-200, 1e200);
    double width = pick(random, METERS);
    double height = pick(random, METERS);
    double relief = Math.min(width, height) * pick(random, 0, 0.1, 1, 3);
    TerrainMap map = map(random, runnability, 0, relief).withTileSize(width, height);
    PricedTerrain terrain = Terrains.priced(map, CostModel.tobler(), 4 << (seed % 3));
    for (int bits : new int[] {0, 12, 26}) {
      double scale = Math.scalb(1.0, bits - Math.getExponent(runnability * width));
      assertThat(faults(terrain, scale, 1 / 32500.0)).as("scale %s", scale).isEmpty();
    }
  }

  @Test
  void isNotUsedForAnotherModel() {
    PricedTerrain terrain =
        Terrains.priced(Terrains.hills(1, 5, 5, 0), CostModel.tobler().withMaxSlope(0.1), 4);
    int[] units = new int[terrain.grid.layout.pageLength];
    assertThat(new StepPricer(terrain).floorLoadedInBulk(1, MAX_UNITS, units)).isFalse();
  }

  /** Every other impassable tile has no height. */
  private static TerrainMap map(
      SplittableRandom random, double runnability, double datum, double relief) {
    double[][] runnabilities = new double[18][19];
    double[][] heights = new double[18][19];
    for (int row = 0; row < 18; row++) {
      for (int column = 0; column < 19; column++) {
        int kind = random.nextInt(20);
        runnabilities[row][column] =
            kind < 2 ? TerrainMap.IMPASSABLE : runnability * random.nextDouble(1, 17);
        heights[row][column] = kind == 0 ? Double.NaN : datum + relief * random.nextDouble(-1, 1);
      }
    }
    return TerrainMap.of(runnabilities, heights);
  }

  /**
   * The steps that are priced too high, lose more than a share, or are forbidden but not barred.
   */
  private static List<String> faults(PricedTerrain terrain, double scale, double maxLoss) {
    Grid grid = terrain.grid;
    StepPricer pricer = new StepPricer(terrain);
    double[] costs = new double[grid.layout.firstExit];
    int[] units = new int[costs.length];
    List<String> faults = new ArrayList<>();
    for (int block = 0; block < grid.mapBlocks(); block++) {
      pricer.load(grid.mapBlock(block));
      pricer.priceLoaded(true, costs);
      assertThat(pricer.floorLoadedInBulk(scale, MAX_UNITS, units)).isTrue();
      for (int i = 0; i < costs.length && faults.size() < 5; i++) {
        double most = Math.min(costs[i] * scale, MAX_UNITS);
        double least = costs[i] == Costs.FORBIDDEN ? MAX_UNITS : most * (1 - maxLoss) - 1;
        if (!(units[i] <= most && units[i] >= Math.max(least, 0))) {
          faults.add(units[i] + " units for a cost of " + costs[i] + " by move " + i / Grid.CELLS);
        }
      }
    }
    return faults;
  }

  private static double pick(SplittableRandom random, double... values) {
    return values[random.nextInt(values.length)];
  }
}
