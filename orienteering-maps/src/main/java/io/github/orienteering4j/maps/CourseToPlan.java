package io.github.orienteering4j.maps;

import java.util.List;

/**
 * What {@link GeoAnalysis} plans: a course with real positions, or one that is on a terrain
 * already.
 */
public sealed interface CourseToPlan permits GeoCourse, PlacedCourse {
  /** {@return an unmodifiable list from start to finish, crossing points included} */
  List<Control> controls();
}
