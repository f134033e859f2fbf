package io.github.orienteering4j.maps.internal.symbols;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Operations on sets of tiles, numbered row by row. */
record Masks(int rows, int columns) {
  /** Distances in fifths of a tile, which put a diagonal at 7. */
  private static final int STRAIGHT = 5;

  private static final int DIAGONAL = 7;

  /** The tiles within a distance of a set. */
  BitSet grown(BitSet set, double tiles) {
    int[] distances = new int[rows * columns];
    Arrays.setAll(distances, tile -> set.get(tile) ? 0 : Integer.MAX_VALUE / 2);
    sweep(distances, 1);
    sweep(distances, -1);
    BitSet grown = new BitSet();
    for (int tile = 0; tile < distances.length; tile++) {
      grown.set(tile, distances[tile] <= tiles * STRAIGHT);
    }
    return grown;
  }

  private void sweep(int[] distances, int step) {
    for (int row = step > 0 ? 1 : rows - 2; row > 0 && row < rows - 1; row += step) {
      for (int column = step > 0 ? 1 : columns - 2;
          column > 0 && column < columns - 1;
          column += step) {
        int tile = row * columns + column;
        int behind = tile - step * columns;
        int straight = Math.min(distances[tile - step], distances[behind]) + STRAIGHT;
        int diagonal = Math.min(distances[behind - 1], distances[behind + 1]) + DIAGONAL;
        distances[tile] = Math.min(distances[tile], Math.min(straight, diagonal));
      }
    }
  }

  /**
   * The tiles that ink covers or encloses, with gaps up to twice the reach bridged, less an inset.
   * The first tile must be out of the ink's reach.
   */
  BitSet enclosedBy(BitSet ink, double reachTiles, double insetTiles) {
    BitSet outside = new BitSet();
    takeRegion(complement(grown(ink, reachTiles)), 0)
        .forEach(run -> outside.set(run.first, run.end));
    return complement(grown(outside, reachTiles + insetTiles));
  }

  BitSet complement(BitSet set) {
    BitSet rest = (BitSet) set.clone();
    rest.flip(0, rows * columns);
    return rest;
  }

  /** Tiles side by side in one row, up to and not including an end. */
  record Run(int first, int end) {
    int length() {
      return end - first;
    }
  }

  /** Takes out of a set, and returns, the tiles that are joined to one of them side by side. */
  List<Run> takeRegion(BitSet set, int seed) {
    List<Run> region = new ArrayList<>(List.of(takeRun(set, seed)));
    for (int i = 0; i < region.size(); i++) {
      Run run = region.get(i);
      takeRuns(set, Math.max(0, run.first - columns), run.end - columns, region);
      takeRuns(set, run.first + columns, run.end + columns, region);
    }
    return region;
  }

  private void takeRuns(BitSet set, int first, int end, List<Run> runs) {
    for (int tile = first; tile < end; tile++) {
      if (set.get(tile)) {
        runs.add(takeRun(set, tile));
      }
    }
  }

  private Run takeRun(BitSet set, int tile) {
    int rowStart = tile - tile % columns;
    int first = tile;
    while (first > rowStart && set.get(first - 1)) {
      first--;
    }
    int end = tile + 1;
    while (end < rowStart + columns && set.get(end)) {
      end++;
    }
    set.clear(first, end);
    return new Run(first, end);
  }
}
