package io.github.orienteering4j.cost;

import io.github.orienteering4j.internal.model.ModelFacts;
import io.github.orienteering4j.internal.model.SlopeFloor;

/** Tobler's hiking function. */
final class Tobler implements CostModel, ModelFacts {
  static final Tobler INSTANCE = new Tobler();

  private static final SlopeFloor FLOOR = new SlopeFloor.Exponential();

  private Tobler() {}

  @Override
  public double cost(Step step) {
    return cost(step.runnability(), step.lengthMeters(), step.slope());
  }

  @Override
  public double cost(double runnability, double lengthMeters, double slope) {
    double exponent = 3.5 * Math.abs(slope + 0.05);
    double cost =
        runnability * (lengthMeters / 10) * (slope == 0 ? LEVEL_FACTOR : Math.exp(exponent));
    return cost < Double.MAX_VALUE ? cost : costByLogarithms(runnability, lengthMeters, exponent);
  }

  /** A factor overflowed. The product may still fit, and must not read as "forbidden" if not. */
  private static double costByLogarithms(double runnability, double lengthMeters, double exponent) {
    double log = Math.log(runnability) + Math.log(lengthMeters / 10) + exponent;
    return Math.min(Math.exp(log), Double.MAX_VALUE);
  }

  @Override
  public boolean ignoresPlace() {
    return true;
  }

  @Override
  public SlopeFloor slopeFloor() {
    return FLOOR;
  }

  @Override
  public double leastCostPerTenMeters(boolean level) {
    return level ? LEVEL_FACTOR : 1;
  }

  @Override
  public String toString() {
    return "Tobler";
  }
}
