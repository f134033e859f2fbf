package io.github.orienteering4j.maps;

import io.github.orienteering4j.maps.internal.course.CoursePoint;
import io.github.orienteering4j.maps.internal.output.CourseRuns;
import io.github.orienteering4j.maps.internal.output.CsvPoints;
import io.github.orienteering4j.maps.internal.output.GeoJsonLines;
import io.github.orienteering4j.maps.internal.output.GpxTracks;
import io.github.orienteering4j.maps.internal.output.LegTable;
import io.github.orienteering4j.maps.internal.output.Run;
import io.github.orienteering4j.maps.internal.output.ScoreText;
import io.github.orienteering4j.maps.internal.picture.Picture;
import io.github.orienteering4j.maps.internal.picture.Scene;
import io.github.orienteering4j.maps.internal.placing.CourseOnTiles;
import io.github.orienteering4j.maps.internal.placing.Scoring;
import io.github.orienteering4j.maps.internal.terrain.Terrain;
import io.github.orienteering4j.maps.internal.text.WholeFiles;
import io.github.orienteering4j.route.Leg;
import io.github.orienteering4j.route.Route;
import io.github.orienteering4j.route.RouteChoices;
import io.github.orienteering4j.terrain.Tile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** A planned course as a table, a picture or a track file. Immutable and thread-safe. */
public final class RouteReport {
  private final CourseOnTiles course;
  private final List<List<Leg>> choices;
  private final Route best;

  private RouteReport(PlacedCourse course, List<List<Leg>> choices) {
    this.course = course.placement();
    this.choices = choices;
    best = Route.of(choices.stream().map(legs -> legs.get(0)).toList());
  }

  /**
   * Reports one route.
   *
   * @param course the course that was planned
   * @param route its route, with costs in seconds
   * @return the report
   * @throws IllegalArgumentException if the route does not visit the course's tiles
   */
  public static RouteReport of(PlacedCourse course, Route route) {
    return of(course, route.legs().stream().map(List::of).toList());
  }

  /**
   * Reports the choices on each leg.
   *
   * @param course the course that was planned
   * @param choices for each leg one route or more, best first, as {@link RouteChoices#along} gives
   * @return the report
   * @throws IllegalArgumentException if the choices do not visit the course's tiles
   */
  public static RouteReport of(PlacedCourse course, List<List<Leg>> choices) {
    List<List<Leg>> copy = choices.stream().map(List::copyOf).toList();
    List<Tile> tiles = course.course().tiles();
    if (copy.size() != tiles.size() - 1) {
      throw new IllegalArgumentException(
          "the course has " + (tiles.size() - 1) + " legs, not " + copy.size());
    }
    for (int i = 0; i < copy.size(); i++) {
      List<Tile> ends = tiles.subList(i, i + 2);
      if (copy.get(i).isEmpty()
          || !copy.get(i).stream().allMatch(leg -> ends.equals(List.of(leg.from(), leg.to())))) {
        throw new IllegalArgumentException(
            "leg " + (i + 1) + " needs routes from " + ends.get(0) + " to " + ends.get(1));
      }
    }
    return new RouteReport(course, copy);
  }

  /** {@return lines of text with the time, length and climb of each leg and choice, and a total} */
  public String table() {
    return LegTable.format(runs(), best, course);
  }

  /**
   * Writes files, each in the format of its extension. None is replaced until all are complete.
   *
   * <ul>
   *   <li>{@code .png}: the terrain, course and routes. It needs no display and no fonts.
   *   <li>{@code .gpx}: a waypoint for each control, a track for the route and one for each
   *       alternative.
   *   <li>{@code .geojson} or {@code .json}: a line for each leg and choice, with {@code cost},
   *       {@code length} and {@code climb}.
   *   <li>{@code .csv}: a row for each point of each leg and choice.
   * </ul>
   *
   * @param files where to write
   * @throws IOException if one cannot be written
   * @throws IllegalArgumentException if an extension is none of these
   * @throws IllegalStateException if GPX or GeoJSON is asked of a terrain that is not {@linkplain
   *     GeoTerrain#isGeoreferenced georeferenced}
   */
  public void write(Path... files) throws IOException {
    try (WholeFiles drafts = new WholeFiles()) {
      for (Path file : files) {
        drafts.add(file, content(file));
      }
      drafts.commit();
    }
  }

  WholeFiles.Content content(Path file) {
    return switch (WholeFiles.extension(file)) {
      case "png" -> out -> Picture.write(scene(), out);
      case "gpx" -> out -> GpxTracks.write(courseRuns(), out);
      case "geojson", "json" -> out -> GeoJsonLines.write(courseRuns(), out);
      case "csv" -> out -> CsvPoints.write(courseRuns(), out);
      default ->
          throw new IllegalArgumentException(file + " must end in .png, .gpx, .geojson or .csv");
    };
  }

  private List<CourseRuns> courseRuns() {
    return List.of(new CourseRuns(course, best, runs()));
  }

  private List<Run> runs() {
    List<Run> runs = new ArrayList<>();
    Scoring scoring = course.scoring();
    List<CoursePoint> controls = course.course().points();
    for (int leg = 0; leg < choices.size(); leg++) {
      for (int choice = 0; choice < choices.get(leg).size(); choice++) {
        runs.add(
            new Run(
                leg + 1,
                choice + 1,
                controls.get(leg).code(),
                controls.get(leg + 1).code(),
                choices.get(leg).get(choice),
                scoring == null ? Map.of() : Map.of("score", scoring.upTo(leg + 1))));
      }
    }
    return runs;
  }

  private Scene scene() {
    Terrain terrain = course.terrain();
    boolean inSeconds = terrain.looks().costsAreSeconds();
    String summary =
        String.format(
            Locale.ROOT,
            "%s %s, %.2f km, %s",
            inSeconds ? "Fastest route" : "Least cost",
            LegTable.cost(best.cost(), inSeconds),
            best.lengthMeters() / 1000,
            terrain.hasElevation()
                ? Math.round(best.climbMeters()) + " m climb"
                : "ground taken as level");
    Scoring scoring = course.scoring();
    if (scoring == null) {
      return Scene.of(course, summary, choices, null);
    }
    List<String> notes = new ArrayList<>(List.of(""));
    double cost = 0;
    for (Leg leg : best.legs()) {
      cost += leg.cost();
      notes.add(
          ScoreText.score(scoring.upTo(notes.size())) + " at " + LegTable.cost(cost, inSeconds));
    }
    return Scene.of(
            course, "Score " + ScoreText.total(scoring, inSeconds) + ". " + summary, choices, null)
        .withNotes(notes);
  }
}
