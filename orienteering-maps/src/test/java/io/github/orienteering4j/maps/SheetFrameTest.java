package io.github.orienteering4j.maps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SheetFrameTest {
  @TempDir Path folder;

  /** Open land 60 mm square, with a lake that reaches its south edge. */
  private static Sketch land() {
    return new Sketch("ISOM 2017-2")
        .box("401", Sketch.BROWN, 0, 0, 60, 60)
        .box("301", Sketch.BLUE, 25, 0, 35, 50);
  }

  private static Sketch square(Sketch sketch, String code, double low, double high) {
    return sketch.line(code, 0.4, low, low, high, low, high, high, low, high, low, low);
  }

  private GeoTerrain terrain(Sketch sketch) throws IOException {
    return GeoTerrain.builder().map(sketch.read(folder)).tileSizeMeters(4).build();
  }

  private double meters(Sketch sketch, double y) throws IOException {
    GeoTerrain terrain = terrain(sketch);
    GeoCourse leg = Fixtures.leg(Control.onPaper("S", 10, y), Control.onPaper("F", 50, y));
    return Fixtures.plan(terrain, terrain.place(leg, 0)).lengthMeters();
  }

  private void assertGoesNorthOfTheLake(Sketch sketch) throws IOException {
    assertThat(meters(sketch, 6))
        .isCloseTo(meters(land(), 6), within(1e-6))
        .isGreaterThan(2 * Math.hypot(150, 440) + 100);
    assertThat(terrain(sketch).warnings()).anyMatch(line -> line.contains("taken as a frame"));
  }

  private void assertIsForest(Sketch sketch, double y) throws IOException {
    assertThat(meters(sketch, y)).isCloseTo(400, within(5.0));
    assertThat(terrain(sketch).warnings()).noneMatch(line -> line.contains("taken as a frame"));
  }

  @ParameterizedTest
  @CsvSource({"516,25", "515,10", "503,40", "518,3", "101,25"})
  void aFrameOfAnySymbolLeavesTheMarginBlank(String code, double marginMm) throws IOException {
    assertGoesNorthOfTheLake(square(land(), code, -marginMm, 60 + marginMm));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.8, 2, 5, 12})
  void aDoubleFrameIsAFrame(double apartMm) throws IOException {
    assertGoesNorthOfTheLake(
        square(square(land(), "516", -20, 80), "515", -20 - apartMm, 80 + apartMm));
  }

  @Test
  void soIsOneInPiecesWithGaps() throws IOException {
    assertGoesNorthOfTheLake(
        land()
            .line("516", 0.3, -18, -20, 78, -20)
            .line("516", 0.3, 80, -18, 80, 78)
            .line("515", 0.3, 78, 80, -18, 80)
            .line("515", 0.3, -20, 78, -20, -18));
  }

  @Test
  void soIsAnOutlineOfAnotherShape() throws IOException {
    assertGoesNorthOfTheLake(land().line("516", 0.3, 30, -50, 110, 30, 30, 110, -50, 30, 30, -50));
  }

  @Test
  void soIsAThinArea() throws IOException {
    String ring =
        Sketch.points(
            -24, -24, 84, -24, 84, 84, -24, 84, -24, -24, -20, -20, -20, 80, 80, 80, 80, -20, -20,
            -20);
    assertGoesNorthOfTheLake(land().area("401", Sketch.BROWN, ring));
  }

  @Test
  void soIsARectangleThatTheMapTouchesOnOneSide() throws IOException {
    assertGoesNorthOfTheLake(land().line("516", 0.3, -20, -20, 80, -20, 80, 60, -20, 60, -20, -20));
  }

  @Test
  void aFencedWoodBesideOtherGroundStaysForest() throws IOException {
    assertIsForest(land().line("516", 0.3, 0, 60, 0, 110, 60, 110, 60, 60), 85);
  }

  @Test
  void aFencedWoodInsideAFrameStaysForest() throws IOException {
    Sketch framed = square(square(new Sketch("ISOM 2017-2"), "516", 0, 60), "515", -20, 80);
    assertThat(meters(framed, 30)).isCloseTo(400, within(5.0));
    assertThat(terrain(framed).map().columns()).isBetween(150, 153);
  }

  @Test
  void aWoodWithinARoadStaysForestRoundALakeAndBoulders() throws IOException {
    Sketch wood =
        square(new Sketch("ISOM 2017-2"), "503", -10, 70).box("301", Sketch.BLUE, 15, 30, 45, 60);
    for (int i = 0; i < 12; i++) {
      wood.box("206", Sketch.BLACK, i % 6 * 10, i < 6 ? 0 : 10, i % 6 * 10 + 1, i < 6 ? 1 : 11);
    }
    assertIsForest(wood, 20);
  }

  @Test
  void aFenceThatAPathRunsToIsReal() throws IOException {
    assertIsForest(
        land()
            .line("516", 0.3, 30, -50, 110, 30, 30, 110, -50, 30, 30, -50)
            .line("505", 0.3, 60, 30, 110, 30),
        -15);
  }
}
