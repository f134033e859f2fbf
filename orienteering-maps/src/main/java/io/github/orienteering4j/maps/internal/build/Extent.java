package io.github.orienteering4j.maps.internal.build;

import io.github.orienteering4j.maps.internal.course.CourseData;
import io.github.orienteering4j.maps.internal.course.CoursePoint;
import io.github.orienteering4j.maps.internal.symbols.CourseMark;
import java.util.List;

/**
 * What a terrain takes from the courses or places that it is built for.
 *
 * @param points those that it is cropped to
 * @param warnings of their files, which may explain why one is off the terrain
 */
public record Extent(List<CoursePoint> points, List<CourseMark> marks, List<String> warnings) {
  /** The marks are those of the first. */
  public static Extent of(List<CourseData> sets) {
    return new Extent(
        sets.stream().flatMap(set -> set.points().stream()).toList(),
        sets.get(0).marks(),
        sets.stream().flatMap(set -> set.warnings().stream()).toList());
  }
}
