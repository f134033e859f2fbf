package io.github.orienteering4j.maps.internal.course;

import io.github.orienteering4j.maps.internal.geo.Degrees;
import io.github.orienteering4j.maps.internal.geo.Xy;
import io.github.orienteering4j.maps.internal.text.BadInput;
import io.github.orienteering4j.maps.internal.text.CsvTable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A table with a row for each control, and a course column if it holds several courses. */
final class CsvCourses {
  private final CsvTable table;
  private final Pair degrees;
  private final Pair grid;
  private final Pair paper;

  /** The columns of two coordinates; -1 if missing. */
  private record Pair(int first, int second) {
    boolean isPresent() {
      return first >= 0 && second >= 0;
    }

    @Nullable Xy read(CsvTable.Row row, String firstName, String secondName) {
      if (!isPresent() || (row.text(first) + row.text(second)).isEmpty()) {
        return null;
      }
      return new Xy(row.number(first, firstName), row.number(second, secondName));
    }
  }

  private CsvCourses(CsvTable table) {
    this.table = table;
    degrees =
        new Pair(table.column("lat", "latitude"), table.column("lon", "lng", "long", "longitude"));
    grid = new Pair(table.column("x", "easting"), table.column("y", "northing"));
    paper = new Pair(table.column("x_mm"), table.column("y_mm"));
  }

  static void read(String text, BiConsumer<String, CourseFile.Source> found) {
    CsvTable table =
        CsvTable.parse(text, t -> new CsvCourses(t).hasPositions(), "lat,lon or x,y or x_mm,y_mm");
    CsvCourses reader = new CsvCourses(table);
    int course = table.column("course");
    table.rows().stream()
        .collect(
            Collectors.groupingBy(row -> row.text(course), LinkedHashMap::new, Collectors.toList()))
        .forEach((name, rows) -> found.accept(name, warnings -> reader.controls(rows, warnings)));
  }

  private boolean hasPositions() {
    return degrees.isPresent() || grid.isPresent() || paper.isPresent();
  }

  private List<CoursePoint> controls(List<CsvTable.Row> allRows, List<String> warnings) {
    int codeColumn = table.column("code", "control", "name", "id");
    List<Integer> coordinates =
        Stream.of(degrees, grid, paper)
            .filter(Pair::isPresent)
            .flatMap(pair -> Stream.of(pair.first(), pair.second()))
            .toList();
    List<CsvTable.Row> rows = SummaryRows.without(allRows, codeColumn, coordinates, warnings);
    List<CoursePoint> controls = new ArrayList<>();
    for (CsvTable.Row row : rows) {
      String code = row.text(codeColumn);
      controls.add(
          control(
              row, code.isEmpty() ? CoursePoint.defaultCode(controls.size(), rows.size()) : code));
    }
    return controls;
  }

  private CoursePoint control(CsvTable.Row row, String code) {
    Xy latLon = degrees.read(row, "lat", "lon");
    Xy xy = grid.read(row, "x", "y");
    Xy mm = paper.read(row, "x_mm", "y_mm");
    if (latLon == null && xy == null && mm == null) {
      throw new BadInput(row.line(), "control " + BadInput.quote(code) + " has no position");
    }
    if (latLon != null && !Degrees.isValid(latLon.x(), latLon.y())) {
      throw new BadInput(
          row.line(),
          Degrees.outOfRange(latLon.x(), latLon.y()) + "; are the columns swapped, or x,y?");
    }
    return new CoursePoint(
        code,
        latLon == null ? null : new Xy(latLon.y(), latLon.x()),
        xy,
        mm == null ? null : new CoursePoint.OnPaper(mm, Double.NaN),
        false);
  }
}
