package io.github.orienteering4j.maps.internal.course;

import io.github.orienteering4j.maps.internal.geo.Crs;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A named course, from start to finish.
 *
 * @param warnings what its file says that is not modeled
 * @param gridCrs the system of its x and y, if that is not the terrain's
 */
public record CourseData(
    String name, List<CoursePoint> points, List<String> warnings, @Nullable Crs gridCrs) {
  public CourseData {
    points = List.copyOf(points);
    warnings = List.copyOf(warnings);
  }

  public CourseData withCrs(Crs crs) {
    return new CourseData(name, points, warnings, crs);
  }
}
