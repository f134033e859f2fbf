package io.github.orienteering4j.maps;

import static java.util.Objects.requireNonNull;

import io.github.orienteering4j.maps.internal.course.CourseData;
import io.github.orienteering4j.maps.internal.placing.Scoring;
import java.util.List;

/**
 * The best order of a {@link FreeCourse}, from {@link GeoAnalysis#tour}. Immutable and thread-safe.
 */
public final class GeoTour {
  private final PlacedCourse course;
  private final Scoring scoring;

  GeoTour(PlacedCourse course) {
    this.course = course;
    scoring = requireNonNull(course.placement().scoring());
  }

  /**
   * Returns the controls that are visited, in their order and on their terrain.
   *
   * @return a course for {@link GeoAnalysis#plan}, whose {@link RouteReport} also shows the running
   *     score and time, and the controls that are left out
   */
  public PlacedCourse course() {
    return course;
  }

  /** {@return the sum of the scores of the points that are visited} */
  public double score() {
    return scoring.total();
  }

  /** {@return an unmodifiable list of the controls that are not visited, in the file's order} */
  public List<Control> leftOut() {
    CourseData data = course.placement().course();
    return scoring.leftOut().stream()
        .map(control -> new Control(control.point(), data.marks()))
        .toList();
  }

  /** {@return whether it is proved that no order is better, as it is for up to 18 free controls} */
  public boolean isOptimal() {
    return scoring.isOptimal();
  }

  @Override
  public String toString() {
    return "GeoTour[" + course + ", score " + score() + "]";
  }
}
