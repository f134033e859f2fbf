package io.github.orienteering4j.maps.internal.output;

import io.github.orienteering4j.maps.internal.event.Choice;
import io.github.orienteering4j.maps.internal.event.PlannedCourse;
import io.github.orienteering4j.maps.internal.event.Visit;
import io.github.orienteering4j.maps.internal.placing.Scoring;
import io.github.orienteering4j.maps.internal.text.Numbers;
import io.github.orienteering4j.route.Leg;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * One way to run one leg, as the files and the table list it.
 *
 * @param rank among the leg's choices, from 1
 */
public record Run(Visit visit, int rank) {
  static List<Run> allOf(PlannedCourse course) {
    return course.visits().stream()
        .flatMap(
            visit ->
                IntStream.rangeClosed(1, visit.leg().choices().size())
                    .mapToObj(rank -> new Run(visit, rank)))
        .toList();
  }

  /** Eight decimals are a millimeter. */
  static String degrees(double value) {
    return Numbers.format(value, 8);
  }

  int legNumber() {
    return visit.index() + 1;
  }

  Leg route() {
    return choice().route();
  }

  /** The further properties that are text, in the order of their columns. */
  Map<String, String> labels() {
    Map<String, String> labels = new LinkedHashMap<>();
    if (visit.leg().isOfEvent()) {
      labels.put("course", visit.course().name());
      labels.put("side", choice().side().name());
    }
    return labels;
  }

  /**
   * Those that are numbers, which follow. The share on paths is given only if all courses have it.
   */
  Map<String, Double> figures(List<PlannedCourse> all) {
    Map<String, Double> figures = new LinkedHashMap<>();
    Scoring scoring = visit.course().placement().scoring();
    if (visit.leg().isOfEvent()) {
      figures.put("straight", visit.leg().straightMeters());
      figures.put("shortest_legal", visit.leg().shortest().lengthMeters());
      figures.put("loss", choice().lossSeconds());
      figures.put("loss_percent", choice().lossPercent());
      if (all.stream().allMatch(course -> Choice.knowsPaths(course.terrain()))) {
        figures.put("path_percent", choice().pathPercent().orElseThrow());
      }
    } else if (scoring != null) {
      figures.put("score", scoring.upTo(legNumber()));
    }
    return figures;
  }

  Choice choice() {
    return visit.leg().choices().get(rank - 1);
  }
}
