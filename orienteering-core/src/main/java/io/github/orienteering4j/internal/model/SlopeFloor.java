package io.github.orienteering4j.internal.model;

/**
 * A built-in model's response to slope, from below, for long runs of floats. Its loops are short
 * and use one index throughout, which is what the JIT needs to turn them into vector instructions.
 * Immutable.
 */
public interface SlopeFloor {
  /** No response grows faster than this share of itself for each unit of slope. */
  double MAX_GROWTH = 9;

  /** Rounding in floats makes no factor too high by more than this share. */
  double MAX_ROUNDING = 1e-5;

  /** The steepest slope that may be asked about. */
  float MAX_SLOPE = 2048;

  /**
   * Sets each factor to what 10 m of runnability 1 cost on a slope.
   *
   * @param sign 1, or -1 for the opposite slopes
   * @param steepest no slope of interest is farther from level
   * @param doubt how far off a slope may be. Where the response jumps, the lower side counts
   * @param spare an array to work in
   */
  void fill(
      float[] slopes,
      float sign,
      float steepest,
      float doubt,
      float[] factors,
      float[] spare,
      int count);

  /** The tangent at level ground: 10 m cost at least the level factor plus this times the slope. */
  double levelGradient();

  /** Whether knowing the steepest slope saves work. */
  default boolean hasPieces() {
    return false;
  }

  /** Tobler's response, {@code exp(3.5 |slope + 0.05|)}. */
  final class Exponential implements SlopeFloor {
    @Override
    public double levelGradient() {
      return 3.5 * ModelFacts.LEVEL_FACTOR;
    }

    @Override
    public void fill(
        float[] slopes,
        float sign,
        float steepest,
        float doubt,
        float[] factors,
        float[] spare,
        int count) {
      // The series is cut short, and so too low. It is for the 16th root, where it is near enough.
      float shift = 0.05f * sign;
      for (int i = 0; i < count; i++) {
        float x = Math.abs(slopes[i] + shift) * (3.5f / 16);
        factors[i] = x * (1 + x * (0.5f + x * (1 / 6f + x * (1 / 24f + x * (1 / 120f)))));
      }
      for (int i = 0; i < count; i++) {
        float root = 1 + factors[i];
        root *= root;
        root *= root;
        root *= root;
        factors[i] = root * root;
      }
    }
  }
}
