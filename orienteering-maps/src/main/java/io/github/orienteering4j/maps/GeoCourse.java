package io.github.orienteering4j.maps;

import io.github.orienteering4j.maps.internal.course.CourseData;
import io.github.orienteering4j.maps.internal.geo.Crs;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * A named course whose controls have real positions. {@link GeoAnalysis#plan} finds its route.
 * Immutable and thread-safe.
 *
 * <p>A course from Purple Pen also has its forbidden areas, boundaries and crossing points. They
 * shape a terrain that is built for it from an orienteering map. On any other terrain, {@link
 * PlacedCourse#warnings()} says that they are missing.
 */
public final class GeoCourse implements CourseToPlan {
  private final CourseData data;
  private final List<Control> controls;

  GeoCourse(CourseData data) {
    this.data = data;
    controls = Control.allOf(data);
  }

  /**
   * Makes a course in code. Controls that were read from a file bring along the forbidden areas,
   * boundaries and crossing points of their course.
   *
   * @param name its title in output
   * @param controls from start to finish
   * @return the course
   * @throws IllegalArgumentException if there are fewer than two controls
   */
  public static GeoCourse of(String name, List<Control> controls) {
    if (controls.size() < 2) {
      throw new IllegalArgumentException(
          "a course needs a start and at least one control, but got " + controls);
    }
    return new GeoCourse(Control.together(name, controls));
  }

  /**
   * Reads the only course in a file: Purple Pen, IOF XML 3.0 or 2.0.3 CourseData, GPX, or CSV with
   * the columns {@code lat,lon}, {@code x,y} or {@code x_mm,y_mm}, and optionally {@code code}.
   *
   * <p>The points of a GeoJSON file, a Shapefile (also zipped), a GeoPackage, or a KML or KMZ file
   * are a course in the file's order, and so are the vertices of a single line. Names and
   * coordinate systems are found as by {@link GeoPoints#read(Path)}.
   *
   * @param file the course, of at most 1,000 points
   * @return the course
   * @throws MapFormatException if the file is invalid, holds several courses, or leaves the order
   *     or choice of controls to the runner; {@link FreeCourse} reads one in free order
   * @throws IOException if it cannot be read
   */
  public static GeoCourse read(Path file) throws IOException {
    CourseFile courses = CourseFile.read(file);
    return courses.course(courses.onlyName());
  }

  /**
   * Reads one of the courses in a file, as {@link #read(Path)} does.
   *
   * @param file the courses
   * @param name one of {@link #namesIn}, in any letter case
   * @return the course
   * @throws MapFormatException if the file is invalid or has no such course
   * @throws IOException if it cannot be read
   */
  public static GeoCourse read(Path file, String name) throws IOException {
    return CourseFile.read(file).course(name);
  }

  /**
   * Reads every course and relay variation in a file, as {@link #read(Path)} does.
   *
   * @param file the courses
   * @return an unmodifiable list in the order of {@link #namesIn}, never empty
   * @throws MapFormatException if the file is invalid or any course is refused, which is then named
   * @throws IOException if it cannot be read
   */
  public static List<GeoCourse> readAll(Path file) throws IOException {
    return CourseFile.read(file).courses();
  }

  /**
   * Lists the courses in a file. A repeated name gets a number, as in "Long (2)".
   *
   * <p>A relay course in Purple Pen or IOF XML 2.0.3 is listed once for each variation, as in
   * "Relay AC". One with more than 10,000 variations is listed by its own name, and cannot be read.
   *
   * @param file the courses
   * @return their names, in the file's order
   * @throws MapFormatException if the file is invalid
   * @throws IOException if it cannot be read
   */
  public static List<String> namesIn(Path file) throws IOException {
    return CourseFile.read(file).names();
  }

  /**
   * Finds the map that a Purple Pen file names, for {@link OrienteeringMap#read(Path)}.
   *
   * <p>The file's relative path is tried first, then its absolute path, then ever shorter ends of
   * both in the course file's folder, down to the bare name. Names match in any letter case, and
   * either kind of slash parts them. A network (UNC) path is never opened; only its ends are tried.
   *
   * @param file the courses
   * @return an existing file, or empty if no map is named, as in every other format
   * @throws MapFormatException if the file is invalid, or its map is missing, a PDF or a bitmap
   * @throws IOException if it cannot be read
   */
  public static Optional<Path> mapNamedIn(Path file) throws IOException {
    return CourseFile.read(file).map();
  }

  /**
   * Names the coordinate system of the controls' x and y, if it is not the terrain's.
   *
   * @param crs such as {@code "EPSG:27700"}, a PROJ string or well-known text
   * @return the same controls in that system
   * @throws IllegalArgumentException if the system is not known
   */
  public GeoCourse withCrs(String crs) {
    return new GeoCourse(data.withCrs(Crs.require(crs)));
  }

  /** {@return its name, or the file's if it has none} */
  public String name() {
    return data.name();
  }

  @Override
  public List<Control> controls() {
    return controls;
  }

  CourseData data() {
    return data;
  }

  @Override
  public String toString() {
    return "GeoCourse[" + name() + ", " + controls.size() + " points]";
  }
}
