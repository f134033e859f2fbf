package io.github.orienteering4j.maps;

import io.github.orienteering4j.maps.internal.geo.Degrees;
import io.github.orienteering4j.maps.internal.geo.Xy;

/**
 * A position on the WGS 84 ellipsoid, as a GPS gives it.
 *
 * @param latitude degrees north, from -90 to 90
 * @param longitude degrees east, from -180 to 180
 */
public record LatLon(double latitude, double longitude) {
  /**
   * Checks the ranges.
   *
   * @param latitude degrees north
   * @param longitude degrees east
   * @throws IllegalArgumentException if either is out of range
   */
  public LatLon {
    if (!Degrees.isValid(latitude, longitude)) {
      throw new IllegalArgumentException(Degrees.outOfRange(latitude, longitude));
    }
  }

  Xy lonLat() {
    return new Xy(longitude, latitude);
  }
}
