package io.github.orienteering4j.maps.internal.course;

import static java.util.Objects.requireNonNull;

import io.github.orienteering4j.maps.internal.text.BadInput;
import io.github.orienteering4j.maps.internal.text.TextFiles;
import io.github.orienteering4j.maps.internal.text.XmlElement;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The courses in a file. Each is read only when asked for, so one that is refused spoils no other.
 */
public final class CourseFile {
  private static final int MAX_POINTS = 1000;

  private final Map<String, Source> courses = new LinkedHashMap<>();
  private final String defaultName;

  /** Reads one course's controls, and adds what the user should know to the warnings. */
  interface Source {
    List<CoursePoint> controls(List<String> warnings);
  }

  private CourseFile(String defaultName) {
    this.defaultName = defaultName;
  }

  public static CourseFile read(Path file) throws IOException {
    String text = TextFiles.read(file);
    CourseFile found =
        new CourseFile(String.valueOf(file.getFileName()).replaceFirst("\\.\\w+$", ""));
    if (!text.stripLeading().startsWith("<")) {
      CsvCourses.read(text, found::add);
    } else {
      XmlElement root = XmlElement.parse(text);
      if (root.is("gpx")) {
        GpxCourses.read(root, found::add);
      } else if (root.is("CourseData")) {
        IofCourses.read(root, found::add);
      } else {
        throw root.bad("expected IOF XML <CourseData> or <gpx>, but found <" + root.name() + ">");
      }
    }
    if (found.courses.isEmpty()) {
      throw new BadInput("the file holds no course");
    }
    return found;
  }

  private void add(String name, Source source) {
    String base = name.isBlank() ? defaultName : TextFiles.oneLine(name.strip());
    String unique = base;
    for (int n = 2; courses.containsKey(unique); n++) {
      unique = base + " (" + n + ")";
    }
    courses.put(unique, source);
  }

  public List<String> names() {
    return List.copyOf(courses.keySet());
  }

  public CourseData only() {
    if (courses.size() > 1) {
      throw new BadInput(
          "the file holds " + courses.size() + " courses; choose one by name: " + listing());
    }
    return named(names().get(0));
  }

  public CourseData named(String wanted) {
    List<String> matches =
        courses.containsKey(wanted)
            ? List.of(wanted)
            : names().stream().filter(wanted.strip()::equalsIgnoreCase).toList();
    if (matches.size() != 1) {
      throw new BadInput(
          "no course is named " + BadInput.quote(wanted) + "; the file has " + listing());
    }
    String name = matches.get(0);
    List<String> warnings = new ArrayList<>();
    List<CoursePoint> controls = requireNonNull(courses.get(name)).controls(warnings);
    if (controls.size() < 2 || controls.size() > MAX_POINTS) {
      throw new BadInput(
          ("a course needs 2 to " + MAX_POINTS + " points, start and finish included, but ")
              + (BadInput.quote(name) + " has " + controls.size()));
    }
    return new CourseData(name, controls, warnings, null);
  }

  private String listing() {
    return '"' + String.join("\", \"", names()) + '"';
  }
}
