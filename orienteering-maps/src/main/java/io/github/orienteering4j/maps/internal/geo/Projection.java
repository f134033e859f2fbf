package io.github.orienteering4j.maps.internal.geo;

/**
 * Between a system's x and y and the longitude and latitude on its own datum, in degrees from
 * Greenwich. A point out of range becomes {@link Xy#NOWHERE}. Thread-safe.
 */
interface Projection {
  Xy toLonLat(Xy point);

  Xy fromLonLat(Xy lonLat);

  /** NaN if x and y are angles. */
  double metersPerUnit();

  /** The whole system as version 1 of well-known text. */
  String wkt(Datum datum);
}
