package io.github.orienteering4j.maps.internal.text;

/** Refuses bad arguments in the same words throughout the API. */
public final class Require {
  private Require() {}

  public static double positive(String what, double value) {
    if (!(value > 0 && Double.isFinite(value))) {
      throw new IllegalArgumentException(what + " must be positive and finite, but is " + value);
    }
    return value;
  }

  public static double notNegative(String what, double value) {
    return notNegative(what, value, "0");
  }

  public static double notNegativeMeters(String what, double meters) {
    return notNegative(what, meters, "0 m");
  }

  private static double notNegative(String what, double value, String zero) {
    if (!(value >= 0)) {
      throw new IllegalArgumentException(what + " must be " + zero + " or more, but is " + value);
    }
    return value;
  }
}
