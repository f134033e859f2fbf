package io.github.orienteering4j.maps.internal.overlay;

import io.github.orienteering4j.maps.internal.geo.GridFrame;
import io.github.orienteering4j.maps.internal.terrain.Flood;
import io.github.orienteering4j.terrain.TerrainMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Heights for the tiles of ways that have none. Each gets the mean of its neighbors along the way.
 * That makes an even slope from bank to bank, however many features a bridge is drawn in, and
 * leaves no step where bridges meet.
 */
final class BridgeHeights {
  private static final double TOLERANCE_METERS = 1e-9;

  /** Bounds the time for a whole network of roads without heights, which is then less even. */
  private static final int MAX_TILE_UPDATES = 100_000_000;

  private static final int MIN_ROUNDS = 50;

  private final TerrainMap map;
  private final GridFrame frame;
  private final BitSet ways;

  /** For each tile without a height, its place in the list, from 1. */
  private final TileNumbers numbers;

  private final List<Integer> tiles = new ArrayList<>();
  private double[] meters = new double[0];

  BridgeHeights(TerrainMap map, GridFrame frame, BitSet ways) {
    this.map = map;
    this.frame = frame;
    this.ways = ways;
    numbers = new TileNumbers(frame);
    for (int tile = ways.nextSetBit(0); tile >= 0; tile = ways.nextSetBit(tile + 1)) {
      if (Double.isNaN(groundMeters(tile)) && numbers.get(tile) == 0) {
        int first = tiles.size();
        collectBridge(tile);
        if (meters.length < tiles.size()) {
          meters = Arrays.copyOf(meters, 2 * tiles.size());
        }
        interpolate(first);
      }
    }
  }

  /** The tiles of ways where the ground has no height. */
  List<Integer> tiles() {
    return tiles;
  }

  /** The height of any tile. It stays NaN on a way that touches no ground with a height. */
  double metersAt(int row, int column) {
    double ground = map.elevation(row, column);
    int number = Double.isNaN(ground) ? numbers.get(row * frame.columns() + column) : 0;
    return number == 0 ? ground : meters[number - 1];
  }

  private double groundMeters(int tile) {
    return map.elevation(tile / frame.columns(), tile % frame.columns());
  }

  private void collectBridge(int seed) {
    tiles.add(seed);
    numbers.set(seed, tiles.size());
    for (int i = tiles.size() - 1; i < tiles.size(); i++) {
      for (int next : Flood.sideNeighbors(frame, tiles.get(i))) {
        if (ways.get(next) && numbers.get(next) == 0 && Double.isNaN(groundMeters(next))) {
          tiles.add(next);
          numbers.set(next, tiles.size());
        }
      }
    }
  }

  /** Takes the bridge that is at the end of the list. */
  private void interpolate(int first) {
    int size = tiles.size() - first;
    int[][] links = new int[size][];
    double[][] banks = new double[size][];
    for (int i = 0; i < size; i++) {
      links[i] =
          Arrays.stream(Flood.sideNeighbors(frame, tiles.get(first + i)))
              .map(next -> numbers.get(next) - 1 - first)
              .filter(link -> link >= 0)
              .toArray();
      banks[i] = bankMeters(tiles.get(first + i), false);
    }
    if (Arrays.stream(banks).allMatch(heights -> heights.length == 0)) {
      Arrays.setAll(banks, i -> bankMeters(tiles.get(first + i), true));
    }
    double mean = Arrays.stream(banks).flatMapToDouble(Arrays::stream).average().orElse(Double.NaN);
    double[] heights = new double[size];
    Arrays.fill(heights, mean);
    if (!Double.isNaN(mean)) {
      relax(heights, links, banks);
    }
    System.arraycopy(heights, 0, meters, first, size);
  }

  /** The known heights beside a tile: those of the way, or at its very end those of any ground. */
  private double[] bankMeters(int tile, boolean anyGround) {
    int[] beside = Flood.sideNeighbors(frame, tile);
    boolean isEnd = Arrays.stream(beside).filter(ways::get).count() < 2;
    return Arrays.stream(beside)
        .filter(next -> anyGround || isEnd || ways.get(next))
        .mapToDouble(this::groundMeters)
        .filter(Double::isFinite)
        .toArray();
  }

  /** Conjugate gradients, which take as many rounds as a bridge has tiles along it. */
  private static void relax(double[] heights, int[][] links, double[][] banks) {
    int size = heights.length;
    double[] residual = new double[size];
    Arrays.setAll(residual, i -> Arrays.stream(banks[i]).sum() - banks[i].length * heights[i]);
    double[] direction = residual.clone();
    double[] effect = new double[size];
    double error = dot(residual, residual);
    int rounds = Math.max(MIN_ROUNDS, MAX_TILE_UPDATES / size);
    for (int round = 0; round < rounds && Math.sqrt(error) > TOLERANCE_METERS; round++) {
      for (int i = 0; i < size; i++) {
        effect[i] = (links[i].length + banks[i].length) * direction[i];
        for (int link : links[i]) {
          effect[i] -= direction[link];
        }
      }
      double step = error / dot(direction, effect);
      for (int i = 0; i < size; i++) {
        heights[i] += step * direction[i];
        residual[i] -= step * effect[i];
      }
      double before = error;
      error = dot(residual, residual);
      for (int i = 0; i < size; i++) {
        direction[i] = residual[i] + error / before * direction[i];
      }
    }
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }
}
