package io.github.orienteering4j.maps.internal.build;

import io.github.orienteering4j.maps.internal.course.CourseData;
import io.github.orienteering4j.maps.internal.course.CoursePoint;
import io.github.orienteering4j.maps.internal.geo.Crs;
import io.github.orienteering4j.maps.internal.symbols.CourseMark;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What a terrain takes from a course, apart from its extent. Courses that agree in it can share one
 * terrain.
 *
 * @param openings the crossing points that open a barrier
 */
public record SharedGround(
    Set<CourseMark> marks, Set<CoursePoint> openings, @Nullable Crs gridCrs) {
  /**
   * Sorts courses into those that can share a terrain, in the order given.
   *
   * @param marksApply false for rasters, on which a course changes nothing
   */
  public static List<List<CourseData>> groups(List<CourseData> courses, boolean marksApply) {
    Map<SharedGround, List<CourseData>> groups = new LinkedHashMap<>();
    for (CourseData course : courses) {
      SharedGround ground =
          marksApply ? of(course) : new SharedGround(Set.of(), Set.of(), course.gridCrs());
      groups.computeIfAbsent(ground, key -> new ArrayList<>()).add(course);
    }
    return List.copyOf(groups.values());
  }

  /** One course through all points of a group, to crop to. Its legs mean nothing. */
  public static CourseData union(List<CourseData> group) {
    CourseData first = group.get(0);
    List<CoursePoint> points =
        group.stream().flatMap(course -> course.points().stream()).distinct().toList();
    return new CourseData(first.name(), points, List.of(), first.gridCrs(), first.marks());
  }

  private static SharedGround of(CourseData course) {
    return new SharedGround(
        Set.copyOf(course.marks()),
        course.points().stream().filter(CoursePoint::opensBarrier).collect(Collectors.toSet()),
        course.gridCrs());
  }
}
