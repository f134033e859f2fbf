package io.github.orienteering4j.maps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GeoreferencingTest {
  private static final String UTM = "+proj=utm +datum=WGS84 +zone=33";

  @TempDir Path folder;

  /**
   * The map's origin is on the central meridian of UTM zone 33, or at 53.6 north in Web Mercator.
   */
  private GeoTerrain terrain(double factor, String spec, String degrees) throws IOException {
    String georeferencing =
        ("<georeferencing scale='10000' grid_scale_factor='" + factor + "'><projected_crs>")
            + ("<spec>" + spec + "</spec><ref_point x='500000' y='7100000'/></projected_crs>")
            + ("<geographic_crs>" + degrees + "</geographic_crs></georeferencing>");
    String xml = Sketch.forest().xml().replace("<georeferencing scale='10000'/>", georeferencing);
    return GeoTerrain.builder()
        .map(OrienteeringMap.read(Files.writeString(folder.resolve("a.omap"), xml)))
        .build();
  }

  private static List<String> doubts(GeoTerrain terrain) {
    return terrain.warnings().stream().filter(line -> !line.contains("taken as level")).toList();
  }

  private static double metersInTenMm(GeoTerrain terrain) {
    GeoCourse leg = Fixtures.leg(Control.onPaper("S", -5, 0), Control.onPaper("F", 5, 0));
    return Fixtures.plan(terrain, terrain.place(leg)).lengthMeters();
  }

  @ParameterizedTest
  @CsvSource({"0.9996," + UTM, "1," + UTM, "1.685,+init=epsg:3857", "1.0003,''"})
  void aFactorThatSuitsTheProjectionIsTakenInSilence(double factor, String spec)
      throws IOException {
    GeoTerrain terrain = terrain(factor, spec, "");
    assertThat(doubts(terrain)).isEmpty();
    assertThat(metersInTenMm(terrain)).isCloseTo(100, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({
    "0.72," + UTM + ",72.03",
    "1.3," + UTM + ",130.05",
    "1,+init=epsg:3857,59.4",
    "0.72,'',100",
    "1000," + UTM + ",100"
  })
  void anOddFactorIsNamed(double factor, String spec, double meters) throws IOException {
    GeoTerrain terrain = terrain(factor, spec, "");
    assertThat(doubts(terrain)).singleElement().asString().contains("grid scale factor is");
    assertThat(metersInTenMm(terrain)).isCloseTo(meters, within(0.2));
  }

  @Test
  void aReferencePointThatWePutElsewhereIsWarnedOf() throws IOException {
    // 7,100 km north on the central meridian is 64.02679 degrees.
    assertThat(doubts(terrain(1, UTM, "<ref_point_deg lat='64.02679' lon='15'/>"))).isEmpty();
    assertThat(doubts(terrain(1, UTM, "<ref_point_deg lat='64.02679' lon='15.002'/>")))
        .singleElement()
        .asString()
        .contains("reference point comes out 97 m from");
    assertThat(doubts(terrain(1, UTM, "<ref_point_deg lat='north'/>"))).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"+proj=nonesuch +datum=WGS84", "+init=epsg:1", "my own grid"})
  void aSystemThatCannotBeReadIsWarnedOf(String spec) throws IOException {
    GeoTerrain terrain = terrain(1, spec, "");
    assertThat(terrain.isGeoreferenced()).isFalse();
    assertThat(doubts(terrain))
        .singleElement()
        .asString()
        .contains("coordinate system cannot be used");
  }
}
