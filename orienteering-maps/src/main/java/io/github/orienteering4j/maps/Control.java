package io.github.orienteering4j.maps;

import io.github.orienteering4j.maps.internal.course.CourseData;
import io.github.orienteering4j.maps.internal.course.CoursePoint;
import io.github.orienteering4j.maps.internal.geo.Xy;
import io.github.orienteering4j.maps.internal.symbols.CourseMark;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A point of a course: its start, a control, a crossing point or its finish. Immutable. */
public final class Control {
  private final CoursePoint point;

  /** Those of the course that it came from, so that a course made of its controls keeps them. */
  private final List<CourseMark> marks;

  Control(CoursePoint point, List<CourseMark> marks) {
    this.point = point;
    this.marks = marks;
  }

  private Control(CoursePoint point) {
    this(point, List.of());
  }

  /**
   * Makes a control at a latitude and longitude.
   *
   * @param code its name in messages and output
   * @param position where it is
   * @return the control
   */
  public static Control at(String code, LatLon position) {
    return new Control(CoursePoint.control(code, position.lonLat(), null, null));
  }

  /**
   * Makes a control in the coordinate system of the terrain's map, or else of its elevation.
   *
   * @param code its name in messages and output
   * @param x east, in that system's unit
   * @param y north
   * @return the control
   */
  public static Control atXy(String code, double x, double y) {
    return new Control(CoursePoint.control(code, null, new Xy(x, y), null));
  }

  /**
   * Makes a control on the sheet of an {@link OrienteeringMap}.
   *
   * @param code its name in messages and output
   * @param xMm millimeters right of the map's origin
   * @param yMm millimeters above it
   * @return the control
   */
  public static Control onPaper(String code, double xMm, double yMm) {
    return new Control(
        CoursePoint.control(
            code, null, null, new CoursePoint.OnPaper(new Xy(xMm, yMm), Double.NaN)));
  }

  /** {@return its name, such as "31"} */
  public String code() {
    return point.code();
  }

  /** {@return whether it is a point that must be passed, but is not punched or numbered} */
  public boolean isCrossingPoint() {
    return point.crossing();
  }

  CoursePoint point() {
    return point;
  }

  static List<Control> allOf(CourseData data) {
    return data.points().stream().map(at -> new Control(at, data.marks())).toList();
  }

  /** Controls from anywhere as one set, with the marks of the courses that they came from. */
  static CourseData together(String name, List<Control> controls) {
    List<CoursePoint> points = controls.stream().map(each -> each.point).toList();
    List<CourseMark> marks =
        controls.stream().flatMap(each -> each.marks.stream()).distinct().toList();
    return new CourseData(name, points, List.of(), marks);
  }

  /** Two are equal if they are one control, as those of a course and of its placed course are. */
  @Override
  @SuppressWarnings({"exports", "ReferenceEquality"}) // Two that are only alike stay apart.
  public boolean equals(@Nullable Object other) {
    return other instanceof Control control && point == control.point;
  }

  @Override
  public int hashCode() {
    return System.identityHashCode(point);
  }

  /** The code and the position as the user gave it. */
  @Override
  public String toString() {
    return point.toString();
  }
}
