package io.github.orienteering4j.internal.search;

import io.github.orienteering4j.internal.grid.Moves;
import io.github.orienteering4j.terrain.TerrainMap;
import java.util.function.DoubleUnaryOperator;

/** What it costs to make one move after another. Immutable. */
public final class TurnCosts {
  /** The heading before a leg's first move and after a link, and the way on by no move. */
  final int free;

  private final double[][] costs;

  /**
   * Asks a function about each angle between two of a graph's moves.
   *
   * @throws IllegalArgumentException if it returns NaN or less than 0
   */
  public TurnCosts(TerrainMap map, int moves, DoubleUnaryOperator costOfDegrees) {
    free = moves;
    costs = new double[moves + 1][moves + 1];
    for (int before = 0; before < moves; before++) {
      for (int after = 0; after < before; after++) {
        double degrees = degreesBetween(map, before, after);
        double cost = costOfDegrees.applyAsDouble(degrees);
        if (!(cost >= 0)) {
          throw new IllegalArgumentException(
              "a turn of " + degrees + " degrees costs " + cost + "; a cost must be 0 or more");
        }
        costs[before][after] = cost + 0.0;
        costs[after][before] = cost + 0.0;
      }
    }
  }

  /** The products are whole numbers on square tiles, so a right angle is exactly 90. */
  private static double degreesBetween(TerrainMap map, int a, int b) {
    double aspect = map.tileWidthMeters() / map.tileHeightMeters();
    int cross = Moves.rows(a) * Moves.columns(b) - Moves.columns(a) * Moves.rows(b);
    double dot =
        Moves.columns(a) * Moves.columns(b) * aspect + Moves.rows(a) * Moves.rows(b) / aspect;
    return Math.toDegrees(StrictMath.atan2(Math.abs(cross), dot));
  }

  /** The cost of each way on from a heading. It must not be written to. */
  double[] from(int heading) {
    return costs[heading];
  }
}
