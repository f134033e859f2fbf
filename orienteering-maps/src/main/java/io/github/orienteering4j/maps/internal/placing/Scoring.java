package io.github.orienteering4j.maps.internal.placing;

import io.github.orienteering4j.maps.internal.course.CoursePoint;
import io.github.orienteering4j.maps.internal.geo.Xy;
import java.util.List;

/**
 * How the order of a course was chosen.
 *
 * @param scores of the points that are visited, in that order
 * @param limit the most that the course may cost; infinite if every control must be visited
 * @param isOptimal whether it is proved that no order is better
 */
public record Scoring(List<Double> scores, List<LeftOut> leftOut, double limit, boolean isOptimal) {
  /** A control that is not visited, and where it stands in cell coordinates. */
  public record LeftOut(CoursePoint point, Xy cell, double score) {}

  /** The score once the point at an index is reached. */
  public double upTo(int index) {
    return scores.stream().limit(index + 1L).mapToDouble(score -> score).sum();
  }

  public double total() {
    return upTo(scores.size() - 1);
  }

  public double possible() {
    return total() + leftOut.stream().mapToDouble(LeftOut::score).sum();
  }
}
