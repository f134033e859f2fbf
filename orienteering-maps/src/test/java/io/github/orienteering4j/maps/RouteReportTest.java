package io.github.orienteering4j.maps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.orienteering4j.route.CostSurface;
import io.github.orienteering4j.terrain.Tile;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RouteReportTest {
  private static final String AWKWARD = "=<a>&\",b";

  @TempDir Path folder;
  private GeoTerrain terrain;
  private RouteReport report;

  @BeforeEach
  void planOneStepEastAndALegThatGoesNowhere() throws IOException {
    terrain =
        GeoTerrain.builder()
            .elevation(new Fixtures(folder).utm("a", (r, c) -> c == 19 ? -9999 : c))
            .build();
    Control finish = Control.atXy("F", 500015, 5);
    PlacedCourse course =
        terrain.place(
            GeoCourse.of(
                "Ås \u0001<1>", List.of(Control.atXy(AWKWARD, 500005, 5), finish, finish)));
    report = RouteReport.of(course, Fixtures.plan(terrain, course));
  }

  private Path written(String name) throws IOException {
    report.write(folder.resolve(name));
    return folder.resolve(name);
  }

  @Test
  void theTableHasEachLegAndTheTotal() {
    // 6 * exp(3.5 * 0.15) = 10.14
    assertThat(report.table().lines().map(line -> line.replaceAll(" +", " ")))
        .endsWith(
            "1 " + AWKWARD + " F 0:10 10.1 10 1", "2 F F 0:00 0.0 0 0", "total 0:10 10.1 10 1");
  }

  @Test
  void gpxReadsBackWithItsNames() throws IOException {
    Control start = GeoCourse.read(written("r.GPX")).controls().get(0);
    assertThat(start.code()).isEqualTo(AWKWARD);
    assertThat(new LatLon(start.point().lonLat().y(), start.point().lonLat().x()).longitude())
        .isCloseTo(15 + 5 / 0.9996 / 111319.5, within(1e-8));
  }

  @Test
  void geoJsonAndCsvKeepTextAsText() throws IOException {
    assertThat(Files.readString(written("r.geojson")))
        .contains("\"from\":\"=<a>&\\\",b\"", "\"length\":10.0,\"climb\":1.0")
        .contains("[[15.0001348,0.00004524],[15.0001348,0.00004524]]");
    assertThat(Files.readAllLines(written("r.csv")).get(1))
        .isEqualTo("1,1,\"'=<a>&\"\",b\",F,10.143,10,1,19,0,0,500005,5,0.00004524,15.00004493");
  }

  @Test
  void aLineAcrossTheAntimeridianIsCut() throws IOException {
    Raster level =
        Raster.read(new Fixtures(folder).grid("b", "EPSG:4326", 179.999, 0, 0.001, 2, (r, c) -> 0));
    GeoTerrain fiji = GeoTerrain.builder().elevation(level).build();
    PlacedCourse course =
        fiji.place(
            Fixtures.leg(
                Control.at("S", new LatLon(0.0005, 179.9995)),
                Control.at("F", new LatLon(0.0005, -179.9995))));
    report = RouteReport.of(course, Fixtures.plan(fiji, course));
    assertThat(Files.readString(written("r.json")))
        .contains("[[[179.9995,0.0005],[180,0.0005]],[[-180,0.0005],");
  }

  @Test
  void thePictureShowsTheCourseAndRoute() throws IOException {
    BufferedImage image = ImageIO.read(written("r.png").toFile());
    int[] map = image.getRGB(0, 0, image.getWidth(), 1600, null, 0, image.getWidth());
    assertThat(IntStream.of(map).distinct().toArray()).contains(0xFFB4179C, 0xFFE3261A);
  }

  @Test
  void aSurfaceReadsBackInPlace() throws IOException {
    terrain.write(
        CostSurface.from(Fixtures.graph(terrain), new Tile(19, 0)), folder.resolve("s.asc"));
    Raster surface = Raster.read(folder.resolve("s.asc"));
    assertThat(List.of(surface.value(19, 1), surface.value(0, 19)))
        .containsExactly(10.143, Double.NaN);
    assertThat(
            GeoTerrain.builder()
                .elevation(surface)
                .build()
                .tileAt(terrain.positionOf(new Tile(3, 7))))
        .contains(new Tile(3, 7));
  }

  @Test
  void aFailureLeavesEveryFileAsItWas() throws IOException {
    Path old = Files.writeString(folder.resolve("r.csv"), "old");
    assertThatThrownBy(() -> report.write(old, folder.resolve("no/r.gpx")))
        .hasMessageContaining("folder does not exist");
    assertThat(old).hasContent("old");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.asc", "a.prj", "r.csv");
  }
}
