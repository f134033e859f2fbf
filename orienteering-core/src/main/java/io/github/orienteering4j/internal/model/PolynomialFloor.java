package io.github.orienteering4j.internal.model;

import java.util.Arrays;

/**
 * A response to slope that is a polynomial on each of some spans. Every piece is worked out for
 * every slope and made huge outside its span, and the least wins, so no loop has a branch.
 */
public final class PolynomialFloor implements SlopeFloor {
  private static final int COEFFICIENTS = 6;

  /** Outweighs any polynomial, as little as a float can be outside a span. */
  private static final float PENALTY = 1e25f;

  private final float[] borders;
  private final float[][] pieces;
  private final double levelGradient;

  /**
   * Takes the slopes at which the spans meet, in ascending order, and for each span its
   * coefficients from the constant up. All are multiplied by a factor. The second span reaches
   * level ground, and its tangent there must lie below all pieces.
   */
  public PolynomialFloor(double factor, double[] borders, double[]... pieces) {
    this.borders = new float[pieces.length + 1];
    this.pieces = new float[pieces.length][COEFFICIENTS];
    levelGradient = factor * pieces[1][1];
    this.borders[0] = -MAX_SLOPE;
    for (int piece = 0; piece < pieces.length; piece++) {
      this.borders[piece + 1] = piece < borders.length ? (float) borders[piece] : MAX_SLOPE;
      for (int power = 0; power < pieces[piece].length; power++) {
        this.pieces[piece][power] = (float) (factor * pieces[piece][power]);
      }
    }
  }

  @Override
  public void addCosts(StepRun steps, float sign, float[] sums) {
    float[] factors = steps.spare;
    float[] values = steps.secondSpare;
    int count = steps.count();
    Arrays.fill(factors, Float.POSITIVE_INFINITY);
    for (int piece = 0; piece < pieces.length; piece++) {
      float low = Math.max(borders[piece], -steps.steepest()) - steps.doubt();
      float high = Math.min(borders[piece + 1], steps.steepest()) + steps.doubt();
      if (low <= high) {
        evaluate(pieces[piece], steps.slopes, sign, values, count);
        penalize(steps.slopes, low * sign, high * sign, values, count);
        lower(factors, values, count);
      }
    }
    addProducts(sums, steps.weights, factors, count);
  }

  @Override
  public double levelGradient() {
    return levelGradient;
  }

  @Override
  public boolean hasPieces() {
    return true;
  }

  private static void lower(float[] least, float[] values, int count) {
    for (int i = 0; i < count; i++) {
      least[i] = Math.min(least[i], values[i]);
    }
  }

  private static void addProducts(float[] sums, float[] a, float[] b, int count) {
    for (int i = 0; i < count; i++) {
      sums[i] += a[i] * b[i];
    }
  }

  private static void penalize(float[] slopes, float a, float b, float[] values, int count) {
    for (int i = 0; i < count; i++) {
      float outside = (a - slopes[i]) * (b - slopes[i]);
      values[i] += (outside + Math.abs(outside)) * PENALTY;
    }
  }

  private static void evaluate(float[] c, float[] slopes, float sign, float[] values, int count) {
    float c0 = c[0];
    float c1 = c[1];
    float c2 = c[2];
    float c3 = c[3];
    float c4 = c[4];
    float c5 = c[5];
    for (int i = 0; i < count; i++) {
      float m = slopes[i] * sign;
      values[i] = c0 + m * (c1 + m * (c2 + m * (c3 + m * (c4 + m * c5))));
    }
  }
}
