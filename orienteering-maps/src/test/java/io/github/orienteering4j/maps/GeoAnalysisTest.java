package io.github.orienteering4j.maps;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import io.github.orienteering4j.cost.CostModel;
import io.github.orienteering4j.route.Connectivity;
import io.github.orienteering4j.route.NoRouteException;
import io.github.orienteering4j.terrain.Tile;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Planning in one call, on 20 x 20 level cells of 10 m. */
class GeoAnalysisTest {
  private static final double SECONDS_PER_TILE = 6 * Math.exp(3.5 * 0.05);
  private static final GeoCourse EAST_THEN_NORTH =
      GeoCourse.of(
          "hook",
          List.of(
              Control.atXy("S", 500_015, 15),
              Control.atXy("31", 500_115, 15),
              Control.atXy("F", 500_115, 65)));

  @TempDir Path folder;

  private GeoTerrainBuilder level() throws IOException {
    return GeoTerrain.builder().elevation(new Fixtures(folder).utm("dem", (row, column) -> 0));
  }

  private static GeoAnalysis walking(GeoTerrainBuilder ground) {
    return GeoAnalysis.of(ground, CostModel.tobler(), Connectivity.FOUR);
  }

  /** A wall between the first two controls, as far north as a row. */
  private GeoTerrainBuilder walled(int firstRow) throws IOException {
    return level()
        .runnability(
            new Fixtures(folder)
                .utm("wall", (row, column) -> column == 5 && row >= firstRow ? -9999 : 6));
  }

  private static GeoPoints many() {
    return GeoPoints.of(
        IntStream.range(0, 200)
            .mapToObj(i -> Control.atXy("p" + i, 500_005 + i % 20 * 10, 5 + i / 20 * 10))
            .toList());
  }

  @Test
  void oneCallPlansACourseAndWritesEveryFormat() throws IOException {
    RouteReport report = walking(level()).plan(EAST_THEN_NORTH);
    assertThat(report.route().cost()).isCloseTo(15 * SECONDS_PER_TILE, within(0.1));
    assertThat(report.course().controls()).isEqualTo(EAST_THEN_NORTH.controls());
    assertThat(report.warnings()).isEmpty();
    report.withTitle("Hook", "").write(folder.resolve("r.html"), folder.resolve("r.tif"));
    assertThat(folder.resolve("r.html")).content(UTF_8).contains("<h1>Hook</h1>", "shortest legal");
    assertThat(Raster.read(folder.resolve("r.tif")).value(18, 11))
        .isCloseTo(10 * SECONDS_PER_TILE, within(0.1));
  }

  @Test
  void theMarginIsCheckedOnTheRoutesThatAreReported() throws IOException {
    AtomicInteger searches = new AtomicInteger();
    GeoTerrainBuilder ford =
        level()
            .runnability(
                new Fixtures(folder)
                    .utm("ford", (row, column) -> column == 5 && row > 2 ? 900 : 6));
    RouteReport report =
        walking(ford)
            .withMarginMeters(20)
            .withProgress((done, total) -> searches.set(done))
            .plan(EAST_THEN_NORTH);
    assertThat(report.warnings()).singleElement().asString().contains("leg 1", "margin of 20 m");
    assertThat(searches).hasValue(2);
    GeoTerrain cropped = ford.cropTo(EAST_THEN_NORTH, 20).build();
    assertThat(
            GeoAnalysis.of(cropped, CostModel.tobler(), Connectivity.FOUR)
                .plan(EAST_THEN_NORTH)
                .warnings())
        .singleElement()
        .asString()
        .contains("margin of the terrain");
  }

  @Test
  void anEventMayMixCoursesWithTours() throws IOException {
    GeoAnalysis analysis = walking(walled(10));
    PlacedCourse tour =
        analysis.tour(FreeCourse.of(EAST_THEN_NORTH), Double.POSITIVE_INFINITY).course();
    GeoCourse back =
        Fixtures.leg(EAST_THEN_NORTH.controls().get(1), EAST_THEN_NORTH.controls().get(0));
    EventReport report = analysis.planAll(List.of(back, tour, EAST_THEN_NORTH));
    assertThat(report.courses())
        .extracting(course -> course.controls().get(0).code())
        .containsExactly("31", "S", "S");
    assertThat(report.choices(tour).get(0).get(0).cost())
        .isCloseTo(28 * SECONDS_PER_TILE, within(0.2));
    assertThat(report.findings()).anyMatch(line -> line.startsWith("opposite directions"));
  }

  @Test
  void aLegWithoutARouteComesWithItsReportAndWarnings() throws IOException {
    GeoAnalysis analysis = walking(walled(0).pace(Duration.ofMinutes(5)));
    UnreachableControlException failure =
        catchThrowableOfType(
            UnreachableControlException.class, () -> analysis.plan(EAST_THEN_NORTH));
    assertThat(failure)
        .hasMessageStartingWith("no route for leg 1")
        .hasCauseInstanceOf(NoRouteException.class);
    assertThat(failure.report().shutInControl()).contains(EAST_THEN_NORTH.controls().get(0));
    assertThat(failure.getSuppressed()).singleElement().asString().contains("pace", "no effect");
  }

  @Test
  void aModelThatDoesNotFitTheTerrainIsWarnedOf() throws IOException {
    GeoTerrainBuilder friction =
        GeoTerrain.builder().friction(new Fixtures(folder).utm("f", (row, column) -> 2));
    assertThat(walking(friction).plan(EAST_THEN_NORTH).warnings())
        .singleElement()
        .asString()
        .contains("frictionModel");
    assertThat(walking(friction).reachFrom(many(), 9).warnings())
        .singleElement()
        .asString()
        .contains("frictionModel");
    assertThat(
            EventPlanner.of(CostModel.kay(), Connectivity.FOUR)
                .plan(friction.placeAll(List.of(EAST_THEN_NORTH)))
                .warnings())
        .singleElement()
        .asString()
        .contains("frictionModel");
    assertThat(
            GeoAnalysis.of(friction, GeoTerrain.frictionModel(), Connectivity.FOUR)
                .plan(EAST_THEN_NORTH)
                .warnings())
        .isEmpty();
    assertThat(
            GeoAnalysis.of(level(), GeoTerrain.frictionModel(), Connectivity.FOUR)
                .plan(EAST_THEN_NORTH)
                .warnings())
        .singleElement()
        .asString()
        .contains("seconds per 10 m");
  }

  @Test
  void aSystemThatIsNamedGoesWithThePoints() throws IOException {
    // Zone 33S counts north from 10,000 km at the equator.
    List<Control> southern =
        List.of(Control.atXy("S", 500_015, 10_000_015), Control.atXy("F", 500_115, 10_000_065));
    List<Control> mixed =
        List.of(
            GeoCourse.of("a", southern).withCrs("EPSG:32733").controls().get(0),
            GeoPoints.of(southern).withCrs("EPSG:32733").points().get(1),
            Control.atXy("own", 500_005, 5));
    assertThat(
            level().build().place(GeoCourse.of("b", mixed).withCrs("EPSG:32633")).course().tiles())
        .containsExactly(new Tile(18, 1), new Tile(13, 11), new Tile(19, 0));
  }

  @Test
  void workStaysOnTheCallerIfTheExecutorRejectsIt() throws IOException {
    Set<Thread> threads = ConcurrentHashMap.newKeySet();
    CostModel watched =
        step -> {
          threads.add(Thread.currentThread());
          return step.lengthMeters();
        };
    GeoAnalysis analysis =
        GeoAnalysis.of(level(), watched, Connectivity.FOUR)
            .withExecutor(
                task -> {
                  throw new RejectedExecutionException();
                });
    assertThat(analysis.matrix(many()).costs().cost(0, 199)).isCloseTo(280, within(0.2));
    assertThat(analysis.corridor(EAST_THEN_NORTH).costs().at(18, 5)).isCloseTo(0, within(1e-9));
    assertThat(threads).containsExactly(Thread.currentThread());
  }

  @Test
  void anInterruptOrAListenersExceptionEndsTheWork() throws IOException {
    GeoAnalysis analysis = walking(level());
    Thread caller = Thread.currentThread();
    assertThatThrownBy(() -> matrixUntil(analysis, caller::interrupt))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
    Runnable failing =
        () -> {
          throw new IllegalArgumentException("mine");
        };
    assertThatThrownBy(() -> matrixUntil(analysis, failing)).hasMessage("mine");
  }

  private static void matrixUntil(GeoAnalysis analysis, Runnable afterTwoSearches) {
    analysis
        .withProgress(
            (done, total) -> {
              if (done == 2) {
                afterTwoSearches.run();
              }
            })
        .matrix(many());
  }
}
