package io.github.orienteering4j.maps;

import static java.util.Objects.requireNonNull;

import io.github.orienteering4j.cost.CostModel;
import io.github.orienteering4j.maps.internal.analysis.Corridors;
import io.github.orienteering4j.maps.internal.analysis.Ordering;
import io.github.orienteering4j.maps.internal.analysis.PairSearch;
import io.github.orienteering4j.maps.internal.analysis.Reaching;
import io.github.orienteering4j.maps.internal.analysis.Study;
import io.github.orienteering4j.maps.internal.placing.CourseOnTiles;
import io.github.orienteering4j.maps.internal.text.Require;
import io.github.orienteering4j.route.Connectivity;
import io.github.orienteering4j.route.NoRouteException;
import java.util.function.BiConsumer;

/**
 * The analyses of a GIS: what can be reached, the costs between points, the corridor of good
 * routes, and the best order of controls. Immutable and thread-safe.
 *
 * <pre>{@code
 * GeoTerrainBuilder ground = GeoTerrain.builder().elevation(Raster.open(folder));
 * GeoAnalysis.of(ground, CostModel.tobler(), Connectivity.SIXTEEN)
 *     .reachFrom(GeoPoints.read(huts), 3600)
 *     .write(Path.of("reach.tif"));
 * }</pre>
 *
 * <p>Each analysis builds the terrain around its own points, and takes more ground for as long as
 * that could change the result. Its results do not depend on the number of cores. It throws {@link
 * IllegalArgumentException} where {@link GeoTerrainBuilder#build} or {@link
 * GeoTerrain#place(GeoCourse)} would.
 */
public final class GeoAnalysis {
  private final Study study;

  private GeoAnalysis(Study study) {
    this.study = study;
  }

  /**
   * Returns the analyses of some ground.
   *
   * @param ground its layers and tile size, as they are now; any cropping is not used
   * @param model the price of a step
   * @param connectivity the moves from a tile
   * @return the analyses
   * @throws IllegalStateException if the builder lacks what a terrain needs
   */
  public static GeoAnalysis of(
      GeoTerrainBuilder ground, CostModel model, Connectivity connectivity) {
    requireNonNull(model, "model");
    requireNonNull(connectivity, "connectivity");
    return new GeoAnalysis(
        new Study(
            ground.recipe(), model, connectivity, Double.NaN, Double.NaN, (done, total) -> {}));
  }

  /**
   * Fixes how much ground is taken. A result then warns if more could have changed it.
   *
   * @param meters how much to keep beyond the outermost points; may be infinite
   * @return analyses with this margin
   * @throws IllegalArgumentException if it is negative
   */
  public GeoAnalysis withMarginMeters(double meters) {
    return with(
        Require.notNegativeMeters("the margin", meters), study.maxMoveMeters(), study.progress());
  }

  /**
   * Sets how far a point may move off impassable ground. By default that is 30 m or two tiles.
   *
   * @param meters 0 for not at all
   * @return analyses with this limit
   * @throws IllegalArgumentException if it is negative
   */
  public GeoAnalysis withMaxMoveMeters(double meters) {
    return with(
        study.marginMeters(),
        Require.notNegativeMeters("the longest move", meters),
        study.progress());
  }

  /**
   * Sets who is told how far an analysis has come.
   *
   * @param listener takes the number of searches that are done and their total. One analysis calls
   *     it from several threads, but never from two at once, and counts anew if it takes more
   *     ground.
   * @return analyses that tell it
   */
  public GeoAnalysis withProgress(BiConsumer<Integer, Integer> listener) {
    return with(study.marginMeters(), study.maxMoveMeters(), requireNonNull(listener, "listener"));
  }

  private GeoAnalysis with(
      double marginMeters, double maxMoveMeters, BiConsumer<Integer, Integer> progress) {
    return new GeoAnalysis(
        new Study(
            study.recipe(),
            study.model(),
            study.connectivity(),
            marginMeters,
            maxMoveMeters,
            progress));
  }

  /**
   * Finds the cost of going from the nearest of some points to each tile, by one search.
   *
   * @param points where to start
   * @param maxCost tiles that cost more are not reached; if it is infinite, all the ground is read
   * @return the costs
   * @throws IllegalArgumentException if the limit is negative
   */
  public SurfaceReport reachFrom(GeoPoints points, double maxCost) {
    return SurfaceReport.of(
        new Reaching(study, points.data(), false, Require.notNegative("the cost limit", maxCost))
            .find());
  }

  /**
   * Finds the cost of going from each tile to the nearest of some points, by one search.
   *
   * @param points where to end
   * @param maxCost tiles that cost more are not reached; if it is infinite, all the ground is read
   * @return the costs
   * @throws IllegalArgumentException if the limit is negative
   */
  public SurfaceReport reachTo(GeoPoints points, double maxCost) {
    return SurfaceReport.of(
        new Reaching(study, points.data(), true, Require.notNegative("the cost limit", maxCost))
            .find());
  }

  /**
   * Finds what passing through each tile adds to a leg, by two searches for each leg.
   *
   * @param course if it has several legs, each tile gets the least that it adds to any
   * @return the losses, which are 0 on a best route
   * @throws IllegalArgumentException if a leg has no route; the message says what is in the way
   */
  public SurfaceReport corridor(GeoCourse course) {
    return SurfaceReport.of(Corridors.find(study, course.data(), GeoAnalysis::explain));
  }

  /**
   * Finds the best order of a course's controls, by one search for each and then as {@link
   * io.github.orienteering4j.tour.Tours} does.
   *
   * @param course the controls and their scores
   * @param maxCost if it is infinite, every control is visited by the cheapest tour; otherwise
   *     those that score the most within it
   * @return the order
   * @throws IllegalArgumentException if a control that must be visited has no route, the finish
   *     alone is past the limit, or a course with a limit has several groups of free controls
   */
  public GeoTour tour(FreeCourse course, double maxCost) {
    return new GeoTour(
        placed(
            Ordering.find(
                study,
                course.data(),
                Require.notNegative("the cost limit", maxCost),
                GeoAnalysis::explain)));
  }

  private static PlacedCourse placed(CourseOnTiles course) {
    return new PlacedCourse(course, Control.allOf(course.course()));
  }

  private static String explain(CourseOnTiles course, NoRouteException failure) {
    return placed(course).explain(failure).message();
  }

  /**
   * Finds the best route between every two of some points, both ways, by one search for each point.
   *
   * @param points at most 5,000
   * @return the figures of each pair
   * @throws IllegalArgumentException if there are more
   */
  public MatrixReport matrix(GeoPoints points) {
    return new MatrixReport(new PairSearch(study, points.data(), points.data(), true).find(), true);
  }

  /**
   * Finds the best route from each of some points to each of others, by one search for each point
   * of the smaller set.
   *
   * @param origins where routes start
   * @param destinations where they end
   * @return the figures of each pair
   * @throws IllegalArgumentException if there are more than 25 million pairs
   */
  public MatrixReport matrix(GeoPoints origins, GeoPoints destinations) {
    return new MatrixReport(
        new PairSearch(study, origins.data(), destinations.data(), true).find(), false);
  }
}
