package io.github.orienteering4j.maps.internal.contour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.orienteering4j.maps.internal.geo.Xy;
import io.github.orienteering4j.maps.internal.symbols.Landforms;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ContourHeightsTest {
  private static final Survey.Style USUAL = new Survey.Style(1, 0.1, 4, 1, 0, true);
  private static final Survey.Style HARSH = new Survey.Style(3, 0.02, 1, 3, 0.1, false);

  private final List<Landforms.Contour> contours = new ArrayList<>();
  private final List<Landforms.Arrow> slopeLines = new ArrayList<>();
  private final List<Landforms.Drop> drops = new ArrayList<>();
  private final List<Landforms.Hollow> hollows = new ArrayList<>();

  @Test
  void ringsAreAHillThatRisesAboveTheLastOneWithoutTerraces() {
    rings(0, 5);
    ContourHeights heights = heights();
    assertThat(metersAt(heights, 3, 0) - metersAt(heights, 15, 0)).isCloseTo(20, within(0.3));
    assertThat(metersAt(heights, 0, 0) - metersAt(heights, 3, 0)).isBetween(0.8, 5.0);
    for (double mm = 5; mm < 13; mm += 0.25) {
      double metersPerMm = (metersAt(heights, mm, 0) - metersAt(heights, mm + 0.25, 0)) / 0.25;
      assertThat(metersPerMm).isCloseTo(5.0 / 3, withinPercentage(12));
    }
    assertThat(heights.doubts().lines()).isEmpty();
  }

  @Test
  void aSlopeLineMakesTheRingsAHollow() {
    rings(0, 3);
    slopeLines.add(new Landforms.Arrow(new Xy(3, 0), new Xy(2.6, 0)));
    slopeLines.add(new Landforms.Arrow(new Xy(9, 0), new Xy(8.6, 0)));
    assertThat(metersAt(heights(), 3, 0) - metersAt(heights(), 9, 0)).isCloseTo(-10, within(0.3));
  }

  @Test
  void aSlopeWithNoSignIsAllInDoubt() {
    slope(0);
    assertThat(heights().doubts().share()).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(ints = {-1, 1})
  void aStreamRunsInAValley(int bend) {
    slope(bend);
    hollows.add(new Landforms.Hollow(new Line2D.Double(-10, 0, 30, 0), Landforms.Water.STREAM));
    ContourHeights heights = heights();
    assertThat(metersAt(heights, 15, 0) - metersAt(heights, 0, 0))
        .isCloseTo(-25 * bend, within(1.0));
    assertThat(heights.doubts().lines()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {-1, 1})
  void cliffTagsHangDown(int lowSide) {
    slope(0);
    drops.add(new Landforms.Drop(new Line2D.Double(7.5, -8, 7.5, 8), lowSide));
    // The right hand of a line that runs down the paper is its left.
    assertThat(metersAt(heights(), 15, 0) - metersAt(heights(), 0, 0))
        .isCloseTo(25 * lowSide, within(1.0));
  }

  @Test
  void aSlopeLineThatAllOthersContradictIsMarked() {
    slope(0);
    for (int x = 0; x <= 15; x += 3) {
      slopeLines.add(new Landforms.Arrow(new Xy(x, 0), new Xy(x + (x == 9 ? -0.4 : 0.4), 0)));
    }
    assertThat(heights().doubts().lines()).anyMatch(line -> line.get(0).x() == 9);
  }

  @Test
  void aKnollFarFromAllOtherContoursStandsOnTheGroundBesideThem() {
    slope(0);
    slopeLines.add(new Landforms.Arrow(new Xy(6, 0), new Xy(5.6, 0)));
    rings(300, 1);
    assertThat(metersAt(heights(), 303, 0) - metersAt(heights(), 15, 0)).isCloseTo(5, within(0.5));
  }

  @Test
  void aMapWithoutContoursIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(this::heights)
        .withMessageContaining("no contours");
  }

  @ParameterizedTest
  @EnumSource(Landscape.Shape.class)
  void generatedLandscapesComeBackOrAreInDoubt(Landscape.Shape shape) {
    int right = 0;
    for (long seed = 1; seed <= 6; seed++) {
      Landscape land = Landscape.of(shape, seed);
      ContourHeights heights = ContourHeights.of(Survey.of(land, USUAL, seed), 1);
      if (rmsIntervals(land, heights) < 0.35) {
        right++;
      } else {
        assertThat(heights.doubts().lines()).as("seed %d", seed).isNotEmpty();
      }
    }
    // Parallel ridges with few signs look the same upside down.
    assertThat(right).isGreaterThanOrEqualTo(shape == Landscape.Shape.RIDGES ? 4 : 5);
  }

  /** The figures of the accuracy page. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  @EnabledIfSystemProperty(named = "contour.seeds", matches = "\\d+")
  void mostOfManyLandscapesComeBack(boolean harsh) {
    List<Double> errors = new ArrayList<>();
    Map<String, Integer> counts = new TreeMap<>();
    for (Landscape.Shape shape : Landscape.Shape.values()) {
      for (long seed = 5000; seed < 5000 + Integer.getInteger("contour.seeds"); seed++) {
        Landscape land = Landscape.of(shape, seed);
        ContourHeights heights = ContourHeights.of(Survey.of(land, harsh ? HARSH : USUAL, seed), 1);
        double error = rmsIntervals(land, heights);
        errors.add(error);
        counts.merge(
            (error > 0.5 ? "wrong" : "right")
                + (heights.doubts().lines().isEmpty() ? "" : " with a warning"),
            1,
            Integer::sum);
      }
    }
    double median = errors.stream().sorted().toList().get(errors.size() / 2);
    System.out.printf(
        Locale.ROOT, "%s: median error %.2f, %s%n", harsh ? "harsh" : "usual", median, counts);
    assertThat(median).isLessThan(0.5);
  }

  private static double metersAt(ContourHeights heights, double xMm, double yMm) {
    return heights.onGrid(new Xy(xMm, yMm), 1, 1).at(0, 0);
  }

  /** The error that is left once the two are put on one mean height. */
  private static double rmsIntervals(Landscape land, ContourHeights heights) {
    double[] errors = new double[30 * 30];
    Arrays.setAll(
        errors,
        i -> {
          int x = 5 + 3 * (i % 30);
          int y = 5 + 3 * (i / 30);
          return metersAt(heights, x, y) - land.at(x, y);
        });
    double mean = Arrays.stream(errors).average().orElseThrow();
    return Math.sqrt(
        Arrays.stream(errors).map(error -> Math.pow(error - mean, 2)).average().orElseThrow());
  }

  /** Circles 3 mm apart. */
  private void rings(double xMm, int count) {
    for (int radius = 3; radius <= 3 * count; radius += 3) {
      add(new Ellipse2D.Double(xMm - radius, -radius, 2 * radius, 2 * radius));
    }
  }

  /** Six lines down the paper and 3 mm apart, whose ends bend to the right or left. */
  private void slope(int bend) {
    for (int x = 0; x <= 15; x += 3) {
      add(
          Survey.path(
              List.of(new Xy(x + 10 * bend, -15), new Xy(x, 0), new Xy(x + 10 * bend, 15))));
    }
  }

  private void add(Shape path) {
    contours.add(new Landforms.Contour(path, Landforms.Rank.PLAIN));
  }

  private ContourHeights heights() {
    return ContourHeights.of(
        new Landforms(contours, slopeLines, drops, List.of(), hollows, List.of(), List.of()), 5);
  }
}
