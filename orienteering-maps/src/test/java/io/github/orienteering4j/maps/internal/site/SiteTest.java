package io.github.orienteering4j.maps.internal.site;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.orienteering4j.cost.CostModel;
import io.github.orienteering4j.maps.internal.build.GridChoice;
import io.github.orienteering4j.maps.internal.build.TerrainRecipe;
import io.github.orienteering4j.maps.internal.course.CourseData;
import io.github.orienteering4j.maps.internal.course.CoursePoint;
import io.github.orienteering4j.maps.internal.geo.Xy;
import io.github.orienteering4j.maps.internal.terrain.OpenEdge;
import io.github.orienteering4j.maps.internal.terrain.Terrain;
import io.github.orienteering4j.maps.internal.text.BadInput;
import io.github.orienteering4j.maps.internal.work.SearchCount;
import io.github.orienteering4j.route.Connectivity;
import io.github.orienteering4j.terrain.TerrainMap;
import io.github.orienteering4j.terrain.Tile;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class SiteTest {
  @Test
  void aMarginThatCannotDoubleGrowsByLess() {
    List<Double> growths = new ArrayList<>();
    TerrainRecipe recipe =
        new TerrainRecipe(
            grid -> {
              growths.add(grid.growth());
              if (grid.growth() > 1.4) {
                throw new GridChoice.TooManyTiles(new BadInput("too large"));
              }
              return grid.growth() == 1
                  ? cropped()
                  : Terrain.of(TerrainMap.of(5, 9, (row, column) -> 6, (row, column) -> 0));
            },
            Double.NaN,
            false);
    assertThat(checked(recipe).warnings()).isEmpty();
    assertThat(growths).containsExactly(1.0, 2.0, 1.5, 1.2);
  }

  private static Terrain cropped() {
    TerrainMap map = TerrainMap.of(3, 9, (row, column) -> 6, (row, column) -> 0);
    Terrain whole = Terrain.of(map);
    return new Terrain(
        map,
        whole.frame(),
        whole.locator(),
        whole.presentation(),
        true,
        List.of(),
        List.of(),
        new OpenEdge(List.of(), List.of(new Tile(0, 0), new Tile(0, 8))).on(map),
        List.of());
  }

  private static Terrain checked(TerrainRecipe recipe) {
    CourseData course =
        new CourseData(
            "leg",
            List.of(
                CoursePoint.control("S", null, new Xy(5, 5), null),
                CoursePoint.control("F", null, new Xy(85, 5), null)),
            List.of(),
            List.of());
    return new Site(
            recipe, LegRules.of(CostModel.tobler(), Connectivity.SIXTEEN), Double.NaN, Double.NaN)
        .run(
            List.of(course),
            SearchCount.unheard(),
            (terrain, graph) ->
                new Site.Trial<>(
                    () -> LegPlans.doubt(terrain, graph, List.of(course), 0),
                    terrain::withWarnings));
  }

  @Test
  void runningOutOfMemoryKeepsTheLastTerrainAndWarns() {
    Terrain cropped = cropped();
    Terrain built =
        checked(
            new TerrainRecipe(
                grid -> {
                  if (grid.growth() > 1) {
                    throw new OutOfMemoryError();
                  }
                  return cropped;
                },
                Double.NaN,
                false));
    assertThat(built.map()).isSameAs(cropped.map());
    assertThat(built.warnings())
        .singleElement()
        .asString()
        .contains("leg 1", "no memory for more ground");
  }
}
