package io.github.orienteering4j.maps.internal.analysis;

import io.github.orienteering4j.maps.internal.terrain.CostUnit;
import io.github.orienteering4j.maps.internal.terrain.Terrain;
import io.github.orienteering4j.maps.internal.text.Numbers;
import io.github.orienteering4j.maps.internal.work.Workers;
import io.github.orienteering4j.route.Leg;
import io.github.orienteering4j.terrain.TerrainMap;
import io.github.orienteering4j.terrain.Tile;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Chooses the bands in which a surface is shown, and counts its tiles. */
public final class SurfaceBands {
  /** Over 30 years. No walk takes so long, unless a height is wrong or there is a sheer cliff. */
  private static final double VAST_SECONDS = 1e9;

  private static final int MOST_BANDS = 10;
  private static final int SAMPLES_EACH_WAY = 300;

  /** The dearest tiles are left out of the picture, so that a few cliffs do not set its scale. */
  private static final double SHARE_SHOWN = 0.99;

  private static final double[] CLOCK_STEPS_SECONDS = {
    1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 10_800, 21_600, 43_200
  };

  private SurfaceBands() {}

  /** Round limits that cover a reach, or the losses of a corridor that a runner might accept. */
  public static List<Double> roundLimits(Surface surface) {
    double most =
        surface.kind() == Surface.Kind.CORRIDOR
            ? Corridors.PROVED_SHARE
                * surface.legs().stream().mapToDouble(Leg::cost).average().orElseThrow()
            : Double.isFinite(surface.limit()) ? surface.limit() : highValue(surface);
    if (most == 0) {
      return List.of(0.0);
    }
    double least = most / MOST_BANDS;
    double width =
        Arrays.stream(CLOCK_STEPS_SECONDS)
            .filter(step -> step >= least && surface.terrain().costUnit() == CostUnit.SECONDS)
            .findFirst()
            .orElseGet(() -> Numbers.roundUp(least));
    return IntStream.rangeClosed(1, (int) Math.max(1, Math.ceil(most / width - 1e-9)))
        .mapToObj(band -> Math.min(roundMultiple(band, width), surface.limit()))
        .toList();
  }

  /** In decimals, so that three bands of 0.1 end at 0.3 and not at 0.30000000000000004. */
  private static double roundMultiple(int times, double width) {
    return BigDecimal.valueOf(width)
        .multiply(BigDecimal.valueOf(times), MathContext.DECIMAL32)
        .doubleValue();
  }

  private static double highValue(Surface surface) {
    TerrainMap map = surface.terrain().map();
    for (int stride = 1 + Math.max(map.rows(), map.columns()) / SAMPLES_EACH_WAY;
        ;
        stride = Math.max(1, stride / 4)) {
      DoubleStream.Builder sample = DoubleStream.builder();
      for (int row = 0; row < map.rows(); row += stride) {
        for (int column = 0; column < map.columns(); column += stride) {
          double value = surface.values().at(row, column);
          if (value < Double.MAX_VALUE) {
            sample.add(value);
          }
        }
      }
      double[] sorted = sample.build().sorted().toArray();
      if (sorted.length >= SAMPLES_EACH_WAY || stride == 1) {
        return sorted[(int) (SHARE_SHOWN * sorted.length)];
      }
    }
  }

  /** For each limit the tiles within it, and last all the tiles that have a value. */
  public static long[] tilesWithin(Surface surface, List<Double> limits) {
    double[] tops =
        DoubleStream.concat(
                limits.stream().mapToDouble(limit -> limit),
                DoubleStream.of(Math.nextDown(Double.MAX_VALUE)))
            .toArray();
    long[] within = new long[tops.length];
    for (long[] counts :
        Workers.map(surface.terrain().map().rows(), row -> count(surface, row, tops))) {
      long sum = 0;
      for (int band = 0; band < tops.length; band++) {
        sum += counts[band];
        within[band] += sum;
      }
    }
    return within;
  }

  private static long[] count(Surface surface, int row, double[] tops) {
    long[] counts = new long[tops.length + 1];
    int band = 0;
    int columns = surface.terrain().map().columns();
    for (int column = 0; column < columns; column++) {
      // A tile mostly lies in the band of the one before.
      double value = surface.values().at(row, column);
      while (band < tops.length && value > tops[band]) {
        band++;
      }
      while (band > 0 && value <= tops[band - 1]) {
        band--;
      }
      counts[band]++;
    }
    return counts;
  }

  /** Names the first tile that is absurdly far, if there is one. */
  public static Optional<String> vastCostWarning(Surface surface) {
    Terrain terrain = surface.terrain();
    double vast = terrain.costUnit() == CostUnit.SECONDS ? VAST_SECONDS : Double.MAX_VALUE;

    return Workers.map(terrain.map().rows(), row -> firstFrom(vast, surface, row)).stream()
        .flatMap(Optional::stream)
        .findFirst()
        .map(
            tile ->
                terrain
                    .frame()
                    .crs()
                    .to(terrain.locator().crs())
                    .apply(terrain.frame().center(tile)))
        .map(
            at ->
                ("some tiles are absurdly far, the first at x "
                        + Numbers.format(at.x(), 6)
                        + ", y "
                        + Numbers.format(at.y(), 6))
                    + "; there may be a sheer cliff or a faulty value. A cost too large for a number is written as no data");
  }

  private static Optional<Tile> firstFrom(double least, Surface surface, int row) {
    int columns = surface.limit() < least ? 0 : surface.terrain().map().columns();
    for (int column = 0; column < columns; column++) {
      double value = surface.values().at(row, column);
      if (value >= least && Double.isFinite(value)) {
        return Optional.of(new Tile(row, column));
      }
    }
    return Optional.empty();
  }
}
