package io.github.orienteering4j.maps.internal.course;

import io.github.orienteering4j.maps.internal.geo.Crs;
import io.github.orienteering4j.maps.internal.text.BadInput;
import io.github.orienteering4j.maps.internal.text.Numbers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A course of which some controls may be taken in any order.
 *
 * @param course all that the file gives, which shapes the terrain
 * @param stops the points to put in order, from the start to the finish
 */
public record FreeOrder(CourseData course, List<Stop> stops, List<String> warnings) {
  /**
   * A point with what it scores.
   *
   * @param isFree whether it may change places with its neighbors that may too
   */
  public record Stop(CoursePoint point, double score, boolean isFree) {}

  /**
   * The first and last point stay where they are, whatever the test says of their indexes. A
   * control that is listed several times scores once.
   */
  public static FreeOrder of(CourseData course, IntPredicate isFree) {
    List<CoursePoint> points = course.points();
    int last = points.size() - 1;
    IntPredicate mayMove = i -> i > 0 && i < last && isFree.test(i);
    // A fixed visit gets the score before a free one, which a limit may leave out.
    Map<CoursePoint, Integer> scoringVisits = new HashMap<>();
    IntStream.concat(
            IntStream.rangeClosed(0, last).filter(mayMove.negate()),
            IntStream.rangeClosed(0, last).filter(mayMove))
        .forEach(i -> scoringVisits.putIfAbsent(points.get(i), i));
    List<String> warnings = new ArrayList<>();
    List<Stop> stops = new ArrayList<>();
    Set<CoursePoint> seen = new HashSet<>();
    for (int i = 0; i <= last; i++) {
      CoursePoint point = points.get(i);
      boolean free = mayMove.test(i);
      if (free && point.crossing()) {
        warnings.add("in free order, the crossing point " + point.code() + " need not be passed");
      } else if (free && !seen.add(point)) {
        warnings.add("control " + point.code() + " is listed more than once, and is visited once");
      } else {
        boolean endsWhereItBegan = i == last && point.place().equals(points.get(0).place());
        boolean scores =
            !point.crossing() && !endsWhereItBegan && Objects.equals(scoringVisits.get(point), i);
        double unstated = i == 0 || i == last ? 0 : 1;
        stops.add(new Stop(point, scores ? statedScore(point).orElse(unstated) : 0, free));
      }
    }
    lackingScores(stops).ifPresent(warnings::add);
    return new FreeOrder(course, List.copyOf(stops), List.copyOf(warnings));
  }

  public FreeOrder withCrs(Crs crs) {
    CourseData moved = course.withCrs(crs);
    return new FreeOrder(
        moved,
        stops.stream()
            .map(
                stop ->
                    new Stop(
                        moved.points().get(course.points().indexOf(stop.point)),
                        stop.score,
                        stop.isFree))
            .toList(),
        warnings);
  }

  private static OptionalDouble statedScore(CoursePoint point) {
    Optional<String> text =
        Stream.of("score", "points")
            .map(name -> point.fields().getOrDefault(name, "").strip())
            .filter(value -> !value.isEmpty())
            .findFirst();
    if (text.isEmpty()) {
      return OptionalDouble.empty();
    }
    double score = Numbers.parse(text.get());
    if (!(score >= 0 && Double.isFinite(score))) {
      throw new BadInput(
          "the score of control "
              + point.code()
              + " must be a number of 0 or more, but is "
              + BadInput.quote(text.get()));
    }
    return OptionalDouble.of(score);
  }

  private static Optional<String> lackingScores(List<Stop> stops) {
    List<Stop> free = stops.stream().filter(Stop::isFree).toList();
    List<CoursePoint> lacking =
        free.stream()
            .filter(stop -> stop.score() > 0)
            .map(Stop::point)
            .filter(point -> statedScore(point).isEmpty())
            .toList();
    if (lacking.isEmpty() || free.stream().allMatch(stop -> statedScore(stop.point()).isEmpty())) {
      return Optional.empty();
    }
    return Optional.of(
        "control "
            + lacking.get(0).code()
            + (lacking.size() > 1 ? " and " + (lacking.size() - 1) + " more have" : " has")
            + " no score, which is taken as 1");
  }
}
