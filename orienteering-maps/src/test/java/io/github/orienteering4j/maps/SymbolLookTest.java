package io.github.orienteering4j.maps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.orienteering4j.route.CostSurface;
import io.github.orienteering4j.terrain.Course;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Symbols whose look, name and number disagree. A millimeter is 10 m, and a meter of forest takes a
 * second.
 */
class SymbolLookTest {
  private static final String[] TINTS = {
    "k='1'",
    "m='0.28' y='0.5' k='0.09'",
    "c='1'",
    "c='0.76' y='0.91'",
    "",
    "c='0.38' m='0.27' y='0.89'",
    "k='0.2'",
    "c='0.46' y='0.55'",
    ""
  };
  private static final int OLIVE = 5;
  private static final int LIGHT_GRAY = 6;
  private static final int MIDDLE_GREEN = 7;
  private static final int LOWEST_WHITE = 8;
  private static final String BAND = Sketch.points(-10, -1, 10, -1, 10, 1, -10, 1);

  @TempDir Path folder;

  private static Sketch forest(String set) {
    return new Sketch(set).box("405", LOWEST_WHITE, -10, -10, 10, 10);
  }

  private Path write(Sketch sketch) throws IOException {
    String colors =
        IntStream.range(0, TINTS.length)
            .mapToObj(i -> "<color priority='" + i + "' " + TINTS[i] + "/>")
            .collect(Collectors.joining("", "<colors>", "</colors><barrier>"));
    return Files.writeString(folder.resolve("m.omap"), sketch.xml().replace("<barrier>", colors));
  }

  private OrienteeringMap read(Sketch sketch) throws IOException {
    return OrienteeringMap.read(write(sketch));
  }

  private static GeoTerrain terrain(OrienteeringMap map) {
    return GeoTerrain.builder().map(map).pace(Duration.ofSeconds(1000)).build();
  }

  /** 100 m, across the band of 20 m. */
  private static double seconds(OrienteeringMap map) {
    GeoTerrain terrain = terrain(map);
    Course leg =
        terrain
            .place(Fixtures.leg(Control.onPaper("S", 0, -5), Control.onPaper("F", 0, 5)), 0)
            .course();
    return CostSurface.from(Fixtures.graph(terrain), leg.start()).costAt(leg.controls().get(0));
  }

  @ParameterizedTest
  @ValueSource(strings = {"527.1", "401", "405", "888", "999", ""})
  void oliveIsForbiddenWhateverItsNumberAndTheUserIsTold(String code) throws IOException {
    OrienteeringMap map = read(forest("ISOM 2017-2").area(code, OLIVE, BAND));
    assertThat(seconds(map)).isInfinite();
    assertThat(String.join("\n", terrain(map).warnings()))
        .contains("by their look", code + " (1) as forbidden");
    assertThat(map.symbolTable().lines().toList().get(1)).startsWith("?").contains("olive");
  }

  @ParameterizedTest
  @CsvSource({
    "529.1.1, 0.05, false",
    "515, 0.1, false",
    "521, 0.1, false",
    "529, 0.375, true",
    "515, 0.375, true"
  })
  void onlyAHeavyLineIsAWall(String code, double widthMm, boolean closed) throws IOException {
    assertThat(seconds(read(forest("ISOM 2017-2").line(code, widthMm, -15, 0, 15, 0))))
        .isEqualTo(closed ? Double.POSITIVE_INFINITY : 100, within(1e-6));
  }

  @Test
  void anEdgeLineIsNoWayAcrossOlive() throws IOException {
    assertThat(
            seconds(
                read(forest("ISSOM").area("528.1", OLIVE, BAND).line("529.6", 0.14, 0, -3, 0, 3))))
        .isInfinite();
  }

  @ParameterizedTest
  @CsvSource({"411.1, 7, 0.4", "411.2, 3, 0.15", "406, 3, 0.15"})
  void stripedGreenIsAsSlowAsItsShade(String code, int shade, double speed) throws IOException {
    String symbol =
        "type='4' code='%s'><area_symbol inner_color='%d'><pattern type='1' color='4' line_width='600' line_spacing='2250'/></area_symbol>";
    assertThat(seconds(read(forest("ISOM2000").add(symbol.formatted(code, shade), BAND))))
        .isCloseTo(80 + 20 / speed, within(0.01));
  }

  @ParameterizedTest
  @CsvSource({"208, 1800, 0.8", "208.5, 1000, 0.5", "208, 1000, 0.5"})
  void aBoulderFieldIsAsSlowAsItIsDense(String code, int spacing, double speed) throws IOException {
    String symbol =
        "type='4' code='%s'><area_symbol><pattern type='2' line_spacing='%d' point_distance='%2$d'><symbol>%s</symbol></pattern></area_symbol>";
    Sketch sketch =
        forest("ISSprOM 2019-2")
            .add(symbol.formatted(code, spacing, figure("0 0;600 0;0 500;")), BAND);
    assertThat(seconds(read(sketch))).isCloseTo(80 + 20 / speed, within(0.01));
  }

  private static String figure(String coords) {
    return "<point_symbol><element><symbol type='4'><area_symbol inner_color='0'/></symbol><object><coords>"
        + coords
        + "</coords></object></element></point_symbol>";
  }

  @ParameterizedTest
  @ValueSource(strings = {"522.1", "522.7"})
  void aPillarUnderACanopyIsSolid(String code) throws IOException {
    Sketch sketch =
        forest("ISSprOM 2019-2")
            .area("522", LIGHT_GRAY, BAND)
            .add(
                "type='1' code='"
                    + code
                    + "'>"
                    + figure(Sketch.points(-0.25, -0.25, 0.25, -0.25, 0.25, 0.25, -0.25, 0.25)),
                "0 0;");
    assertThatThrownBy(
            () ->
                terrain(read(sketch))
                    .place(Fixtures.leg(Control.onPaper("S", 0, 0), Control.onPaper("F", 0, 5)), 0))
        .hasMessageContaining("S (x_mm 0, y_mm 0) is on impassable");
  }

  @ParameterizedTest
  @ValueSource(strings = {"529.1", "529.6"})
  void aUsersRowForPavingDoesNotPaveItsEdgeLines(String code) throws IOException {
    OrienteeringMap map =
        read(forest("ISSOM").area("528.1", OLIVE, BAND).line(code, 0.14, 0, -3, 0, 3));
    assertThat(
            seconds(
                map.withSymbols(
                    Files.writeString(folder.resolve("s.csv"), "code,speed_percent\n529,100"))))
        .isInfinite();
    assertThat(
            seconds(
                map.withSymbols(
                    Files.writeString(
                        folder.resolve("s.csv"),
                        "code,kind,speed_percent\n" + code + ",path,100"))))
        .isCloseTo(100, within(1e-6));
  }

  @Test
  void theFirstSprintEditionsGreenStaysClosedWhenTheSetIsNamed() throws IOException {
    Path file = write(forest("ISSprOM 2019").area("410", Sketch.GREEN, BAND));
    assertThat(seconds(OrienteeringMap.read(file, SymbolSet.ISSPROM_2019_2))).isInfinite();
  }

  @Test
  void theListingReadsBackAndOneLineOfItCanBeCorrected() throws IOException {
    // Two symbols share a number, and one has a name that a spreadsheet would run.
    Sketch sketch =
        forest("ISOM 2017-2")
            .area("408", MIDDLE_GREEN, BAND)
            .add(
                "type='4' code='408' name='=1+1, \"x\"'><area_symbol inner_color='5'/>",
                Sketch.points(-10, 2, 10, 2, 10, 3, -10, 3));
    OrienteeringMap map = read(sketch);
    Path csv = folder.resolve("s.csv");
    map.writeSymbols(csv);
    String text = Files.readString(csv);
    assertThat(text.lines().toList().get(1)).startsWith("408#2,forbidden,,,\"'=1+1");
    assertThat(seconds(map.withSymbols(csv))).isInfinite();
    assertThat(terrain(map.withSymbols(csv)).warnings())
        .noneMatch(warning -> warning.contains("look"));
    Files.writeString(csv, text.replace("408#2,forbidden,", "408#2,ground,50"));
    assertThat(seconds(map.withSymbols(csv))).isCloseTo(70 + 20 / 0.4 + 10 / 0.5, within(0.01));
  }
}
