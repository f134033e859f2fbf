package io.github.orienteering4j.maps.internal.drawing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.orienteering4j.maps.Fixtures;
import io.github.orienteering4j.maps.GeoTerrain;
import io.github.orienteering4j.maps.OrienteeringMap;
import io.github.orienteering4j.maps.internal.geo.Xy;
import io.github.orienteering4j.maps.internal.text.TextFiles;
import io.github.orienteering4j.terrain.TerrainMap;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Real OCAD maps, and the same maps in Mapper's format. */
class OcadTwinsTest {
  private static final String NUMBER = "-?[\\d.]+";

  /** Mapper halves a ring's diameter in whole hundredths of a millimeter. */
  private static final double TOLERANCE = 0.0101;

  private static Drawing read(String name) throws IOException {
    return Drawing.read(Fixtures.reference(name));
  }

  /**
   * The symbols that differ are in registration black, which Mapper takes out of the order of
   * colors, or have secondary figures, which it drops.
   */
  @ParameterizedTest
  @CsvSource({"boda, 602 862 862.1", "mt_taylor, ''", "sprint_village, 201.1 602"})
  void symbolsEqualThoseThatMapperConverted(String name, String expected) throws IOException {
    List<Symbol> ours = read("ocad/" + name + ".ocd").symbols();
    // Mapper adds symbols of its own for the grid of a rectangle.
    List<Symbol> theirs =
        read("ocad/" + name + ".omap").symbols().stream()
            .filter(symbol -> !symbol.code().matches(".*\\..*\\..*"))
            .toList();
    assertThat(ours)
        .map(OcadTwinsTest::identity)
        .isEqualTo(theirs.stream().map(OcadTwinsTest::identity).toList());
    assertThat(
            IntStream.range(0, ours.size())
                .filter(i -> !alike(facts(ours.get(i)), facts(theirs.get(i))))
                .mapToObj(i -> ours.get(i).code())
                .collect(Collectors.joining(" ")))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "boda, ocad/boda, 0",
    "mt_taylor, ocad/mt_taylor, 0",
    "sprint_village, ocad/sprint_village, 0",
    "forest_sample_v8, omap/forest_sample, 0.01",
    "bluff_lake_v10, omap/bluff_lake, 0.002"
  })
  void tilesEqualThoseOfTheTwin(String name, String twin, double maxShareDiffering)
      throws IOException {
    TerrainMap ours = terrain("ocad/" + name + ".ocd");
    TerrainMap theirs = terrain(twin + ".omap");
    // Saving as OCAD rounds the coordinates, which can add a row at the edge.
    assertThat(ours.rows()).isCloseTo(theirs.rows(), within(1));
    assertThat(ours.columns()).isEqualTo(theirs.columns());
    int columns = ours.columns();
    int tiles = Math.min(ours.rows(), theirs.rows()) * columns;
    long differing =
        IntStream.range(0, tiles)
            .filter(
                i ->
                    ours.runnability(i / columns, i % columns)
                        != theirs.runnability(i / columns, i % columns))
            .count();
    assertThat((double) differing / tiles).isLessThanOrEqualTo(maxShareDiffering);
  }

  @ParameterizedTest
  @ValueSource(strings = {"boda", "mt_taylor", "sprint_village"})
  void theSheetLiesWhereMapperPutsIt(String name) throws IOException {
    Paper ours = read("ocad/" + name + ".ocd").paper();
    Paper theirs = read("ocad/" + name + ".omap").paper();
    Xy far = new Xy(300, -200);
    assertThat(ours.world(far).distance(theirs.world(far))).isLessThan(0.001);
    assertThat(ours.crs().text()).isEqualTo(theirs.crs().text());
  }

  @Test
  void mapsWithoutATwinAreRead() throws IOException {
    Drawing park = read("ocad/city_park_v9.ocd");
    assertThat(park.features()).hasSizeBetween(1800, 1895);
    assertThat(park.warnings()).singleElement().asString().contains("graphic objects", "345");
    assertThat(terrain("ocad/city_park_v9.ocd").rows()).isPositive();
    Drawing building = read("ocad/one_building_2018.ocd");
    assertThat(building.features()).hasSize(3);
    assertThat(building.paper().crs().text()).isEqualTo("EPSG:3006");
    Path project = Fixtures.reference("ocad/course_setting_2018.ocd");
    assertThatThrownBy(() -> Drawing.read(project)).hasMessageContaining("course setting project");
  }

  private static TerrainMap terrain(String name) throws IOException {
    return GeoTerrain.builder().map(OrienteeringMap.read(Fixtures.reference(name))).build().map();
  }

  private static String identity(Symbol symbol) {
    return TextFiles.oneLine(symbol + " " + symbol.type() + " " + symbol.drawn());
  }

  /**
   * Mapper keeps a main line without width or color inside some double lines. It covers nothing.
   */
  private static String facts(Symbol symbol) {
    return OcadFacts.look(symbol)
        + " "
        + OcadFacts.parts(symbol).stream()
            .filter(part -> !part.equals("blank LINE(0 0 10 9)"))
            .toList();
  }

  private static boolean alike(String ours, String theirs) {
    double[] our = numbers(ours);
    double[] their = numbers(theirs);
    return ours.replaceAll(NUMBER, "").equals(theirs.replaceAll(NUMBER, ""))
        && IntStream.range(0, our.length).allMatch(i -> Math.abs(our[i] - their[i]) <= TOLERANCE);
  }

  private static double[] numbers(String text) {
    return Pattern.compile(NUMBER)
        .matcher(text)
        .results()
        .mapToDouble(found -> Double.parseDouble(found.group()))
        .toArray();
  }
}
