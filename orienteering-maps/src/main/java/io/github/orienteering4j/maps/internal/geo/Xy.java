package io.github.orienteering4j.maps.internal.geo;

import io.github.orienteering4j.terrain.Tile;
import java.util.List;

/** A point: east and north, longitude and latitude, or column and row. */
public record Xy(double x, double y) {
  public static final Xy NOWHERE = new Xy(Double.NaN, Double.NaN);

  /** The area of a ring, which is positive if it turns from the x axis toward the y axis. */
  public static double signedArea(List<Xy> ring) {
    double twice = 0;
    for (int i = 2; i < ring.size(); i++) {
      twice += ring.get(i - 1).minus(ring.get(0)).cross(ring.get(i).minus(ring.get(0)));
    }
    return twice / 2;
  }

  /** The middle of a tile, in cell coordinates. */
  public static Xy center(Tile tile) {
    return new Xy(tile.column() + 0.5, tile.row() + 0.5);
  }

  public double distance(Xy other) {
    // Math.hypot takes ten times as long, and no coordinate is large enough to need it.
    return Math.sqrt((x - other.x) * (x - other.x) + (y - other.y) * (y - other.y));
  }

  public Xy minus(Xy other) {
    return new Xy(x - other.x, y - other.y);
  }

  /** This point moved by a multiple of a vector. */
  public Xy plus(Xy vector, double times) {
    return new Xy(x + vector.x * times, y + vector.y * times);
  }

  public Xy times(double factor) {
    return new Xy(x * factor, y * factor);
  }

  public double dot(Xy other) {
    return x * other.x + y * other.y;
  }

  /** Positive if the other vector points to the side of {@link #turned}. */
  public double cross(Xy other) {
    return x * other.y - y * other.x;
  }

  /** This vector after a quarter turn from the x axis toward the y axis. */
  public Xy turned() {
    return new Xy(-y, x);
  }

  /** This vector with a length of 1, or the x axis if it has none. */
  public Xy unit() {
    double length = Math.sqrt(dot(this));
    return length > 0 ? times(1 / length) : new Xy(1, 0);
  }
}
