package io.github.orienteering4j.maps.internal.course;

import io.github.orienteering4j.maps.internal.symbols.CourseMark;
import io.github.orienteering4j.maps.internal.text.BadInput;
import io.github.orienteering4j.maps.internal.text.XmlElement;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The courses in a file. Each is read only when asked for, so one that is refused spoils no other.
 */
public final class ParsedCourses {
  private static final int MAX_POINTS = 1000;

  private final CourseIndex courses;
  private final @Nullable NamedMap map;

  /** Reads one course, and adds what the user should know to the warnings. */
  interface Source {
    List<CoursePoint> controls(List<String> warnings);

    default List<CourseMark> marks(List<String> warnings) {
      return List.of();
    }

    /** The element that leaves the order to the runner, if there is one. */
    default Optional<XmlElement> freeOrderMark() {
      return Optional.empty();
    }

    /** Whether only its scores mark it as free, so that it also has an order as it is listed. */
    default boolean hasListedOrder() {
      return false;
    }

    /** Whether the control at an index may change places with its neighbors that may too. */
    default boolean isFree(int index) {
      return true;
    }
  }

  private ParsedCourses(CourseIndex courses, @Nullable NamedMap map) {
    this.courses = courses;
    this.map = map;
  }

  public static ParsedCourses read(Path file) throws IOException {
    CourseIndex found = new CourseIndex(defaultName(file));
    FileContent content = FileContent.read(file);
    NamedMap map = null;

    if (content instanceof FileContent.Vector vector) {
      found.add("", new VectorPoints(file, vector.data()));
    } else if (content instanceof FileContent.Table table) {
      table.rows().addCourses(found::add);

    } else if (content instanceof FileContent.Event event) {
      XmlElement root = event.root();
      switch (event.format()) {
        case GPX -> GpxCourses.read(root, found::add);
        case IOF_3 -> IofCourses.read(root, found::add);
        case IOF_2 -> Iof2Courses.read(root, found);
        case PURPLE_PEN -> {
          PurplePenCourses.read(root, found);
          map = PurplePenCourses.mapElement(root).flatMap(at -> NamedMap.of(at, file)).orElse(null);
        }
      }
    }
    if (found.names().isEmpty()) {
      throw new BadInput("the file holds no course");
    }
    return new ParsedCourses(found, map);
  }

  static String defaultName(Path file) {
    return String.valueOf(file.getFileName()).replaceFirst("\\.\\w+$", "");
  }

  public List<String> names() {
    return courses.names();
  }

  public Optional<NamedMap> map() {
    return Optional.ofNullable(map);
  }

  public String onlyName() {
    List<String> names = names();
    if (names.size() > 1) {
      throw new BadInput(
          "the file holds " + names.size() + " courses; choose one by name: " + courses.listing());
    }
    return names.get(0);
  }

  /** The courses whose order the file leaves to the runner. */
  public List<String> freeNames() {
    return names().stream()
        .filter(name -> courses.source(name).freeOrderMark().isPresent())
        .toList();
  }

  /** If the file marks no control as free, all are. */
  public FreeOrder free(String wanted) {
    String name = courses.exactName(wanted);
    Source source = courses.source(name);
    return FreeOrder.of(
        read(name, List.of()), source.freeOrderMark().isPresent() ? source::isFree : index -> true);
  }

  /** Fails if any course is refused, and names it. */
  public List<CourseData> all() {
    List<CourseData> all = new ArrayList<>();
    for (String name : names()) {
      try {
        all.add(named(name));
      } catch (BadInput e) {
        String message = String.valueOf(e.getMessage());
        String quoted = BadInput.quote(name);
        throw message.contains(quoted) ? e : new BadInput("course " + quoted + ": " + message);
      }
    }
    return all;
  }

  public CourseData named(String wanted) {
    String name = courses.exactName(wanted);
    Optional<XmlElement> mark = courses.source(name).freeOrderMark();
    if (mark.isPresent() && !courses.source(name).hasListedOrder()) {
      throw mark.get()
          .bad(
              "these controls may be taken in any order, so the course has no legs yet; order them first, with --free-order and no subcommand, or in Java as a FreeCourse");
    }
    return read(
        name,
        mark.isPresent()
            ? List.of("the course has scores, but is taken in the order of its file")
            : List.of());
  }

  private CourseData read(String name, List<String> firstWarnings) {
    Source source = courses.source(name);
    List<String> warnings = new ArrayList<>(firstWarnings);
    List<CoursePoint> controls = source.controls(warnings);
    if (controls.size() < 2 || controls.size() > MAX_POINTS) {
      throw new BadInput(
          ("a course needs 2 to " + MAX_POINTS + " points, start and finish included, but ")
              + (BadInput.quote(name) + " has " + controls.size()));
    }
    List<CourseMark> marks = source.marks(warnings);
    return new CourseData(name, controls, warnings, marks);
  }
}
