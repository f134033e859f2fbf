package io.github.orienteering4j.maps;

import io.github.orienteering4j.maps.internal.geo.Crs;
import io.github.orienteering4j.maps.internal.geo.GridFrame;
import io.github.orienteering4j.maps.internal.geo.Xy;
import io.github.orienteering4j.maps.internal.text.Numbers;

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
    if (!isValid(latitude, longitude)) {
      throw new IllegalArgumentException(outOfRange(latitude, longitude));
    }
  }

  Xy cellIn(GridFrame frame) {
    return frame.cell(Crs.WGS84.to(frame.crs()).apply(new Xy(longitude, latitude)));
  }

  static boolean isValid(double latitude, double longitude) {
    return Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180;
  }

  static String outOfRange(double latitude, double longitude) {
    return ("latitude " + Numbers.format(latitude) + ", longitude " + Numbers.format(longitude))
        + " is not a position in degrees";
  }
}
