package io.github.orienteering4j.bench;

import io.github.orienteering4j.terrain.Course;
import io.github.orienteering4j.terrain.TerrainMap;
import io.github.orienteering4j.terrain.Tile;
import java.util.Arrays;
import java.util.PriorityQueue;

/**
 * The baseline: Dijkstra's algorithm as a good programmer first writes it. A {@link PriorityQueue}
 * of records with lazy deletion, flat labels for each leg, {@link Math#exp} for each step, and a
 * stop at the target. It shares no code with the library.
 */
final class Textbook {
  private static final int[] ROWS = {0, 0, 1, -1};
  private static final int[] COLUMNS = {1, -1, 0, 0};

  private final int rows;
  private final int columns;
  private final double[] runnability;
  private final double[] elevation;

  private record Entry(double cost, int tile) implements Comparable<Entry> {
    @Override
    public int compareTo(Entry other) {
      return Double.compare(cost, other.cost);
    }
  }

  Textbook(TerrainMap map) {
    rows = map.rows();
    columns = map.columns();
    runnability = new double[rows * columns];
    elevation = new double[rows * columns];
    Arrays.setAll(runnability, tile -> map.runnability(tile / columns, tile % columns));
    Arrays.setAll(elevation, tile -> map.elevation(tile / columns, tile % columns));
  }

  double total(Course course) {
    double total = 0;
    Tile from = course.start();
    for (Tile to : course.controls()) {
      total += search(index(from), index(to))[index(to)];
      from = to;
    }
    return total;
  }

  int index(Tile tile) {
    return tile.row() * columns + tile.column();
  }

  /** Returns the labels once the target is settled; all of them if it is -1. */
  double[] search(int source, int target) {
    double[] labels = new double[rows * columns];
    Arrays.fill(labels, Double.POSITIVE_INFINITY);
    PriorityQueue<Entry> queue = new PriorityQueue<>();
    labels[source] = 0;
    queue.add(new Entry(0, source));
    for (Entry top = queue.poll(); top != null && top.tile != target; top = queue.poll()) {
      if (top.cost > labels[top.tile]) {
        continue;
      }
      int row = top.tile / columns;
      int column = top.tile % columns;
      for (int move = 0; move < ROWS.length; move++) {
        int nextRow = row + ROWS[move];
        int nextColumn = column + COLUMNS[move];
        if (nextRow < 0 || nextRow >= rows || nextColumn < 0 || nextColumn >= columns) {
          continue;
        }
        int next = nextRow * columns + nextColumn;
        double cost = top.cost + step(top.tile, next);
        if (cost < labels[next]) {
          labels[next] = cost;
          queue.add(new Entry(cost, next));
        }
      }
    }
    return labels;
  }

  /** The time between two tiles that share a side. */
  double step(int from, int to) {
    double slope = (elevation[to] - elevation[from]) / 10;
    return (runnability[from] + runnability[to]) / 2 * Math.exp(3.5 * Math.abs(slope + 0.05));
  }
}
