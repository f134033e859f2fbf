package io.github.orienteering4j.maps.internal.terrain;

import io.github.orienteering4j.cost.CostModel;

/** A cost per meter, which a map holds as its runnability. */
public final class Friction {
  /**
   * Stands for 0, which a runnability cannot be. Added to any real friction, it changes nothing.
   */
  public static final double FREE = 1e-300;

  private static final double MAX_FREE_MEAN = 4 * FREE;

  public static final CostModel MODEL =
      step -> step.runnability() <= MAX_FREE_MEAN ? 0 : step.runnability() * step.lengthMeters();

  private Friction() {}
}
