package io.github.orienteering4j.internal.exact;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Tobler's step times as whole numbers of units, rounded down: the sum of the two runnabilities
 * times a factor for the slope. The unit divides every mean of two runnabilities, so a step with a
 * rational time is exact. Thread-safe.
 */
final class ExactSteps {
  /** 3.5 * (rise / 10 + 0.05) is 0.35 * (rise + 0.5). */
  private static final BigDecimal EXPONENT_PER_METER = new BigDecimal("0.35");

  private static final BigDecimal BEST_DESCENT_METERS = new BigDecimal("0.5");

  /** Above log2(e). */
  private static final double BITS_PER_EXPONENT = 1.45;

  private static final int BYTES_PER_CACHED_STEP = 48;

  /** Slopes are kept only while they are few and small; among steep cliffs they seldom repeat. */
  private static final int MAX_CACHED_SLOPES = 1 << 17;

  private static final int MAX_CACHED_SLOPE_BITS = 512;

  final ExactMap terrain;

  /** No rounded step is short by more: its factor is short by under 2, and multiplies a sum. */
  final BigInteger maxErrorUnits;

  private final int decimals;
  private final int fractionBits;
  private final Exponentials exponentials = new Exponentials();

  /** By the rise's distance from the best descent. */
  private final Map<BigDecimal, BigInteger> slopeFactors = new ConcurrentHashMap<>();

  /** Filled without locks: a race prices a step twice, and the final field publishes it. */
  private final SparseArray<Priced> steps;

  /** Past its share of the heap, the cache stops growing and steps are priced again. */
  private final AtomicLong cacheBytesLeft;

  private static final class Priced {
    final long[] packed;

    Priced(long[] packed) {
      this.packed = packed;
    }
  }

  /** Makes each step right to 2^-precisionBits. */
  ExactSteps(ExactMap terrain, int precisionBits) {
    this.terrain = terrain;
    int maxScale = 0;
    BigDecimal maxRunnability = BigDecimal.ZERO;
    for (int tile = 0; tile < terrain.tiles(); tile++) {
      BigDecimal runnability = terrain.runnability(tile);
      maxScale = Math.max(maxScale, runnability.scale());
      maxRunnability = maxRunnability.max(runnability);
    }
    decimals = maxScale;
    maxErrorUnits = maxRunnability.movePointRight(decimals).toBigIntegerExact().shiftLeft(2);
    fractionBits = precisionBits + maxRunnability.toBigInteger().bitLength() + 1;
    steps = new SparseArray<>(terrain.tiles() * ExactMap.MOVES);
    cacheBytesLeft = new AtomicLong((Runtime.getRuntime().maxMemory() - 32L * terrain.tiles()) / 2);
  }

  /** A step's time in the form that {@link Sum} adds. */
  long[] packed(int tile, int move) {
    Priced step = steps.get(tile * ExactMap.MOVES + move);
    if (step == null) {
      step = new Priced(price(tile, terrain.neighbor(tile, move)));
      long bytes = BYTES_PER_CACHED_STEP + (long) step.packed.length * Long.BYTES;
      if (cacheBytesLeft.addAndGet(-bytes) > 0) {
        steps.set(tile * ExactMap.MOVES + move, step);
      }
    }
    return step.packed;
  }

  private long[] price(int from, int to) {
    BigDecimal sum = terrain.runnability(from).add(terrain.runnability(to));
    BigDecimal rise = terrain.elevation(to).subtract(terrain.elevation(from));
    BigDecimal offBest = rise.add(BEST_DESCENT_METERS).abs();
    BigInteger units = slopeFactor(offBest).multiply(sum.setScale(decimals).unscaledValue());
    return Sum.pack(units, offBest.signum() != 0);
  }

  /** The exponential in units of 2^-fractionBits: short by under 1 before the floor. */
  private BigInteger slopeFactor(BigDecimal offBestMeters) {
    BigInteger factor = slopeFactors.get(offBestMeters);
    if (factor == null) {
      BigDecimal exponent = offBestMeters.multiply(EXPONENT_PER_METER);
      int bits = fractionBits + (int) Math.ceil(BITS_PER_EXPONENT * (exponent.intValue() + 1));
      factor = exponentials.exp(exponent, bits).floor(fractionBits);
      if (bits <= MAX_CACHED_SLOPE_BITS && slopeFactors.size() < MAX_CACHED_SLOPES) {
        slopeFactors.put(offBestMeters, factor);
      }
    }
    return factor;
  }

  /** A number of units, each 1 / (2 * 10^decimals * 2^fractionBits), as a time rounded up. */
  BigInteger ceiling(BigInteger units) {
    BigInteger one = BigInteger.TEN.pow(decimals).shiftLeft(fractionBits + 1);
    return units.add(one).subtract(BigInteger.ONE).divide(one);
  }
}
