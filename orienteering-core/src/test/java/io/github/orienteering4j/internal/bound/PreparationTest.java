package io.github.orienteering4j.internal.bound;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.orienteering4j.cost.CostModel;
import io.github.orienteering4j.cost.Step;
import io.github.orienteering4j.internal.Terrains;
import io.github.orienteering4j.internal.grid.Grid;
import io.github.orienteering4j.internal.grid.MemoryBudget;
import io.github.orienteering4j.internal.pricing.StepPricer;
import io.github.orienteering4j.terrain.TerrainMap;
import io.github.orienteering4j.terrain.Tile;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PreparationTest {
  private static final int SIDE = 112;

  private static BoundTable table(TerrainMap map, CostModel model, int moves, long bytes) {
    return new BoundTable(Terrains.priced(map, model, moves), 256, 1, new MemoryBudget(bytes));
  }

  /** Sweeps legs between tiles at most a span from the corner, each paying its installment. */
  private static void runLegs(TerrainMap map, BoundTable table, int legs, int span) {
    SplittableRandom random = new SplittableRandom(5);
    BoundSweep sweep = new BoundSweep(table, new StepPricer(table.terrain));
    for (int leg = 0; leg < legs; leg++) {
      int source =
          table.terrain.grid.node(Terrains.passableTileNear(map, new Tile(0, 0), span, random));
      int target =
          table.terrain.grid.node(Terrains.passableTileNear(map, new Tile(0, 0), span, random));
      sweep.reach(table, source, target);
      table.preparation.contribute(sweep, source, target);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 8, 16})
  void landmarksNeverOverestimateAndBeatTheDistance(int moves) {
    TerrainMap map = Terrains.hills(moves, SIDE, SIDE, 0.1);
    BoundTable table = table(map, CostModel.minetti().withMaxSlope(0.2), moves, Long.MAX_VALUE);
    runLegs(map, table, 150, SIDE);
    assertThat(table.preparation.landmarks()).isEqualTo(Landmarks.WANTED);
    SplittableRandom random = new SplittableRandom(moves);
    int[] zeros = new int[Grid.VALUE_PAGE_LENGTH];
    double bounds = 0;
    double distances = 0;
    for (int leg = 0; leg < 8; leg++) {
      int source = table.terrain.grid.node(Terrains.passableTile(map, random));
      int target = table.terrain.grid.node(Terrains.passableTile(map, random));
      Steering steering = table.preparation.steering(source, target);
      int[] truth = UnitOracle.units(table, source, false);
      int[] bound = new int[truth.length];
      Arrays.setAll(
          bound,
          node -> steering.leastTotal(Grid.block(node), zeros, new int[] {Grid.cell(node)}, 1));
      assertThat(
              IntStream.range(0, truth.length).filter(node -> bound[node] > truth[node]).toArray())
          .isEmpty();
      if (truth[target] < BoundField.FAR) {
        bounds += bound[target];
        Grid grid = table.terrain.grid;
        distances +=
            table
                .preparation
                .leastCost()
                .across(
                    grid.row(source) - grid.row(target), grid.column(source) - grid.column(target));
      }
    }
    assertThat(bounds).isGreaterThan(3 * distances * table.unitsPerCost);
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 8, 16})
  void aLandmarksFieldFollowsTheDirectionOfTravel(int moves) {
    TerrainMap map = Terrains.hills(moves, 70, 53, 0.1);
    BoundTable table = table(map, CostModel.kay(), moves, moves == 8 ? 0 : Long.MAX_VALUE);
    int landmark = table.terrain.grid.node(Terrains.passableTile(map, new SplittableRandom(moves)));
    BoundSweep sweep = BoundSweep.outwardFrom(table, landmark);
    sweep.cover(BoundField.FAR);
    int[] truth = UnitOracle.units(table, landmark, false);
    assertThat(IntStream.range(0, truth.length).map(sweep.field()::get).toArray()).isEqualTo(truth);
  }

  @Test
  void legsFromCornerToCornerSoonSweepLittleButTheirRoute() {
    TerrainMap map = Terrains.hills(3, 320, 320, 0);
    BoundTable table = table(map, CostModel.tobler(), 4, Long.MAX_VALUE);
    Grid grid = table.terrain.grid;
    BoundSweep sweep = new BoundSweep(table, new StepPricer(table.terrain));
    int[] ends = {grid.node(2, 3), grid.node(317, 315)};
    for (int leg = 0; leg < 10; leg++) {
      sweep.reach(table, ends[leg % 2], ends[1 - leg % 2]);
      table.preparation.contribute(sweep, ends[leg % 2], ends[1 - leg % 2]);
    }
    assertThat(sweep.blocksReached()).isLessThan(grid.mapBlocks() / 2);
  }

  @Test
  void theNextLandmarkIsFarFromTheOthers() {
    BoundTable table =
        table(Terrains.level(0, SIDE, SIDE, 0), CostModel.tobler(), 4, Long.MAX_VALUE);
    Grid grid = table.terrain.grid;
    BoundSweep sweep = BoundSweep.outwardFrom(table, grid.node(0, 0));
    sweep.cover(Integer.MAX_VALUE);
    Landmarks landmarks = Landmarks.NONE.with(sweep.toLandmark());
    assertThat(grid.manhattanSteps(landmarks.farthestNode(0), grid.node(SIDE - 1, SIDE - 1)))
        .isLessThan(Grid.SIDE);
    assertThat(landmarks.bestFor(grid.node(9, 9), grid.node(50, 50), false, null))
        .isEqualTo(sweep.toLandmark());
    assertThat(landmarks.bestFor(grid.node(50, 50), grid.node(9, 9), false, null)).isNull();
    assertThat(landmarks.bestFor(grid.node(9, 9), grid.node(50, 50), false, sweep.toLandmark()))
        .isNull();
  }

  @Test
  void aSingleLegPreparesNothing() {
    TerrainMap map = Terrains.hills(1, SIDE, SIDE, 0);
    BoundTable table = table(map, Step::lengthMeters, 8, Long.MAX_VALUE);
    runLegs(map, table, 1, SIDE);
    assertThat(table.preparation.landmarks()).isZero();
    assertThat(table.preparation.leastCost().across(0, 1)).isZero();
  }

  @ParameterizedTest
  @ValueSource(longs = {0, Long.MAX_VALUE})
  void theSurveyFindsTheCheapestStepOfAUsersModelFarFromAnyLeg(long bytes) {
    TerrainMap map = Terrains.level(1, SIDE, SIDE, 0);
    Tile bargain = new Tile(SIDE - 1, SIDE - 1);
    CostModel model = step -> step.lengthMeters() * (step.to().equals(bargain) ? 2 : 3);
    BoundTable table = table(map, model, 8, bytes);
    runLegs(map, table, 60, 20);
    assertThat(table.preparation.leastCost().across(0, 1)).isBetween(20 - 1e-6, 20.0);
  }

  @Test
  void landmarksAreNotMadeWithoutMemory() {
    TerrainMap map = Terrains.hills(1, SIDE, SIDE, 0);
    BoundTable table = table(map, CostModel.tobler(), 4, 0);
    runLegs(map, table, 80, SIDE);
    assertThat(table.preparation.landmarks()).isZero();
  }
}
