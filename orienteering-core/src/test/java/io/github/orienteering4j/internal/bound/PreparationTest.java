package io.github.orienteering4j.internal.bound;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.orienteering4j.cost.CostModel;
import io.github.orienteering4j.cost.Step;
import io.github.orienteering4j.internal.Terrains;
import io.github.orienteering4j.internal.grid.Grid;
import io.github.orienteering4j.internal.grid.Links;
import io.github.orienteering4j.internal.grid.MemoryBudget;
import io.github.orienteering4j.internal.model.ModelFacts;
import io.github.orienteering4j.internal.pricing.PricedTerrain;
import io.github.orienteering4j.internal.pricing.StepChanges;
import io.github.orienteering4j.internal.storage.TerrainLayers;
import io.github.orienteering4j.terrain.TerrainMap;
import io.github.orienteering4j.terrain.Tile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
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

  private static double lowestMeters(BoundTable table, int node) {
    Grid grid = table.terrain.grid;
    return grid.contains(grid.row(node), grid.column(node))
        ? table.terrain.heightMeters(node)
        : Steering.ANY_HEIGHT;
  }

  /** Sweeps legs between tiles at most a span from the corner, each paying its installment. */
  private static void runLegs(TerrainMap map, BoundTable table, int legs, int span) {
    SplittableRandom random = new SplittableRandom(5);
    for (int leg = 0; leg < legs; leg++) {
      BoundSweep sweep = BoundSweepTest.newSweep(table);
      int source =
          table.terrain.grid.node(Terrains.passableTileNear(map, new Tile(0, 0), span, random));
      int target =
          table.terrain.grid.node(Terrains.passableTileNear(map, new Tile(0, 0), span, random));
      sweep.reach(source, target);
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
    int[] zeros = new int[Grid.CELLS];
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
          node ->
              steering.leastTotal(
                  Grid.block(node),
                  zeros,
                  new int[] {Grid.cell(node)},
                  1,
                  lowestMeters(table, node)));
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
    int blocksReached = 0;
    int[] ends = {grid.node(2, 3), grid.node(317, 315)};
    for (int leg = 0; leg < 10; leg++) {
      BoundSweep sweep = BoundSweepTest.newSweep(table);
      sweep.reach(ends[leg % 2], ends[1 - leg % 2]);
      blocksReached = sweep.blocksReached();
      table.preparation.contribute(sweep, ends[leg % 2], ends[1 - leg % 2]);
    }
    assertThat(blocksReached).isLessThan(grid.mapBlocks() / 2);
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
  void theRiseSteersAClimbBetterThanTheDistanceDoes() {
    TerrainMap slope = TerrainMap.of(SIDE, SIDE, (r, c) -> 1, (r, c) -> c);
    BoundTable table = table(slope, CostModel.tobler(), 4, 0);
    Grid grid = table.terrain.grid;
    int node = grid.node(0, 96);
    int bound =
        table
            .preparation
            .steering(grid.node(0, 0), node)
            .leastTotal(Grid.block(node), new int[Grid.CELLS], new int[] {0}, 1, 96);
    // The tangent at level ground gives 1.35 times the level cost for a slope of 0.1.
    double tangent = 96 * 1.35 * ModelFacts.LEVEL_FACTOR * table.unitsPerCost;
    assertThat((double) bound).isBetween(0.98 * tangent, tangent);
  }

  @Test
  void aDoorThatShutsAndOpensKeepsTheLandmarksAndAShortCutDoesNot() {
    TerrainMap map = Terrains.level(1, SIDE, SIDE, 0);
    BoundTable table = table(map, CostModel.tobler(), 8, Long.MAX_VALUE);
    table.preparation.complete(table.terrain.grid.node(0, 0));
    List<Tile> door = List.of(new Tile(9, 9));
    List<Integer> landmarks = new ArrayList<>();
    for (double runnability : new double[] {TerrainMap.IMPASSABLE, 1, 0.9}) {
      PricedTerrain changed =
          table.terrain.with(
              (TerrainMap) TerrainLayers.withRunnability(map, Map.of(door.get(0), runnability)),
              CostModel.tobler(),
              Links.NONE);
      table =
          new BoundTable(
              table, changed, StepChanges.of(changed, door), changed.grid.blocksAround(door));
      landmarks.add(table.preparation.landmarks());
    }
    assertThat(landmarks).containsExactly(Landmarks.WANTED, Landmarks.WANTED, 0);
  }

  @Test
  void landmarksAreNotMadeWithoutMemory() {
    TerrainMap map = Terrains.hills(1, SIDE, SIDE, 0);
    BoundTable table = table(map, CostModel.tobler(), 4, 0);
    runLegs(map, table, 80, SIDE);
    assertThat(table.preparation.landmarks()).isZero();
  }
}
