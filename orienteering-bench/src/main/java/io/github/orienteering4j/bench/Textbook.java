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
  private static final int[] ROWS = {0, 0, 1, -1, 1, 1, -1, -1, 1, 1, -1, -1, 2, 2, -2, -2};
  private static final int[] COLUMNS = {1, -1, 0, 0, 1, -1, 1, -1, 2, -2, 2, -2, 1, -1, 1, -1};
  private static final double DIAGONAL_METERS = 10 * Math.sqrt(2);
  private static final double HALF_KNIGHT_METERS = 5 * Math.sqrt(5);

  private final int neighbors;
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

  /** Takes two tiles, numbered row by row. */
  interface TilePair {
    void accept(int a, int b);
  }

  /** For a map of 10 m tiles, all passable. */
  Textbook(TerrainMap map, int neighbors) {
    this.neighbors = neighbors;
    rows = map.rows();
    columns = map.columns();
    runnability = new double[rows * columns];
    elevation = new double[rows * columns];
    Arrays.setAll(runnability, tile -> map.runnability(tile / columns, tile % columns));
    Arrays.setAll(elevation, tile -> map.elevation(tile / columns, tile % columns));
  }

  double total(Course course) {
    return total(course, (source, target) -> search(source, target)[target]);
  }

  double total(Course course, Peer legs) {
    double total = 0;
    Tile from = course.start();
    for (Tile to : course.controls()) {
      total += legs.cost(index(from), index(to));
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
      for (int move = 0; move < neighbors; move++) {
        int nextRow = row + ROWS[move];
        int nextColumn = column + COLUMNS[move];
        if (nextRow < 0 || nextRow >= rows || nextColumn < 0 || nextColumn >= columns) {
          continue;
        }
        int next = nextRow * columns + nextColumn;
        double cost = top.cost + (move < 4 ? step(top.tile, next) : longStep(top.tile, next, move));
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

  private double longStep(int from, int to, int move) {
    if (move < 8) {
      return tobler(from, to, DIAGONAL_METERS, elevation[to] - elevation[from]);
    }
    int along = ROWS[move] / 2 * columns + COLUMNS[move] / 2;
    double middle = (elevation[from + along] + elevation[to - along]) / 2;
    return tobler(from, from + along, HALF_KNIGHT_METERS, middle - elevation[from])
        + tobler(to - along, to, HALF_KNIGHT_METERS, elevation[to] - middle);
  }

  private double tobler(int a, int b, double meters, double rise) {
    double mean = (runnability[a] + runnability[b]) / 2;
    return mean * meters / 10 * Math.exp(3.5 * Math.abs(rise / meters + 0.05));
  }

  int tiles() {
    return rows * columns;
  }

  int stepsBetween(int a, int b) {
    return Math.abs(a / columns - b / columns) + Math.abs(a % columns - b % columns);
  }

  void forEachSharedSide(TilePair action) {
    for (int tile = 0; tile < tiles(); tile++) {
      if (tile % columns + 1 < columns) {
        action.accept(tile, tile + 1);
      }
      if (tile + columns < tiles()) {
        action.accept(tile, tile + columns);
      }
    }
  }
}
