package io.github.orienteering4j.route;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.orienteering4j.cost.CostModel;
import io.github.orienteering4j.problem.Problem;
import io.github.orienteering4j.terrain.Course;
import io.github.orienteering4j.terrain.TerrainMap;
import io.github.orienteering4j.terrain.Tile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlannerTest {
  private static final Tile CORNER = new Tile(0, 0);

  @ParameterizedTest
  @CsvSource({"sample-1, 37.761", "sample-2, 203.125"})
  void solvesTheSamples(String name, double total) throws IOException {
    Problem problem = Problem.read(Path.of("../docs/examples", name + ".txt"));
    for (RoutePlanner planner : Drawn.planners(problem.map(), CostModel.tobler())) {
      assertThat(planner.plan(problem.course()).cost()).isCloseTo(total, within(5e-4));
    }
  }

  @Test
  void uphillAndDownhillDiffer() {
    TerrainMap ramp = TerrainMap.of(1, 5, (r, c) -> 6, (r, c) -> 0.5 * c);
    for (RoutePlanner planner : Drawn.planners(ramp, CostModel.tobler())) {
      Route route = planner.plan(Course.of(CORNER, new Tile(0, 4), CORNER));
      assertThat(route.legs().get(0).cost()).isCloseTo(24 * Math.exp(0.35), within(1e-12));
      assertThat(route.legs().get(1).cost()).isEqualTo(24);
      assertThat(route.lengthMeters()).isEqualTo(80);
      assertThat(route.climbMeters()).isEqualTo(2);
      assertThat(route.tiles()).hasSize(9);
    }
  }

  @Test
  void goesAroundWhatIsSlowerThanTheDetour() {
    for (RoutePlanner planner : Drawn.planners(Drawn.map(".4.", "..."), Drawn.LEVEL)) {
      assertThat(planner.plan(CORNER, new Tile(0, 2)).cost()).isEqualTo(4);
    }
    for (RoutePlanner planner : Drawn.planners(Drawn.map(".2.", "..."), Drawn.LEVEL)) {
      assertThat(planner.plan(CORNER, new Tile(0, 2)).cost()).isEqualTo(3);
    }
  }

  @Test
  void tileSizeSetsLengthAndCost() {
    for (RoutePlanner planner :
        Drawn.planners(Drawn.map("...", "...").withTileSize(20, 5), Drawn.LEVEL)) {
      Leg leg = planner.plan(CORNER, new Tile(1, 2));
      assertThat(leg.lengthMeters()).isEqualTo(45);
      assertThat(leg.cost()).isEqualTo(4.5);
    }
  }

  @Test
  void aControlRepeatedInARowIsALegOfNothing() {
    Leg leg = new AStarPlanner(Drawn.map(".")).plan(Course.of(CORNER, CORNER)).legs().get(0);
    assertThat(leg.cost()).isZero();
    assertThat(leg.tiles()).containsExactly(CORNER);
  }

  @Test
  void aRepeatedLegIsSearchedOnce() {
    AtomicInteger searches = new AtomicInteger();
    RoutePlanner real = new AStarPlanner(Drawn.map(".."), Drawn.LEVEL);
    RoutePlanner counting =
        (from, to) -> {
          searches.incrementAndGet();
          return real.plan(from, to);
        };
    Tile other = new Tile(0, 1);
    assertThat(counting.plan(Course.of(CORNER, other, CORNER, other, CORNER)).cost()).isEqualTo(4);
    assertThat(searches).hasValue(2);
  }

  @Test
  void aWalledOffControlNamesItsLeg() {
    Course course = Course.of(CORNER, new Tile(0, 1), new Tile(0, 3), CORNER);
    for (RoutePlanner planner : Drawn.planners(Drawn.map("..#."), Drawn.LEVEL)) {
      assertThatThrownBy(() -> planner.plan(course, ForkJoinPool.commonPool()))
          .isInstanceOf(NoRouteException.class)
          .hasMessage("no route for leg 2 from (row 0, column 1) to (row 0, column 3)");
    }
  }

  @Test
  void aControlOffTheMapOrInAWallIsNamed() {
    for (RoutePlanner planner : Drawn.planners(Drawn.map("..#."), Drawn.LEVEL)) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> planner.plan(Course.of(CORNER, CORNER, new Tile(0, 2))))
          .withMessage("control 2 (row 0, column 2) is impassable");
      assertThatIllegalArgumentException()
          .isThrownBy(() -> planner.plan(new Tile(0, -1), CORNER))
          .withMessage("the start (row 0, column -1) is off the 1 x 4 map");
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {-1, Double.NaN})
  void anInvalidCostNamesItsStep(double cost) {
    CostModel model = step -> step.to().equals(new Tile(0, 2)) ? cost : 1;
    for (RoutePlanner planner : Drawn.planners(Drawn.map("..."), model)) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> planner.plan(CORNER, new Tile(0, 2)))
          .withMessageContaining("step from (row 0, column 1) to (row 0, column 2)");
    }
  }

  @Test
  void anInterruptEndsTheSearchAndLeavesThePlannerSound() {
    AtomicInteger priced = new AtomicInteger();
    CostModel model =
        step -> {
          if (priced.incrementAndGet() == 2000) {
            Thread.currentThread().interrupt();
          }
          return 1;
        };
    Tile far = new Tile(299, 299);
    for (RoutePlanner planner :
        Drawn.planners(TerrainMap.of(300, 300, (r, c) -> 1, (r, c) -> 0), model)) {
      priced.set(0);
      assertThatThrownBy(() -> planner.plan(CORNER, far)).isInstanceOf(CancellationException.class);
      assertThat(Thread.interrupted()).isTrue();
      assertThat(priced).hasValueLessThan(30_000);
      assertThat(planner.plan(CORNER, far).cost()).isEqualTo(598);
    }
  }

  @Test
  void aGraphPricesAnyPath() {
    TerrainGraph graph = TerrainGraph.of(Drawn.map(".3#"), Drawn.LEVEL, Connectivity.FOUR);
    assertThat(graph.cost(List.of(CORNER, new Tile(0, 1), CORNER))).isEqualTo(4);
    assertThat(graph.cost(List.of(new Tile(0, 1), new Tile(0, 2)))).isInfinite();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> graph.cost(List.of(CORNER, new Tile(0, 2))));
  }

  @Test
  void legsMustMeetToFormARoute() {
    Leg leg = Leg.of(Drawn.map(".."), List.of(CORNER, new Tile(0, 1)), 3);
    assertThat(Route.of(List.of(leg)).cost()).isEqualTo(3);
    assertThatIllegalArgumentException().isThrownBy(() -> Route.of(List.of(leg, leg)));
  }
}
