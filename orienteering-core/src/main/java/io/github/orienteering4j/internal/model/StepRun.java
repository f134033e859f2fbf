package io.github.orienteering4j.internal.model;

/**
 * Many steps for a {@link SlopeFloor} to price, and room for it to work in. One thread at a time.
 */
public final class StepRun {
  public final float[] slopes;
  public final float[] weights;
  public final float[] spare;
  public final float[] secondSpare;

  private int count;
  private float steepest;
  private float doubt;

  public StepRun(int capacity) {
    slopes = new float[capacity];
    weights = new float[capacity];
    spare = new float[capacity];
    secondSpare = new float[capacity];
  }

  /**
   * Says what the arrays now hold.
   *
   * @param steepest no slope of interest is farther from level
   * @param doubt how far off a slope may be. Where the response jumps, the lower side counts
   */
  public void describe(int count, float steepest, float doubt) {
    this.count = count;
    this.steepest = steepest;
    this.doubt = doubt;
  }

  int count() {
    return count;
  }

  float steepest() {
    return steepest;
  }

  float doubt() {
    return doubt;
  }
}
