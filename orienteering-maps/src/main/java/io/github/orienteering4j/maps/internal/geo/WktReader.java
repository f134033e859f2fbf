package io.github.orienteering4j.maps.internal.geo;

import io.github.orienteering4j.maps.internal.text.BadInput;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Well-known text: any version by its EPSG code, and version 1 (OGC or Esri) by its parameters. */
public final class WktReader {
  private static final int WEB_MERCATOR = 3857;
  private static final Map<String, String> PARAMETERS =
      Map.of(
          "false_easting", "x_0",
          "false_northing", "y_0",
          "central_meridian", "lon_0",
          "longitude_of_center", "lon_0",
          "latitude_of_origin", "lat_0",
          "latitude_of_center", "lat_0",
          "standard_parallel_1", "lat_1",
          "standard_parallel_2", "lat_2",
          "scale_factor", "k");

  private WktReader() {}

  /**
   * The unit of heights in meters, from either kind of projection file, or NaN if none is named.
   */
  public static double heightUnit(String text) {
    if (text.matches("(?is).*\\bzunits\\s+feet.*")) {
      return Units.FOOT;
    }
    return WktNode.parse(text)
        .flatMap(top -> top.find("VERT_?CS|VERTCRS"))
        .flatMap(vertical -> vertical.find("(LENGTH)?UNIT"))
        .map(unit -> unit.number(1))
        .orElse(Double.NaN);
  }

  static Crs read(String text) {
    WktNode system =
        WktNode.parse(text).flatMap(top -> top.find("(PROJ|GEOG|GEOD|LOCAL_)CR?S")).orElse(null);
    if (system == null) {
      return Crs.unknown(Double.NaN, "its well-known text is incomplete");
    }
    Optional<Crs> byCode =
        system
            .child("AUTHORITY|ID")
            .filter(id -> id.name().equalsIgnoreCase("EPSG"))
            .map(id -> Crs.ofEpsg((int) id.number(1)))
            .filter(Crs::isKnown);
    return byCode.orElseGet(() -> spelledOut(system));
  }

  private static Crs spelledOut(WktNode system) {
    boolean geographic = system.keyword().startsWith("GEO");
    double unit =
        geographic ? Double.NaN : system.child("UNIT").map(u -> u.number(1)).orElse(Double.NaN);
    String method = system.child("PROJECTION").map(WktNode::name).orElse("");
    Optional<WktNode> extension = system.child("EXTENSION").filter(e -> e.values().size() == 2);
    if (extension.isPresent()) {
      return Crs.ofProj(extension.get().values().get(1));
    }
    if (method.equalsIgnoreCase("Mercator_Auxiliary_Sphere")) {
      return Crs.ofEpsg(WEB_MERCATOR);
    }
    Optional<String> datum = datum(system);
    Optional<Projection> projection = Projection.ofWkt(method);
    Optional<Map<String, Double>> parameters = parameters(system);
    if (datum.isPresent() && geographic) {
      return Projection.geographic(datum.get());
    }
    if (datum.isEmpty() || projection.isEmpty() || parameters.isEmpty() || !(unit > 0)) {
      return Crs.unknown(
          unit, "its coordinate system " + BadInput.quote(system.name()) + " is not supported");
    }
    return projection.get().with(parameters.get(), datum.get(), unit);
  }

  private static Optional<Map<String, Double>> parameters(WktNode system) {
    Map<String, Double> parameters = new HashMap<>();
    for (WktNode node : system.children()) {
      String name = node.name().toLowerCase(Locale.ROOT);
      // The Swiss projection is the oblique Mercator whose angles are right angles.
      boolean swiss = name.matches("azimuth|rectified_grid_angle") && node.number(1) == 90;
      if (node.keyword().equals("PARAMETER") && !swiss) {
        if (!PARAMETERS.containsKey(name) || Double.isNaN(node.number(1))) {
          return Optional.empty();
        }
        parameters.put(PARAMETERS.get(name), node.number(1));
      }
    }
    return Optional.of(parameters);
  }

  private static Optional<String> datum(WktNode system) {
    WktNode datum = system.find("DATUM|ENSEMBLE").orElse(system);
    WktNode ellipsoid = datum.find("SPHEROID|ELLIPSOID").orElse(null);
    if (ellipsoid == null || system.find("PRIMEM").filter(m -> m.number(1) != 0).isPresent()) {
      return Optional.empty();
    }
    return datum
        .child("TOWGS84")
        .map(shift -> " +towgs84=" + String.join(",", shift.values()))
        .map(shift -> "+a=" + ellipsoid.number(1) + " +rf=" + ellipsoid.number(2) + shift)
        .or(() -> Datums.ofName(datum.name()))
        .or(() -> Datums.ofEllipsoid(ellipsoid.number(1)));
  }
}
