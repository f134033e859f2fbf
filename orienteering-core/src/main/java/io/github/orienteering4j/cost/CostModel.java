package io.github.orienteering4j.cost;

import java.util.function.DoubleUnaryOperator;

/**
 * The price of a step, in any unit: seconds, joules, coins.
 *
 * <p>A model must be <b>pure</b> (the same step always gets the very same cost) and
 * <b>thread-safe</b>. A search may price a step many times or never, in any order. A model supplies
 * no heuristic: the planners derive their bounds from its real costs, so every valid model gets its
 * true optimum.
 */
@FunctionalInterface
public interface CostModel {
  /**
   * Prices a step. NaN or a negative cost ends the search with an {@link IllegalArgumentException}
   * that names the step.
   *
   * @param step a view that is valid only during this call
   * @return zero or more; positive infinity to forbid the step; or {@link Double#MAX_VALUE} for a
   *     step that is allowed but costs more than a double holds
   */
  double cost(Step step);

  /**
   * Returns Tobler's hiking function (1993), {@code r * L / 10 * exp(3.5 * |m + 0.05|)} for
   * runnability r, length L and slope m. It forbids no step.
   *
   * @return the default model
   */
  static CostModel tobler() {
    return Tobler.INSTANCE;
  }

  /**
   * Returns Naismith's rule with Langmuir's corrections, as GRASS r.walk has it: the {@linkplain
   * #ofPace pace} {@code 0.72 + k * m}, where k is 6 uphill, 1.9998 down to a slope of -0.2125, and
   * -1.9998 below.
   *
   * @return a model for walkers
   */
  static CostModel langmuir() {
    return PaceModel.LANGMUIR;
  }

  /**
   * Returns Kay's fit to hill-race records (2012): the {@linkplain #ofPace pace} {@code 0.1707 +
   * 0.5656 m + 3.2209 m^2 - 0.3211 m^3 - 4.3635 m^4} for slopes from -0.2617 to 0.3152, {@code
   * 1.9538 m} above, and {@code -0.8732 m} below.
   *
   * @return a model for runners
   */
  static CostModel kay() {
    return PaceModel.KAY;
  }

  /**
   * Returns running at constant power (Minetti et al. 2002): the {@linkplain #ofPace pace} {@code
   * 155.4 m^5 - 30.4 m^4 - 43.3 m^3 + 46.3 m^2 + 19.5 m + 3.6}. That was measured for slopes within
   * 0.45 of level. Beyond, each meter of rise or fall takes as long as it does at that limit. The
   * pace is taken for each horizontal meter, though it was measured along the slope, which makes it
   * 9% low at that limit.
   *
   * @return a model for runners, which is optimistic downhill
   */
  static CostModel minetti() {
    return PaceModel.MINETTI;
  }

  /**
   * Returns a model with your own response to slope. A step of slope m costs what {@link #tobler}
   * asks on level ground, times {@code pace(m) / pace(0)}.
   *
   * @param pace time per horizontal distance at a slope, in any unit; pure, thread-safe, 0 or more,
   *     and infinite to forbid the slope
   * @return the model
   * @throws IllegalArgumentException unless the pace at slope 0 is positive and finite
   */
  static CostModel ofPace(DoubleUnaryOperator pace) {
    return new PaceModel("a custom pace", pace, 0, null);
  }

  /**
   * Returns this model with steeper steps forbidden, uphill and downhill alike.
   *
   * @param maxSlope the steepest rise or fall over length allowed: 1 is 45 degrees
   * @return the limited model
   * @throws IllegalArgumentException if the limit is negative or NaN
   */
  default CostModel withMaxSlope(double maxSlope) {
    return new SlopeLimit(this, maxSlope);
  }
}
