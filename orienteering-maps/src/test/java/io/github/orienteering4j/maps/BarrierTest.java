package io.github.orienteering4j.maps;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.orienteering4j.route.NoRouteException;
import io.github.orienteering4j.terrain.TerrainMap;
import io.github.orienteering4j.terrain.Tile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BarrierTest {
  private static final double NO_DATA = -9999;

  private Fixtures files;

  @BeforeEach
  void useFolder(@TempDir Path folder) {
    files = new Fixtures(folder);
  }

  private static String whyNoRoute(GeoTerrain terrain) {
    PlacedCourse course =
        terrain.place(Fixtures.leg(Control.atXy("S", 500025, 175), Control.atXy("F", 500175, 25)));
    try {
      return "there is " + Fixtures.plan(terrain, course);
    } catch (NoRouteException e) {
      return course.explain(e).message();
    }
  }

  private static List<Tile> impassableTiles(TerrainMap map) {
    return IntStream.range(0, map.rows() * map.columns())
        .mapToObj(i -> new Tile(i / map.columns(), i % map.columns()))
        .filter(tile -> !map.isPassable(tile))
        .toList();
  }

  @Test
  void equalGridsCloseNothing() throws IOException {
    Raster heights = files.utm("a", (r, c) -> r == 3 && c == 4 ? NO_DATA : 0);
    Raster ground = files.utm("b", (r, c) -> r == 19 && c == 0 ? NO_DATA : 6);
    GeoTerrain terrain = GeoTerrain.builder().elevation(heights).runnability(ground).build();
    assertThat(impassableTiles(terrain.map())).containsExactly(new Tile(3, 4), new Tile(19, 0));
    assertThat(terrain.warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(doubles = {3, 7, 23, 37})
  void theOuterEdgeAndAStraightShoreStayWhereTheyAre(double meters) throws IOException {
    Raster heights = files.utm("a", (r, c) -> c >= 10 ? NO_DATA : 0);
    TerrainMap map = GeoTerrain.builder().elevation(heights).tileSizeMeters(meters).build().map();
    int dryColumns = (int) Math.round(100 / meters);
    assertThat(impassableTiles(map))
        .hasSize(map.rows() * (map.columns() - dryColumns))
        .allMatch(tile -> tile.column() >= dryColumns);
  }

  @Test
  void aBridgeOneCellWideSurvivesAShiftedGrid() throws IOException {
    Raster river =
        Raster.read(
            files.grid(
                "b",
                "EPSG:32633",
                499997,
                -4,
                10,
                21,
                (r, c) -> c / 3 == 3 && r != 7 ? NO_DATA : 6));
    assertThat(
            whyNoRoute(
                GeoTerrain.builder()
                    .elevation(files.utm("a", (r, c) -> 0))
                    .runnability(river)
                    .build()))
        .startsWith("there is");
  }

  @ParameterizedTest
  @ValueSource(doubles = {10, 5, 4})
  void aRoadJoinedAtCornersIsNamedAsTheCause(double meters) throws IOException {
    Raster road = files.utm("a", (r, c) -> r == c ? 0 : NO_DATA);
    assertThat(whyNoRoute(GeoTerrain.builder().elevation(road).tileSizeMeters(meters).build()))
        .startsWith("no route for leg 1, from S (x 500025, y 175) to F (x 500175, y 25): ")
        .contains("joined only at the corners");
  }

  @Test
  void aGateThatLargeTilesCloseIsNamedAsTheCause() throws IOException {
    Raster gate = files.utm("a", (r, c) -> c == 9 && r != 9 ? NO_DATA : 0);
    GeoTerrain terrain = GeoTerrain.builder().elevation(gate).tileSizeMeters(50).build();
    assertThat(whyNoRoute(terrain)).contains("tiles of 50 m seem to have closed a narrow passage");
    assertThat(terrain.warnings())
        .singleElement()
        .asString()
        .startsWith("4 tiles (25%) had to be closed");
  }

  @Test
  void aWallWithoutAGateIsNotBlamedOnTheTiles() throws IOException {
    Raster wall = files.utm("a", (r, c) -> c == 9 ? NO_DATA : 0);
    assertThat(whyNoRoute(GeoTerrain.builder().elevation(wall).tileSizeMeters(50).build()))
        .endsWith("control S is shut in by impassable ground and the edge of the terrain");
  }

  @Test
  void aControlBesideAFenceStaysOnItsSide() throws IOException {
    // The fence runs from 60 to 70 m. The nearest center, at 75 m, is across it from 58 m.
    Raster wall = files.utm("a", (r, c) -> c == 6 ? NO_DATA : 0);
    GeoTerrain terrain = GeoTerrain.builder().elevation(wall).tileSizeMeters(50).build();
    PlacedCourse placed =
        terrain.place(Fixtures.leg(Control.atXy("S", 500058, 175), Control.atXy("F", 500072, 175)));
    assertThat(placed.course().tiles()).containsExactly(new Tile(0, 0), new Tile(0, 2));
  }

  @Test
  void largeTilesWarnOfWhatTheyMayMiss() throws IOException {
    GeoTerrain terrain =
        GeoTerrain.builder()
            .elevation(files.utm("a", (r, c) -> 0))
            .landCover(files.utm("b", (r, c) -> c == 9 ? 2 : 1), Legend.of(Map.of(1, 6.0)))
            .tileSizeMeters(50)
            .build();
    assertThat(String.join("\n", terrain.warnings()))
        .contains("larger than the cells of b.asc", "the legend lacks class 2 of b.asc");
  }
}
