package io.github.orienteering4j.cost;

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
}
