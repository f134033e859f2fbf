package io.github.orienteering4j.maps.internal.geo;

import java.util.Comparator;

/**
 * One published way from a datum to another.
 *
 * @param area the longitudes and latitudes where it holds; its right side may be past 180
 * @param steps how many published shifts it joins
 * @param offshore whether it is meant for the sea, though the box around its area may hold land
 */
record DatumShift(Helmert helmert, Box area, double accuracyMeters, int steps, boolean offshore) {
  /**
   * PROJ's order: a shift for land, then a direct one, then the most accurate, then the most local.
   */
  static final Comparator<DatumShift> BEST_FIRST =
      Comparator.comparing(DatumShift::offshore)
          .thenComparingInt(DatumShift::steps)
          .thenComparingDouble(DatumShift::accuracyMeters)
          .thenComparingDouble(shift -> shift.area.width() * shift.area.height());

  /** A shift that a file states, which is trusted everywhere. */
  static DatumShift stated(Helmert helmert) {
    return new DatumShift(helmert, new Box(-180, -90, 180, 90), 0, 1, false);
  }

  DatumShift inverse() {
    return new DatumShift(helmert.inverse(), area, accuracyMeters, steps, offshore);
  }

  DatumShift then(DatumShift next) {
    Box shared =
        next.area.width() >= 360 ? area : area.width() >= 360 ? next.area : area.within(next.area);
    return new DatumShift(
        helmert.plus(next.helmert),
        shared,
        accuracyMeters + next.accuracyMeters,
        steps + next.steps,
        offshore || next.offshore);
  }

  /** How far a place is outside the area; 0 inside. */
  double degreesFrom(Xy lonLat) {
    Xy middle = area.at(0.5, 0.5);
    double east = Math.abs(Math.IEEEremainder(lonLat.x() - middle.x(), 360)) - area.width() / 2;
    double north = Math.abs(lonLat.y() - middle.y()) - area.height() / 2;
    return Math.max(0, Math.max(east, north));
  }
}
