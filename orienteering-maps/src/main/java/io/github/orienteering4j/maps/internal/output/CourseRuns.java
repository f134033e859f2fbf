package io.github.orienteering4j.maps.internal.output;

import io.github.orienteering4j.maps.internal.event.Choice;
import io.github.orienteering4j.maps.internal.event.PlannedCourse;
import io.github.orienteering4j.maps.internal.event.Visit;
import io.github.orienteering4j.maps.internal.placing.CourseOnTiles;
import io.github.orienteering4j.route.Route;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** All routes of one course, as the files list them. */
public record CourseRuns(CourseOnTiles course, Route best, List<Run> runs) {
  /** As part of an event, where each route also has its course and the setter's figures. */
  public static CourseRuns of(PlannedCourse course, boolean withPaths) {
    List<Run> runs = new ArrayList<>();
    for (Visit visit : course.visits()) {
      int rank = 0;
      for (Choice choice : visit.leg().choices()) {
        Map<String, Object> extras = new LinkedHashMap<>();
        extras.put("course", course.name());
        extras.put("side", choice.side());
        extras.put("straight", visit.leg().straightMeters());
        extras.put("shortest_legal", visit.leg().shortest().lengthMeters());
        extras.put("loss", choice.lossSeconds());
        extras.put("loss_percent", choice.lossPercent());
        if (withPaths) {
          extras.put("path_percent", choice.pathPercent().orElseThrow());
        }
        String from = visit.from().code();
        runs.add(
            new Run(visit.index() + 1, ++rank, from, visit.to().code(), choice.route(), extras));
      }
    }
    return new CourseRuns(course.placement(), course.fastest(), runs);
  }
}
