package io.github.orienteering4j.maps.cli;

import io.github.orienteering4j.maps.GeoCourse;
import io.github.orienteering4j.maps.internal.course.CourseFile;
import io.github.orienteering4j.maps.internal.course.NamedMap;
import io.github.orienteering4j.maps.internal.text.BadInput;
import io.github.orienteering4j.maps.internal.text.WholeFiles;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The map that a Purple Pen course names. Null for a course of any other format. */
final class CourseMap {
  private CourseMap() {}

  static @Nullable Path toRead(Path course) throws IOException {
    if (!isPurplePen(course)) {
      return null;
    }
    return GeoCourse.mapNamedIn(course)
        .orElseThrow(() -> new IllegalArgumentException(course + " names no map; give --map"));
  }

  /** Even if another map is read: this one may be a bitmap, with the name of an output. */
  static @Nullable Path toProtect(Path course) throws IOException {
    try {
      return isPurplePen(course)
          ? CourseFile.read(course).map().flatMap(NamedMap::find).orElse(null)
          : null;
    } catch (BadInput e) {
      // A damaged course is reported, with its file's name, when it is read.
      return null;
    }
  }

  private static boolean isPurplePen(Path course) {
    return WholeFiles.extension(course).equals("ppen");
  }
}
