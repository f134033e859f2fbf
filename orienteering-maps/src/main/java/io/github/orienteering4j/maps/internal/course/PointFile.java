package io.github.orienteering4j.maps.internal.course;

import io.github.orienteering4j.maps.internal.text.BadInput;
import io.github.orienteering4j.maps.internal.text.XmlElement;
import io.github.orienteering4j.maps.internal.vector.VectorFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;

/** The places in a vector file, a table or a course file, in no order of visit. */
public final class PointFile {
  public static final int MAX_POINTS = 100_000;

  private PointFile() {}

  public static CourseData read(Path file) throws IOException {
    FileContent content = FileContent.read(file);
    List<String> warnings = new ArrayList<>();
    List<CoursePoint> points = List.of();

    if (content instanceof FileContent.Vector vector) {
      points = new VectorPoints(file, vector.data()).unordered(warnings);
    } else if (content instanceof FileContent.Table table) {
      points = table.rows().unordered(warnings);

    } else if (content instanceof FileContent.Event event) {
      points = pointsOf(file, event, warnings);
    }
    if (points.isEmpty()) {
      throw new BadInput("the file holds no points");
    }
    if (points.size() > MAX_POINTS) {
      throw new BadInput(
          String.format(
              Locale.ROOT,
              "the file has %,d points, which is past the limit of %,d",
              points.size(),
              MAX_POINTS));
    }
    return new CourseData(ParsedCourses.defaultName(file), points, warnings, List.of());
  }

  private static List<CoursePoint> pointsOf(
      Path file, FileContent.Event event, List<String> warnings) {
    XmlElement root = event.root();
    return switch (event.format()) {
      case GPX ->
          root.child("wpt").isPresent()
              ? new VectorPoints(file, VectorFiles.readIfKmlOrGpx(root).orElseThrow())
                  .unordered(warnings)
              : distinct(GpxCourses.pointsOfLines(root));
      case IOF_3 -> distinct(IofCourses.definedIn(root));
      case IOF_2 -> distinct(Iof2Courses.definedIn(root));
      case PURPLE_PEN -> distinct(PurplePenCourses.definedIn(root));
    };
  }

  /** Each point once. One without a name is then given its number. */
  static List<CoursePoint> distinct(List<CoursePoint> all) {
    List<CoursePoint> points = new ArrayList<>();
    for (CoursePoint point : new LinkedHashSet<>(all)) {
      points.add(
          point.code().isEmpty()
              ? point.named(CoursePoint.numberAsCode(points.size(), all.size()))
              : point);
    }
    return points;
  }
}
