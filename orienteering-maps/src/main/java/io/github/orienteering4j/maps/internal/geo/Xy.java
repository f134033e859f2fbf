package io.github.orienteering4j.maps.internal.geo;

import io.github.orienteering4j.terrain.Tile;

/** A point: east and north, longitude and latitude, or column and row. */
public record Xy(double x, double y) {
  public static final Xy NOWHERE = new Xy(Double.NaN, Double.NaN);

  /** The middle of a tile, in cell coordinates. */
  public static Xy center(Tile tile) {
    return new Xy(tile.column() + 0.5, tile.row() + 0.5);
  }

  public double distance(Xy other) {
    return Math.hypot(x - other.x, y - other.y);
  }
}
