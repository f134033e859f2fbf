package io.github.orienteering4j.internal.model;

import org.jspecify.annotations.Nullable;

/** Implemented by the library's own cost models, which can vouch for more than purity. */
public interface ModelFacts {
  /**
   * What 10 m of runnability 1 cost on level ground, under every built-in model. It is above 1
   * because Tobler's function is fastest slightly downhill.
   */
  double LEVEL_FACTOR = Math.exp(3.5 * 0.05);

  /** Whether the cost is runnability times length times a function of the slope alone. */
  boolean ignoresPlace();

  /**
   * At most what 10 m of runnability 1 cost, on any slope or on level ground alone. It is 0 where
   * that depends on a user's code, of which nothing is known.
   */
  double leastCostPerTenMeters(boolean level);

  /** What a step costs, to the last bit. Only for a model that ignores place. */
  double cost(double runnability, double lengthMeters, double slope);

  /** The response to slopes that are not forbidden, or null if it is a user's code. */
  @Nullable SlopeFloor slopeFloor();

  /** Steeper steps are forbidden, uphill and downhill alike. */
  default double maxSlope() {
    return Double.POSITIVE_INFINITY;
  }
}
