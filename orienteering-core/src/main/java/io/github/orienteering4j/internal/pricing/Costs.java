package io.github.orienteering4j.internal.pricing;

/** The arithmetic of costs, in which a sum that overflows differs from a forbidden step. */
public final class Costs {
  public static final double FORBIDDEN = Double.POSITIVE_INFINITY;
  public static final double OVERFLOW = Double.MAX_VALUE;

  /** Half the last place of the largest double. Adding less to a finite number leaves it finite. */
  public static final double NEAR_OVERFLOW = 0x1p970;

  /**
   * A sum of doubles and the true sum differ by less than this factor, with room to spare: a path
   * has under 2^29 steps, and each addition is off by at most 2^-53 of the total.
   */
  public static final double ROUNDING = 1 + 0x1p-22;

  private Costs() {}

  /** A finite cost plus a step: infinite only if the step is forbidden. */
  public static double add(double cost, double step) {
    if (cost < NEAR_OVERFLOW || step == FORBIDDEN) {
      return cost + step;
    }
    return Math.min(cost + step, OVERFLOW);
  }
}
