package io.github.orienteering4j.maps.internal.symbols;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.IntPredicate;

/** Operations on sets of tiles, numbered row by row. */
record Masks(int rows, int columns) {
  /** Distances in fifths of a tile, which put a diagonal at 7. */
  private static final int STRAIGHT = 5;

  private static final int DIAGONAL = 7;

  /** The tiles within a distance of a set. */
  BitSet grown(BitSet set, double tiles) {
    int[] distances = new int[rows * columns];
    Arrays.fill(distances, Integer.MAX_VALUE / 2);
    forEachRun(set, (first, end) -> Arrays.fill(distances, first, end, 0));
    sweep(distances, 1);
    sweep(distances, -1);
    return where(distances.length, tile -> distances[tile] <= tiles * STRAIGHT);
  }

  /** The tiles that pass a test. Setting them a word at a time is several times as fast. */
  static BitSet where(int tiles, IntPredicate test) {
    long[] words = new long[(tiles + Long.SIZE - 1) / Long.SIZE];
    for (int tile = 0; tile < tiles; tile++) {
      words[tile >> 6] |= test.test(tile) ? 1L << tile : 0;
    }
    return BitSet.valueOf(words);
  }

  /** Visits the first tile and the end of each run of numbers in a set. */
  static void forEachRun(BitSet set, BiConsumer<Integer, Integer> action) {
    for (int first = set.nextSetBit(0); first >= 0; ) {
      int end = set.nextClearBit(first);
      action.accept(first, end);
      first = set.nextSetBit(end);
    }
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
    int tile = first;
    while (tile < end) {
      if (set.get(tile)) {
        runs.add(takeRun(set, tile));
        tile = runs.get(runs.size() - 1).end;
      } else {
        tile++;
      }
    }
  }

  private Run takeRun(BitSet set, int tile) {
    int rowStart = tile - tile % columns;
    // Within the row, since a set of whole rows has no clear bit for a long way.
    BitSet row = set.get(rowStart, rowStart + columns);
    int first = rowStart + row.previousClearBit(tile - rowStart) + 1;
    int end = rowStart + row.nextClearBit(tile - rowStart);
    set.clear(first, end);
    return new Run(first, end);
  }
}
