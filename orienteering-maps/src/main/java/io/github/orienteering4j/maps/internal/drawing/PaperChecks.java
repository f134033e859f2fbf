package io.github.orienteering4j.maps.internal.drawing;

import io.github.orienteering4j.maps.internal.geo.Crs;
import io.github.orienteering4j.maps.internal.geo.Xy;
import io.github.orienteering4j.maps.internal.text.Numbers;
import java.util.Optional;

/** Words what is doubtful about a sheet's georeferencing. */
final class PaperChecks {
  private static final double MAX_QUIET_OFFSET_METERS = 3;
  private static final double METERS_PER_DEGREE = 111_200;

  private PaperChecks() {}

  static Optional<String> ofSystem(Paper paper) {
    Crs crs = paper.crs();
    return crs.isKnown() || crs.text().equals(Paper.NOT_GEOREFERENCED)
        ? Optional.empty()
        : Optional.of(
            "the map's coordinate system cannot be used, so it has no latitudes and longitudes: "
                + crs.text());
  }

  static Optional<String> ofScaleFactor(Paper paper) {
    double stretch = paper.stretch();
    if (Math.abs(stretch - 1) <= Paper.SCALE_TOLERANCE) {
      return Optional.empty();
    }
    String lead = "the map's grid scale factor is " + Numbers.format(paper.gridScaleFactor(), 4);
    String nominal = "1:" + Numbers.format(paper.scale());
    if (!paper.crs().isKnown()) {
      return Optional.of(
          (lead + ", with no known projection to call for it; lengths follow its scale of ")
              + (nominal + " and not its grid"));
    }
    if (!paper.followsGeoreferencing(stretch)) {
      return Optional.of(
          (lead + ", which cannot be right for its projection at that place; lengths follow its")
              + (" scale of " + nominal + ", and positions may be far off"));
    }
    return Optional.of(
        (lead + ", but its projection has " + Numbers.format(paper.gridScaleFactor() / stretch, 4))
            + " at that place; lengths follow the georeferencing, by which the scale is 1:"
            + (Numbers.format(paper.scale() * stretch, 0) + " and not " + nominal));
  }

  /** Compares our longitude and latitude of a point of the grid with those that a file states. */
  static Optional<String> ofPosition(Crs crs, Xy world, Xy statedLonLat) {
    if (!crs.isKnown()) {
      return Optional.empty();
    }
    Xy ours = crs.to(Crs.WGS84).apply(world);
    double east =
        Math.IEEEremainder(ours.x() - statedLonLat.x(), 360) * Math.cos(Math.toRadians(ours.y()));
    double meters = METERS_PER_DEGREE * Math.hypot(east, ours.y() - statedLonLat.y());
    return meters > MAX_QUIET_OFFSET_METERS
        ? Optional.of(
            ("the map's reference point comes out " + Numbers.format(meters, 0) + " m from the")
                + " latitude and longitude that the file gives it, perhaps by another datum shift;"
                + " latitudes and longitudes may be off by as much")
        : Optional.empty();
  }
}
