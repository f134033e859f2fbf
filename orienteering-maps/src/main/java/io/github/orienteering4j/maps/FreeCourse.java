package io.github.orienteering4j.maps;

import io.github.orienteering4j.maps.internal.course.FreeOrder;
import io.github.orienteering4j.maps.internal.geo.Crs;
import io.github.orienteering4j.maps.internal.text.BadInput;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/**
 * A course whose controls may be taken in any order, as in a score event. {@link GeoAnalysis#tour}
 * finds the best one. Immutable and thread-safe.
 *
 * <p>Its first point is the start and its last the finish. A control's score is the one in its
 * file, which in a table or vector file is the field {@code score} or {@code points}. Without one,
 * a control scores 1, and the start and the finish 0.
 */
public final class FreeCourse {
  private final FreeOrder data;

  FreeCourse(FreeOrder data) {
    this.data = data;
  }

  /**
   * Frees the order of a course's controls. One that is listed twice is visited once, and a
   * crossing point need not be passed.
   *
   * @param course the start, the controls and the finish
   * @return the course in free order
   * @throws IllegalArgumentException if a score in its file is negative or not a number
   */
  public static FreeCourse of(GeoCourse course) {
    try {
      return new FreeCourse(FreeOrder.of(course.data(), index -> true));
    } catch (BadInput e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }

  /**
   * Reads the only course in a file of any format that {@link GeoCourse#read(Path)} takes. If the
   * file marks only some controls as free, the others keep their places. Otherwise all are free.
   *
   * @param file the course, of at most 1,000 points
   * @return the course
   * @throws MapFormatException if the file is invalid or holds several courses
   * @throws IOException if it cannot be read
   */
  public static FreeCourse read(Path file) throws IOException {
    CourseFile courses = CourseFile.read(file);
    return courses.freeCourse(courses.onlyName());
  }

  /**
   * Reads one of the courses in a file, as {@link #read(Path)} does.
   *
   * @param file the courses
   * @param name one of {@link GeoCourse#namesIn}, in any letter case
   * @return the course
   * @throws MapFormatException if the file is invalid or has no such course
   * @throws IOException if it cannot be read
   */
  public static FreeCourse read(Path file, String name) throws IOException {
    return CourseFile.read(file).freeCourse(name);
  }

  /**
   * Lists the courses that a file marks as free order or score. {@link GeoCourse#namesIn} lists
   * these and all its others.
   *
   * @param file the courses
   * @return their names, in the file's order
   * @throws MapFormatException if the file is invalid
   * @throws IOException if it cannot be read
   */
  public static List<String> namesIn(Path file) throws IOException {
    return CourseFile.read(file).freeNames();
  }

  /**
   * Names the coordinate system of the controls' x and y, if it is not the terrain's.
   *
   * @param crs such as {@code "EPSG:27700"}, a PROJ string or well-known text
   * @return the same controls in that system
   * @throws IllegalArgumentException if the system is not known
   */
  public FreeCourse withCrs(String crs) {
    return new FreeCourse(data.withCrs(Crs.require(crs)));
  }

  FreeOrder data() {
    return data;
  }

  @Override
  public String toString() {
    return "FreeCourse[" + data.course().name() + ", " + data.stops().size() + " points]";
  }
}
