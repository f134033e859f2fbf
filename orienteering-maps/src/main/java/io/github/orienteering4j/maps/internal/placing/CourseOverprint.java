package io.github.orienteering4j.maps.internal.placing;

import io.github.orienteering4j.maps.internal.course.CourseData;
import io.github.orienteering4j.maps.internal.course.CoursePoint;
import io.github.orienteering4j.maps.internal.geo.GridFrame;
import io.github.orienteering4j.maps.internal.geo.Xy;
import io.github.orienteering4j.maps.internal.symbols.CourseMark;
import io.github.orienteering4j.maps.internal.terrain.Locator;
import io.github.orienteering4j.maps.internal.terrain.Terrain;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** What a course adds to the map under it. */
public final class CourseOverprint {
  private static final String MARKS = "forbidden areas, boundaries or crossing points";

  private CourseOverprint() {}

  /** The course's marks, and an opening at each crossing point, however its place is given. */
  public static List<CourseMark> toPaint(
      List<CoursePoint> points, List<CourseMark> drawn, Locator locator, GridFrame frame) {
    List<CourseMark> marks = new ArrayList<>(drawn);
    List<Xy> cells = locator.cells(points, frame);
    for (int i = 0; i < cells.size(); i++) {
      if (points.get(i).opensBarrier()) {
        Xy mm = locator.paperMm(frame, cells.get(i));
        marks.add(
            new CourseMark(CourseMark.Meaning.CROSSING_POINT, List.of(new Xy(mm.x(), -mm.y()))));
      }
    }
    return marks;
  }

  /** Says so if a terrain lacks marks of this course, or has those of another. */
  static List<String> mismatches(Terrain terrain, CourseData course) {
    List<String> warnings = new ArrayList<>();
    if (!Set.copyOf(terrain.overprint()).containsAll(course.marks())) {
      warnings.add(
          ("the course has " + MARKS + " that the terrain lacks, so routes ignore them;")
              + " build the terrain from the orienteering map, with cropTo for this course");
    }
    if (!Set.copyOf(course.marks()).containsAll(terrain.overprint())) {
      warnings.add(
          ("the terrain has " + MARKS + " of another course;")
              + " build it with cropTo for this course");
    }
    return warnings;
  }
}
