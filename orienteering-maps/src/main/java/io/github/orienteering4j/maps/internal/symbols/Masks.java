package io.github.orienteering4j.maps.internal.symbols;

import java.util.Arrays;
import java.util.BitSet;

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
    for (int tile : takeRegion(complement(grown(ink, reachTiles)), 0)) {
      outside.set(tile);
    }
    return complement(grown(outside, reachTiles + insetTiles));
  }

  BitSet complement(BitSet set) {
    BitSet rest = (BitSet) set.clone();
    rest.flip(0, rows * columns);
    return rest;
  }

  /** Takes out of a set, and returns, the tiles that are joined to one of them side by side. */
  int[] takeRegion(BitSet set, int seed) {
    int[] region = {seed};
    int size = 1;
    set.clear(seed);
    for (int i = 0; i < size; i++) {
      if (size + 4 > region.length) {
        region = Arrays.copyOf(region, 2 * size + 4);
      }
      for (int side = 0; side < 4; side++) {
        int next = neighbor(region[i], side);
        if (next >= 0 && set.get(next)) {
          set.clear(next);
          region[size++] = next;
        }
      }
    }
    return Arrays.copyOf(region, size);
  }

  private int neighbor(int tile, int side) {
    return switch (side) {
      case 0 -> tile - columns;
      case 1 -> tile + columns;
      case 2 -> tile % columns == 0 ? -1 : tile - 1;
      default -> (tile + 1) % columns == 0 ? -1 : tile + 1;
    };
  }
}
