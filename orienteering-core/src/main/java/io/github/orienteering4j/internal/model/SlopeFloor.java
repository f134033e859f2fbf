package io.github.orienteering4j.internal.model;

/**
 * A built-in model's response to slope, from below, for long runs of floats. Its loops are short
 * and use one index throughout, which is what the JIT needs to turn them into vector instructions.
 * Immutable.
 */
public interface SlopeFloor {
  /** No response grows faster than this share of itself for each unit of slope. */
  double MAX_GROWTH = 9;

  /** Rounding in floats makes no cost too high by more than this share. */
  double MAX_ROUNDING = 1e-5;

  /** The steepest slope that may be asked about. */
  float MAX_SLOPE = 2048;

  /**
   * Adds to each sum the weight of a step, times what 10 m of runnability 1 cost on its slope.
   *
   * @param sign 1, or -1 for the opposite slopes
   */
  void addCosts(StepRun steps, float sign, float[] sums);

  /** The tangent at level ground: 10 m cost at least the level factor plus this times the slope. */
  double levelGradient();

  /** Whether knowing the steepest slope saves work. */
  boolean hasPieces();

  /** Tobler's response, {@code exp(3.5 |slope + 0.05|)}. */
  final class Exponential implements SlopeFloor {
    @Override
    public void addCosts(StepRun steps, float sign, float[] sums) {
      float[] slopes = steps.slopes;
      float[] weights = steps.weights;
      int count = steps.count();
      float shift = 0.05f * sign;
      for (int i = 0; i < count; i++) {
        // The series is cut short, and so too low. For the 16th root that is near enough.
        float x = Math.abs(slopes[i] + shift) * (3.5f / 16);
        float root = 1 + x * (1 + x * (0.5f + x * (1 / 6f + x * (1 / 24f + x * (1 / 120f)))));
        root *= root;
        root *= root;
        root *= root;
        sums[i] += weights[i] * (root * root);
      }
    }

    @Override
    public double levelGradient() {
      return 3.5 * ModelFacts.LEVEL_FACTOR;
    }

    @Override
    public boolean hasPieces() {
      return false;
    }
  }
}
