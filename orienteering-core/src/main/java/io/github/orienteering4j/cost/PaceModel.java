package io.github.orienteering4j.cost;

import io.github.orienteering4j.internal.model.ModelFacts;
import io.github.orienteering4j.internal.model.PolynomialFloor;
import io.github.orienteering4j.internal.model.SlopeFloor;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Tobler's time for level ground, scaled by another response to slope. */
final class PaceModel implements CostModel, ModelFacts {
  // Each pace is a polynomial between two borders, and a straight line below and above them.
  private static final double[] LANGMUIR_BORDERS = {-0.2125, 0};
  private static final double[][] LANGMUIR_PIECES = {{0.72, -1.9998}, {0.72, 1.9998}, {0.72, 6}};
  private static final double[] KAY_BORDERS = {-0.2617, 0.3152};
  private static final double[][] KAY_PIECES = {
    {0, -0.8732}, {0.1707, 0.5656, 3.2209, -0.3211, -4.3635}, {0, 1.9538}
  };
  private static final double MINETTI_MAX_SLOPE = 0.45;
  private static final double[] MINETTI_MEASURED = {3.6, 19.5, 46.3, -43.3, -30.4, 155.4};

  static final CostModel LANGMUIR = of("Langmuir", 0.48, LANGMUIR_BORDERS, LANGMUIR_PIECES);
  static final CostModel KAY = of("Kay", 1, KAY_BORDERS, KAY_PIECES);
  static final CostModel MINETTI =
      new PaceModel(
          "Minetti",
          PaceModel::minetti,
          0.58,
          new PolynomialFloor(
              LEVEL_FACTOR / minetti(0),
              new double[] {-MINETTI_MAX_SLOPE, MINETTI_MAX_SLOPE},
              new double[] {0, -minetti(-1)},
              MINETTI_MEASURED,
              new double[] {0, minetti(1)}));

  private final String name;
  private final DoubleUnaryOperator pace;
  private final double levelPace;

  /** At most what 10 m of runnability 1 cost on the easiest slope; 0 for a user's pace. */
  private final double easiestCost;

  private final @Nullable SlopeFloor floor;

  PaceModel(String name, DoubleUnaryOperator pace, double easiestCost, @Nullable SlopeFloor floor) {
    this.floor = floor;
    this.easiestCost = easiestCost;
    this.name = name;
    this.pace = pace;
    levelPace = pace.applyAsDouble(0);
    if (!(levelPace > 0 && Double.isFinite(levelPace))) {
      throw new IllegalArgumentException(
          "the pace at slope 0 must be positive and finite, but is " + levelPace);
    }
  }

  private static PaceModel of(
      String name, double easiestCost, double[] borders, double[][] pieces) {
    DoubleUnaryOperator pace =
        m -> finite(polynomial(pieces[m < borders[0] ? 0 : m > borders[1] ? 2 : 1], m));
    SlopeFloor floor = new PolynomialFloor(LEVEL_FACTOR / pieces[1][0], borders, pieces);
    return new PaceModel(name, pace, easiestCost, floor);
  }

  @Override
  public double cost(Step step) {
    return cost(step.runnability(), step.lengthMeters(), step.slope());
  }

  @Override
  public double cost(double runnability, double lengthMeters, double slope) {
    double paceHere = pace.applyAsDouble(slope);
    if (paceHere == Double.POSITIVE_INFINITY) {
      return paceHere;
    }
    double level = runnability * (lengthMeters / 10) * LEVEL_FACTOR;
    return finite(finite(level) * finite(paceHere / levelPace));
  }

  @Override
  public boolean ignoresPlace() {
    return true;
  }

  @Override
  public @Nullable SlopeFloor slopeFloor() {
    return floor;
  }

  @Override
  public double leastCostPerTenMeters(boolean level) {
    return level ? LEVEL_FACTOR : easiestCost;
  }

  /** An overflow must not read as "forbidden". */
  private static double finite(double value) {
    return value > Double.MAX_VALUE ? Double.MAX_VALUE : value;
  }

  private static double polynomial(double[] coefficients, double m) {
    double sum = coefficients[coefficients.length - 1];
    for (int power = coefficients.length - 2; power >= 0; power--) {
      sum = coefficients[power] + m * sum;
    }
    return sum;
  }

  private static double minetti(double m) {
    if (Math.abs(m) > MINETTI_MAX_SLOPE) {
      double edge = Math.copySign(MINETTI_MAX_SLOPE, m);
      return finite(minetti(edge) * (m / edge));
    }
    return polynomial(MINETTI_MEASURED, m);
  }

  @Override
  public String toString() {
    return name;
  }
}
