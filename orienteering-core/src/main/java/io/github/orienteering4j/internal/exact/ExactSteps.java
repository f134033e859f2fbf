package io.github.orienteering4j.internal.exact;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * Tobler's step times as whole numbers of units, rounded down. The unit divides every mean of two
 * runnabilities, so a step with a rational time is exact. Thread-safe.
 */
final class ExactSteps {
  static final int MOVES = 4;

  /** A rounded step is short by less than this: under one for e^x, and under one for the floor. */
  static final int MAX_ERROR_UNITS = 2;

  /** 3.5 * (rise / 10 + 0.05) is 0.35 * (rise + 0.5). */
  private static final BigDecimal EXPONENT_PER_METER = new BigDecimal("0.35");

  private static final BigDecimal BEST_DESCENT_METERS = new BigDecimal("0.5");

  /** Above log2(e). */
  private static final double BITS_PER_EXPONENT = 1.45;

  private static final int BYTES_PER_STEP_OBJECT = 80;
  private static final int PAGE = 1 << 10;

  final ExactMap terrain;

  private final int decimals;
  private final int fractionBits;
  private final Exponentials exponentials = new Exponentials();

  /** Filled without locks: a race prices a step twice, and final fields publish it. */
  private final @Nullable Time[] @Nullable [] pages;

  /** Past its share of the heap, the cache stops growing and steps are priced again. */
  private final AtomicLong cacheBytesLeft;

  record Time(BigInteger units, boolean rounded) {}

  /** The unit is 1 / (2 * 10^decimals * 2^fractionBits). */
  ExactSteps(ExactMap terrain, int fractionBits) {
    this.terrain = terrain;
    this.fractionBits = fractionBits;
    int most = 0;
    for (int tile = 0; tile < terrain.tiles(); tile++) {
      most = Math.max(most, terrain.runnability(tile).scale());
    }
    decimals = most;
    pages = new Time[terrain.tiles() / (PAGE / MOVES) + 1][];
    cacheBytesLeft = new AtomicLong((Runtime.getRuntime().maxMemory() - 32L * terrain.tiles()) / 2);
  }

  /** The tile east, west, south or north of another, or -1 if that is off the map. */
  int neighbor(int tile, int move) {
    int columns = terrain.map().columns();
    return switch (move) {
      case 0 -> (tile + 1) % columns == 0 ? -1 : tile + 1;
      case 1 -> tile % columns == 0 ? -1 : tile - 1;
      case 2 -> tile + columns >= terrain.tiles() ? -1 : tile + columns;
      default -> Math.max(tile - columns, -1);
    };
  }

  static int opposite(int move) {
    return move ^ 1;
  }

  Time time(int tile, int move) {
    int step = tile * MOVES + move;
    @Nullable Time[] page = pages[step / PAGE];
    Time time = page == null ? null : page[step % PAGE];
    if (time != null) {
      return time;
    }
    time = price(tile, neighbor(tile, move));
    if (cacheBytesLeft.addAndGet(-BYTES_PER_STEP_OBJECT - time.units.bitLength() / 8) > 0) {
      if (page == null) {
        page = new Time[PAGE];
        pages[step / PAGE] = page;
      }
      page[step % PAGE] = time;
    }
    return time;
  }

  private Time price(int from, int to) {
    BigDecimal runnabilitySum = terrain.runnability(from).add(terrain.runnability(to));
    Truncated level =
        new Truncated(runnabilitySum.movePointRight(decimals).toBigIntegerExact(), fractionBits);
    BigDecimal rise = terrain.elevation(to).subtract(terrain.elevation(from));
    BigDecimal exponent = rise.add(BEST_DESCENT_METERS).abs().multiply(EXPONENT_PER_METER);
    if (exponent.signum() == 0) {
      return new Time(level.floor(), false);
    }
    int bits =
        level.mantissa().bitLength()
            + fractionBits
            + (int) Math.ceil(BITS_PER_EXPONENT * (exponent.intValue() + 1));
    return new Time(level.times(exponentials.exp(exponent, bits + 2), bits + 2).floor(), true);
  }

  /** A number of units as a time, rounded up. */
  BigInteger ceiling(BigInteger units) {
    BigInteger one = BigInteger.TEN.pow(decimals).shiftLeft(fractionBits + 1);
    return units.add(one).subtract(BigInteger.ONE).divide(one);
  }
}
