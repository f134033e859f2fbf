package io.github.orienteering4j.maps.internal.geo;

/** A point: east and north, longitude and latitude, or column and row. */
public record Xy(double x, double y) {
  public static final Xy NOWHERE = new Xy(Double.NaN, Double.NaN);

  public double distance(Xy other) {
    return Math.hypot(x - other.x, y - other.y);
  }
}
