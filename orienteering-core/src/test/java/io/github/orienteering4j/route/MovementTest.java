package io.github.orienteering4j.route;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.orienteering4j.cost.CostModel;
import io.github.orienteering4j.terrain.Course;
import io.github.orienteering4j.terrain.TerrainMap;
import io.github.orienteering4j.terrain.Tile;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MovementTest {
  private static List<RoutePlanner> planners(TerrainMap map, Connectivity connectivity) {
    return Drawn.planners(TerrainGraph.of(map, Drawn.LEVEL, connectivity));
  }

  @ParameterizedTest
  @EnumSource(Connectivity.class)
  void noThinWallLeaksAtAnyAngle(Connectivity connectivity) {
    for (double slope = 0; slope <= 1; slope += 0.125) {
      double rise = slope;
      for (boolean turned : new boolean[] {false, true}) {
        TerrainMap.Layer wall =
            (r, c) ->
                (turned ? c : r) == Math.round(20 + rise * ((turned ? r : c) - 20))
                    ? TerrainMap.IMPASSABLE
                    : 1;
        TerrainMap map = TerrainMap.of(41, 41, wall, (r, c) -> 0);
        for (RoutePlanner planner : planners(map, connectivity)) {
          assertThatThrownBy(() -> planner.plan(new Tile(40, 0), new Tile(0, 40)))
              .isInstanceOf(NoRouteException.class);
        }
      }
    }
  }

  @Test
  void aDiagonalDoesNotCutACorner() {
    for (RoutePlanner planner : planners(Drawn.map(".#", ".."), Connectivity.EIGHT)) {
      assertThat(planner.plan(new Tile(0, 0), new Tile(1, 1)).cost()).isEqualTo(2);
    }
  }

  @Test
  void aKnightsMovePaysForARidgeOneTileWide() {
    TerrainMap map = TerrainMap.of(2, 3, (r, c) -> 1, (r, c) -> c == 1 ? 100 : 0);
    CostModel climbing = step -> step.lengthMeters() + Math.max(0, step.riseMeters());
    for (RoutePlanner planner :
        Drawn.planners(TerrainGraph.of(map, climbing, Connectivity.SIXTEEN))) {
      Leg leg = planner.plan(new Tile(0, 0), new Tile(1, 2));
      assertThat(leg.tiles()).hasSize(2);
      assertThat(leg.cost()).isCloseTo(Math.sqrt(500) + 100, within(1e-12));
      assertThat(leg.climbMeters()).isEqualTo(100);
    }
  }

  @Test
  void theModelSeesBothHalvesWithTheWholeMovesEnds() {
    List<String> seen = new ArrayList<>();
    CostModel recording =
        step -> {
          seen.add(step.from() + "" + step.to() + step.runnability() + " " + step.riseMeters());
          return step.lengthMeters();
        };
    TerrainMap map = TerrainMap.of(2, 3, (r, c) -> 1 + 10 * r + c, (r, c) -> 4 * r + c * c);
    List<Tile> move = List.of(new Tile(0, 0), new Tile(1, 2));
    double cost =
        TerrainGraph.of(map.withTileSize(2, 3), recording, Connectivity.SIXTEEN).cost(move);
    assertThat(cost).isEqualTo(5);
    String ends = move.get(0) + "" + move.get(1);
    assertThat(seen).containsExactly(ends + "1.5 3.0", ends + "12.5 5.0");
  }

  @ParameterizedTest
  @EnumSource(Connectivity.class)
  void nothingWrapsAroundAnEdgeAndBadEndsAreNamed(Connectivity connectivity) {
    String row = "........#.......";
    for (RoutePlanner planner : planners(Drawn.map(row, row, row), connectivity)) {
      assertThatThrownBy(() -> planner.plan(new Tile(0, 15), new Tile(1, 0)))
          .isInstanceOf(NoRouteException.class);
      assertThatThrownBy(() -> planner.plan(new Tile(0, 8), new Tile(1, 0)))
          .hasMessage("the start (row 0, column 8) is impassable");
      assertThatThrownBy(() -> planner.plan(Course.of(new Tile(0, 0), new Tile(0, 16))))
          .hasMessage("control 1 (row 0, column 16) is off the 3 x 16 map");
    }
  }

  @Test
  void aLegListsEveryTileItPassesOver() {
    TerrainMap map = Drawn.map("....", "....", "....", "....");
    Leg leg =
        Leg.of(map, List.of(new Tile(0, 0), new Tile(1, 2), new Tile(2, 3), new Tile(0, 2)), 1);
    assertThat(leg.tilesCrossed().stream().map(tile -> tile.row() + "" + tile.column()))
        .containsExactly("00", "01", "11", "12", "23", "13", "12", "02");
  }
}
