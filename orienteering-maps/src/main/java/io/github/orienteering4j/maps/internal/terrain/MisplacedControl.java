package io.github.orienteering4j.maps.internal.terrain;

import io.github.orienteering4j.maps.internal.course.CourseData;
import io.github.orienteering4j.maps.internal.course.CoursePoint;
import java.util.List;

/** A control can get no tile. */
public final class MisplacedControl extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  private final transient CoursePoint control;

  public MisplacedControl(CoursePoint control, String message) {
    super(message);
    this.control = control;
  }

  /** The same failure, with the first course and leg that have the control. */
  public IllegalArgumentException among(List<CourseData> courses) {
    for (CourseData course : courses) {
      int index = course.points().indexOf(control);
      if (index >= 0) {
        return new IllegalArgumentException(
            course.label() + ", leg " + Math.max(1, index) + ": " + getMessage(), this);
      }
    }
    return this;
  }
}
