package io.github.orienteering4j.maps;

import io.github.orienteering4j.maps.internal.course.NamedMap;
import io.github.orienteering4j.maps.internal.course.ParsedCourses;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The courses of a file that has been read once, which a pipe needs. The methods do what the static
 * ones of {@link GeoCourse} and {@link FreeCourse} do. A course that is refused spoils no other.
 * Immutable and thread-safe.
 */
public final class CourseFile {
  private final Path file;
  private final ParsedCourses courses;

  private CourseFile(Path file, ParsedCourses courses) {
    this.file = file;
    this.courses = courses;
  }

  /**
   * Reads a file in any format of {@link GeoCourse#read(Path)}.
   *
   * @param file the courses
   * @return its content
   * @throws IOException if it cannot be read, or as a {@link MapFormatException} if it is invalid
   */
  public static CourseFile read(Path file) throws IOException {
    return new CourseFile(file, MapFormatException.naming(file, () -> ParsedCourses.read(file)));
  }

  /** {@return the names of all its courses, as {@link GeoCourse#namesIn} lists them} */
  public List<String> names() {
    return courses.names();
  }

  /** {@return the names of those that it marks as free order or score} */
  public List<String> freeNames() {
    return courses.freeNames();
  }

  /**
   * {@return the name of its only course}
   *
   * @throws IOException as a {@link MapFormatException} that lists them, if it has several
   */
  public String onlyName() throws IOException {
    return MapFormatException.naming(file, courses::onlyName);
  }

  /**
   * {@return a course in the order of the file}
   *
   * @param name one of {@link #names}, in any letter case
   * @throws IOException as a {@link MapFormatException}, if it is missing or refused
   */
  public GeoCourse course(String name) throws IOException {
    return new GeoCourse(MapFormatException.naming(file, () -> courses.named(name)));
  }

  /**
   * {@return a course in free order}
   *
   * @param name one of {@link #names}, in any letter case
   * @throws IOException as a {@link MapFormatException}, if it is missing or refused
   */
  public FreeCourse freeCourse(String name) throws IOException {
    return new FreeCourse(MapFormatException.naming(file, () -> courses.free(name)));
  }

  /**
   * {@return all its courses, in the order of {@link #names}}
   *
   * @throws IOException as a {@link MapFormatException} that names it, if one is refused
   */
  public List<GeoCourse> courses() throws IOException {
    return MapFormatException.naming(file, courses::all).stream().map(GeoCourse::new).toList();
  }

  /**
   * {@return the map that it names, as {@link GeoCourse#mapNamedIn} finds it}
   *
   * @throws IOException as a {@link MapFormatException}, if that is missing, a PDF or a bitmap
   */
  public Optional<Path> map() throws IOException {
    return MapFormatException.naming(file, () -> courses.map().map(NamedMap::require));
  }

  /**
   * {@return the file itself and any existing map that it names, which no output should replace}
   */
  public List<Path> paths() {
    return Stream.concat(Stream.of(file), courses.map().flatMap(NamedMap::find).stream()).toList();
  }
}
