package io.github.orienteering4j.internal.choice;

import io.github.orienteering4j.internal.grid.Interrupts;
import io.github.orienteering4j.terrain.Tile;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;

/**
 * What counts as a path on one leg. The core knows no symbols, so a path is ground that is faster
 * than most of what the leg's routes can use.
 *
 * @param pathRunnability that of the fastest ground of which there is enough to follow
 * @param usualRunnability the median
 */
record FastGround(double pathRunnability, double usualRunnability) {
  private static final int MAX_SAMPLES = 1 << 15;

  /** There must be this many tiles of path for each tile of the best leg. */
  private static final double PATH_TILES_SHARE = 0.25;

  /** Unless the usual ground is this many times slower, there are no paths. */
  private static final double MIN_CONTRAST = 1.05;

  static FastGround of(LegGround ground) {
    Tile first = ground.northWest;
    Tile last = ground.southEast;
    double legTiles = ground.best.tiles().size();
    int stride = (int) (legTiles * legTiles / MAX_SAMPLES) + 1;
    DoubleStream.Builder samples = DoubleStream.builder();
    samples.add(ground.map.runnability(ground.from.row(), ground.from.column()));
    for (int row = first.row(); row <= last.row(); row++) {
      Interrupts.check();
      // A regular lattice could miss a straight path altogether. The seeds are fixed.
      int offset = new SplittableRandom(row).nextInt(stride);
      int start = first.column() + Math.floorMod(offset - first.column(), stride);
      for (int column = start; column <= last.column(); column += stride) {
        if (ground.contains(row, column)) {
          samples.add(ground.map.runnability(row, column));
        }
      }
    }
    double[] sorted = samples.build().toArray();
    Arrays.sort(sorted);
    int median = sorted.length / 2;
    int enough = (int) (PATH_TILES_SHARE * ground.best.tiles().size() / stride);
    return new FastGround(sorted[Math.min(enough, median)], sorted[median]);
  }

  boolean exists() {
    return usualRunnability >= MIN_CONTRAST * pathRunnability;
  }

  /** From 1 on a path down to 0 on the usual ground and anything slower. */
  double pathShare(double runnability) {
    if (runnability >= usualRunnability || !exists()) {
      return 0;
    }
    return Math.min(1, (usualRunnability - runnability) / (usualRunnability - pathRunnability));
  }
}
