package io.github.orienteering4j.bench;

import io.github.orienteering4j.terrain.TerrainMap;
import io.github.orienteering4j.terrain.Tile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/**
 * The baseline for short legs over terrain: A* with eight neighbors, a {@link PriorityQueue}, flat
 * labels that a stamp clears, and the distance at the cheapest rate as its estimate. It knows that
 * rate from the start, and shares no code with the library.
 */
final class PlainAStar {
  private static final double ROOT_2 = Math.sqrt(2);

  private record Entry(double estimate, double soFar, int tile) {}

  private final PriorityQueue<Entry> queue =
      new PriorityQueue<>(Comparator.comparingDouble(Entry::estimate));
  private final boolean climbs;
  private final int stride;
  private final double[] runnability;
  private final double[] elevation;
  private final double[] soFar;
  private final int[] parents;
  private final int[] stamps;
  private final double leastRunnability;
  private int stamp;
  private List<Tile> lastPath = List.of();

  /** If it climbs, it uses Tobler's function on tiles of 10 m; else runnability times tiles. */
  PlainAStar(TerrainMap map, boolean climbs) {
    this.climbs = climbs;
    // A rim of wall saves the bounds checks.
    stride = map.columns() + 2;
    runnability = new double[(map.rows() + 2) * stride];
    elevation = new double[runnability.length];
    Arrays.fill(runnability, TerrainMap.IMPASSABLE);
    for (int row = 0; row < map.rows(); row++) {
      for (int column = 0; column < map.columns(); column++) {
        runnability[index(new Tile(row, column))] = map.runnability(row, column);
        elevation[index(new Tile(row, column))] = map.elevation(row, column);
      }
    }
    leastRunnability = Arrays.stream(runnability).min().orElseThrow();
    soFar = new double[runnability.length];
    parents = new int[runnability.length];
    stamps = new int[runnability.length];
  }

  /** Takes a runnability that is no less than the least on the map. */
  void setRunnability(Tile tile, double value) {
    runnability[index(tile)] = value;
  }

  /** Finds a leg's path, and returns its cost. */
  double cost(Tile from, Tile to) {
    int target = index(to);
    stamp++;
    queue.clear();
    label(index(from), -1, 0, target);
    for (Entry top = queue.poll(); top != null; top = queue.poll()) {
      if (top.tile == target) {
        lastPath = pathBackFrom(target);
        return top.soFar;
      }
      if (top.soFar == soFar[top.tile]) {
        expand(top.tile, target);
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  /** The last leg's tiles, from its end to its start. */
  List<Tile> lastPath() {
    return lastPath;
  }

  private void expand(int tile, int target) {
    for (int down = -stride; down <= stride; down += stride) {
      for (int across = -1; across <= 1; across++) {
        int next = tile + down + across;
        double walls = runnability[next] + runnability[tile + down] + runnability[tile + across];
        if (next != tile && walls < TerrainMap.IMPASSABLE) {
          double tiles = down == 0 || across == 0 ? 1 : ROOT_2;
          double slope = (elevation[next] - elevation[tile]) / (10 * tiles);
          double factor = climbs ? Math.exp(3.5 * Math.abs(slope + 0.05)) : 1;
          double step = (runnability[tile] + runnability[next]) / 2 * tiles * factor;
          label(next, tile, soFar[tile] + step, target);
        }
      }
    }
  }

  private void label(int tile, int parent, double cost, int target) {
    if (stamps[tile] != stamp || cost < soFar[tile]) {
      stamps[tile] = stamp;
      parents[tile] = parent;
      soFar[tile] = cost;
      int rows = Math.abs(tile / stride - target / stride);
      int columns = Math.abs(tile % stride - target % stride);
      double tiles = Math.max(rows, columns) + (ROOT_2 - 1) * Math.min(rows, columns);
      queue.add(new Entry(cost + leastRunnability * tiles, cost, tile));
    }
  }

  private List<Tile> pathBackFrom(int target) {
    List<Tile> tiles = new ArrayList<>();
    for (int tile = target; tile >= 0; tile = parents[tile]) {
      tiles.add(new Tile(tile / stride - 1, tile % stride - 1));
    }
    return tiles;
  }

  private int index(Tile tile) {
    return (tile.row() + 1) * stride + tile.column() + 1;
  }
}
