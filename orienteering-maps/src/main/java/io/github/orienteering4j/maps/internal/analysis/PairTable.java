package io.github.orienteering4j.maps.internal.analysis;

import io.github.orienteering4j.maps.internal.placing.CourseOnTiles;
import io.github.orienteering4j.route.CostMatrix;
import java.util.Arrays;
import java.util.List;

/** The cost, length and climb of the best route for each pair of points. Immutable. */
public final class PairTable {
  private final CourseOnTiles origins;
  private final CourseOnTiles destinations;
  private final List<Line> lines;
  private final boolean byDestination;

  /**
   * What one search found, for each point of the other kind. A cost is infinite if there is no
   * route, and the other two are then NaN.
   *
   * @param edgeCost the least cost between the search's own point and the terrain's open edge
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Line(double[] costs, float[] lengthsMeters, float[] climbsMeters, double edgeCost) {}

  PairTable(
      CourseOnTiles origins, CourseOnTiles destinations, List<Line> lines, boolean byDestination) {
    this.origins = origins;
    this.destinations = destinations;
    this.lines = lines;
    this.byDestination = byDestination;
  }

  public CourseOnTiles origins() {
    return origins;
  }

  public CourseOnTiles destinations() {
    return destinations;
  }

  /** The costs from some origins to some destinations, by their indexes. */
  public CostMatrix costs(int[] from, int[] to) {
    return CostMatrix.of(
        Arrays.stream(from)
            .mapToObj(
                origin ->
                    Arrays.stream(to)
                        .mapToDouble(destination -> cost(origin, destination))
                        .toArray())
            .toArray(double[][]::new));
  }

  List<Line> lines() {
    return lines;
  }

  public double cost(int origin, int destination) {
    return line(origin, destination).costs[byDestination ? origin : destination];
  }

  public double lengthMeters(int origin, int destination) {
    return line(origin, destination).lengthsMeters[byDestination ? origin : destination];
  }

  public double climbMeters(int origin, int destination) {
    return line(origin, destination).climbsMeters[byDestination ? origin : destination];
  }

  private Line line(int origin, int destination) {
    return lines.get(byDestination ? destination : origin);
  }
}
