package io.github.orienteering4j.bench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;

/**
 * The tiles within some distance of a source, nearest first. It shares no code with the library.
 */
record Flood(List<Reached> reached) {
  private static final double DIAGONAL_METERS = Math.sqrt(2);

  record Reached(int tile, double meters) implements Comparable<Reached> {
    @Override
    public int compareTo(Reached other) {
      return Double.compare(meters, other.meters);
    }
  }

  static Flood from(GameMap map, int source, double maxMeters) {
    double[] labels = new double[map.tiles()];
    Arrays.fill(labels, Double.POSITIVE_INFINITY);
    labels[source] = 0;
    PriorityQueue<Reached> queue = new PriorityQueue<>(List.of(new Reached(source, 0)));
    List<Reached> reached = new ArrayList<>();
    while (!queue.isEmpty()) {
      Reached top = queue.remove();
      if (top.meters > labels[top.tile]) {
        continue;
      }
      reached.add(top);
      map.forEachNeighbor(
          top.tile,
          (next, diagonal) -> {
            double meters = top.meters + (diagonal ? DIAGONAL_METERS : 1);
            if (meters < labels[next] && meters <= maxMeters) {
              labels[next] = meters;
              queue.add(new Reached(next, meters));
            }
          });
    }
    return new Flood(reached);
  }

  Reached farthest() {
    return reached.get(reached.size() - 1);
  }

  /** Those at least so far from the source. */
  List<Reached> beyond(double meters) {
    int first = reached.size();
    while (first > 0 && reached.get(first - 1).meters >= meters) {
      first--;
    }
    return reached.subList(first, reached.size());
  }
}
