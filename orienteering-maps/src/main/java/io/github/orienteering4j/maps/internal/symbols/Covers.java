package io.github.orienteering4j.maps.internal.symbols;

import io.github.orienteering4j.terrain.TerrainMap;
import java.util.Optional;
import java.util.stream.LongStream;

/** The look of every tile of a terrain. */
public interface Covers {
  Cover at(int row, int column);

  /** The code and name of the map symbol that makes a tile impassable, if one does. */
  default Optional<String> blockerAt(int row, int column) {
    return Optional.empty();
  }

  /** Tints by speed, with the terrain's median as white forest. */
  static Covers bySpeed(TerrainMap map) {
    long tiles = (long) map.rows() * map.columns();
    // A prime stride, so that the sample is unlikely to follow one column.
    long stride = tiles > 1_000_000 ? 101 : 1;
    double[] sample =
        LongStream.iterate(0, i -> i < tiles, i -> i + stride)
            .mapToDouble(i -> map.runnability((int) (i / map.columns()), (int) (i % map.columns())))
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    double median = sample.length == 0 ? 1 : sample[sample.length / 2];
    return (row, column) -> {
      double share = median / map.runnability(row, column);
      if (share == 0) {
        return Cover.IMPASSABLE;
      }
      return share > 1.1 ? Cover.FASTER : share > 0.9 ? Cover.TYPICAL : Cover.green(share);
    };
  }
}
