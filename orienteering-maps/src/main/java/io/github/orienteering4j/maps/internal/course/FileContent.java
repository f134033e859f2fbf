package io.github.orienteering4j.maps.internal.course;

import io.github.orienteering4j.maps.internal.text.TextFiles;
import io.github.orienteering4j.maps.internal.text.XmlElement;
import io.github.orienteering4j.maps.internal.vector.VectorData;
import io.github.orienteering4j.maps.internal.vector.VectorFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;

/** What a file of courses or points turns out to be, whatever its name. */
sealed interface FileContent {
  /** Any vector format but GPX, whose routes and tracks are courses. */
  record Vector(VectorData data) implements FileContent {}

  record Table(CsvCourses rows) implements FileContent {}

  record Event(XmlElement root, Format format) implements FileContent {}

  /** The XML formats that can hold several courses. */
  enum Format {
    GPX,
    IOF_3,
    IOF_2,
    PURPLE_PEN
  }

  static FileContent read(Path file) throws IOException {
    Optional<VectorData> binary = VectorFiles.readIfBinary(file);
    if (binary.isPresent()) {
      return new Vector(binary.get());
    }
    String text = TextFiles.read(file);
    if (text.stripLeading().startsWith("<")) {
      return of(XmlElement.parse(text));
    }
    Optional<VectorData> json = VectorFiles.readIfJson(file, text);
    return json.isPresent() ? new Vector(json.get()) : new Table(CsvCourses.parse(file, text));
  }

  private static FileContent of(XmlElement root) {
    if (root.is("gpx")) {
      return new Event(root, Format.GPX);
    }
    if (root.is("CourseData")) {
      return new Event(
          root, root.child("RaceCourseData").isPresent() ? Format.IOF_3 : Format.IOF_2);
    }
    if (root.is("course-scribe-event")) {
      return new Event(root, Format.PURPLE_PEN);
    }
    String expected = "expected IOF XML <CourseData>, <gpx>, <kml> or a Purple Pen event";
    return new Vector(
        VectorFiles.readIfKmlOrGpx(root)
            .orElseThrow(() -> root.bad(expected + ", but found <" + root.name() + ">")));
  }
}
