package io.github.orienteering4j.maps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.orienteering4j.route.NoRouteException;
import io.github.orienteering4j.terrain.TerrainMap;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The lengths are PROJ's geodesics. Sixteen neighbors add up to 2.7%. */
class GlobeTest {
  @TempDir Path folder;

  private Raster degrees(
      String name,
      double west,
      int columns,
      double width,
      double south,
      int rows,
      double height,
      TerrainMap.Layer values)
      throws IOException {
    StringBuilder text = new StringBuilder("ncols " + columns + "\nnrows " + rows);
    text.append(
        "\nxllcorner " + west + "\nyllcorner " + south + "\ndx " + width + "\ndy " + height + "\n");
    for (int i = 0; i < rows * columns; i++) {
      text.append((int) values.at(i / columns, i % columns))
          .append((i + 1) % columns > 0 ? ' ' : '\n');
    }
    Fixtures files = new Fixtures(folder);
    files.file(name + ".prj", "EPSG:4326");
    return Raster.read(files.file(name + ".asc", text.toString()));
  }

  private static GeoCourse leg(double fromLat, double fromLon, double toLat, double toLon) {
    return Fixtures.leg(
        Control.at("S", new LatLon(fromLat, fromLon)), Control.at("F", new LatLon(toLat, toLon)));
  }

  private static double length(GeoTerrainBuilder builder, GeoCourse course) {
    GeoTerrain terrain = builder.cropTo(course).build();
    return Fixtures.plan(terrain, terrain.place(course)).lengthMeters();
  }

  @ParameterizedTest
  @CsvSource({
    "-180, 7200, 179.725",
    "0, 7200, 179.725",
    "0, 7200, -0.275",
    "179, 40, 179.725",
    "-181, 40, 179.725"
  })
  void aLegCrossesTheSeam(double west, int columns, double fromLon) throws IOException {
    Raster level = degrees("a", west, columns, 0.05, -17.05, 9, 0.05, (r, c) -> 0);
    GeoCourse course = leg(-16.825, fromLon, -16.825, -fromLon);
    assertThat(length(GeoTerrain.builder().elevation(level), course))
        .isCloseTo(58621, withinPercentage(0.1));
  }

  @Test
  void aWallAtTheSeamHoldsUnderAProjectedElevationModel() throws IOException {
    Raster level =
        Raster.read(new Fixtures(folder).grid("a", "EPSG:32660", 794000, 0, 1000, 80, (r, c) -> 0));
    GeoTerrainBuilder builder = GeoTerrain.builder().elevation(level).tileSizeMeters(1000);
    GeoCourse course = leg(0.3, 179.75, 0.3, -179.75);
    builder.runnability(degrees("b", -180, 7200, 0.05, 0, 15, 0.05, (r, c) -> 6));
    assertThat(length(builder, course)).isCloseTo(55659, withinPercentage(2));
    builder
        .runnability(degrees("c", -180, 7200, 0.05, 0, 15, 0.05, (r, c) -> c == 0 ? -9999 : 6))
        .tileSizeMeters(9000);
    assertThatThrownBy(() -> length(builder, course)).isInstanceOf(NoRouteException.class);
  }

  @Test
  void anUncroppedWorldRefusesALegAcrossItsSeam() throws IOException {
    GeoTerrain world =
        GeoTerrain.builder().elevation(degrees("a", -180, 360, 1, -1, 2, 1, (r, c) -> 0)).build();
    assertThatThrownBy(() -> world.place(leg(0.5, 178.5, 0.5, -178.5)))
        .hasMessageContaining("antimeridian");
  }

  @ParameterizedTest
  @CsvSource({
    "-89.951,-80.5,-89.951,80.5, 10796",
    "89.92,10,89.92,-170, 17871",
    "89.92,150,89.93,-120, 11873",
    "-89.91,33,-90,0, 10052"
  })
  void aLegPassesAPoleOnARasterInDegrees(
      double fromLat, double fromLon, double toLat, double toLon, double meters)
      throws IOException {
    Raster level = degrees("a", -180, 360, 1, fromLat < 0 ? -90 : 89.9, 100, 0.001, (r, c) -> 0);
    assertThat(length(GeoTerrain.builder().elevation(level), leg(fromLat, fromLon, toLat, toLon)))
        .isBetween(0.985 * meters, 1.04 * meters);
  }

  @Test
  void aRingOfNoDataKeepsARouteFromThePole() throws IOException {
    Raster ring = degrees("a", -180, 360, 1, -90, 100, 0.001, (r, c) -> r == 70 ? -9999 : 0);
    GeoTerrainBuilder builder = GeoTerrain.builder().elevation(ring).tileSizeMeters(400);
    assertThatThrownBy(() -> length(builder, leg(-89.93, 20, -89.995, 100)))
        .isInstanceOf(NoRouteException.class);
  }

  @ParameterizedTest
  @CsvSource({
    "EPSG:3031, -89.97,-90,-90,0, 3351",
    "EPSG:3031, -89.97,-90,-89.97,90, 6702",
    "EPSG:3413, 89.97,45,89.97,-135, 6702"
  })
  void aLegPassesAPoleOnAStereographicRaster(
      String crs, double fromLat, double fromLon, double toLat, double toLon, double meters)
      throws IOException {
    Raster level =
        Raster.read(new Fixtures(folder).grid("a", crs, -5010, -5010, 20, 501, (r, c) -> 0));
    assertThat(length(GeoTerrain.builder().elevation(level), leg(fromLat, fromLon, toLat, toLon)))
        .isCloseTo(meters, withinPercentage(0.5));
  }
}
