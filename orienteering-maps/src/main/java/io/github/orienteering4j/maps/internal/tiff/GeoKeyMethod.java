package io.github.orienteering4j.maps.internal.tiff;

import io.github.orienteering4j.maps.internal.geo.WktText;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The projections that GeoTIFF keys can spell out, and how well-known text names them and their
 * parameters.
 */
enum GeoKeyMethod {
  TRANSVERSE_MERCATOR(1, "Transverse_Mercator", "lat lon k"),
  OBLIQUE_MERCATOR(3, "Hotine_Oblique_Mercator", "center k azimuth"),
  MERCATOR(7, "Mercator_1SP", "lon k"),
  LAMBERT(8, "Lambert_Conformal_Conic_2SP", "lat lon parallel1 parallel2"),
  LAMBERT_TANGENT(9, "Lambert_Conformal_Conic_1SP", "lat lon k"),
  AZIMUTHAL_EQUAL_AREA(10, "Lambert_Azimuthal_Equal_Area", "center"),
  ALBERS(11, "Albers_Conic_Equal_Area", "center parallel1 parallel2"),
  AZIMUTHAL_EQUIDISTANT(12, "Azimuthal_Equidistant", "center"),
  POLAR_STEREOGRAPHIC(15, "Polar_Stereographic", "lat lon k"),
  OBLIQUE_STEREOGRAPHIC(16, "Oblique_Stereographic", "lat lon k"),
  EQUIRECTANGULAR(17, "Equirectangular", "lat lon parallel1"),
  CASSINI(18, "Cassini_Soldner", "lat lon"),
  ORTHOGRAPHIC(21, "Orthographic", "lat lon"),
  POLYCONIC(22, "Polyconic", "lat lon"),
  SINUSOIDAL(24, "Sinusoidal", "lon"),
  SOUTH_ORIENTED(27, "Transverse_Mercator_South_Orientated", "lat lon k"),
  CYLINDRICAL_EQUAL_AREA(28, "Cylindrical_Equal_Area", "lon parallel1"),
  OBLIQUE_MERCATOR_AT_CENTER(9815, "Hotine_Oblique_Mercator_Azimuth_Center", "center k azimuth");

  private static final int FIRST_PARALLEL = 3078;
  private static final int SECOND_PARALLEL = 3079;
  private static final int AZIMUTH = 3094;
  private static final int GRID_ANGLE = 3096;

  /** Writers differ in whether they use the key for a natural origin, a false one or a center. */
  private static final List<Integer> LONGITUDE = List.of(3095, 3084, 3080, 3088);

  private static final List<Integer> LATITUDE = List.of(3085, 3081, 3089);
  private static final List<Integer> EASTING = List.of(3082, 3086, 3090);
  private static final List<Integer> NORTHING = List.of(3083, 3087, 3091);
  private static final List<Integer> SCALE = List.of(3092, 3093);

  private final int code;
  private final String wktName;
  private final String parameters;

  GeoKeyMethod(int code, String wktName, String parameters) {
    this.code = code;
    this.wktName = wktName;
    this.parameters = parameters;
  }

  static Optional<GeoKeyMethod> of(int code) {
    return Stream.of(values()).filter(method -> method.code == code).findFirst();
  }

  static String utm(String geographic, int zone, boolean south, double metersPerUnit) {
    Map<Integer, Double> keys =
        Map.of(
            LONGITUDE.get(0),
            6.0 * zone - 183,
            SCALE.get(0),
            0.9996,
            EASTING.get(0),
            500_000 / metersPerUnit,
            NORTHING.get(0),
            south ? 1e7 / metersPerUnit : 0);
    return TRANSVERSE_MERCATOR.wkt(geographic, keys, metersPerUnit);
  }

  /** The keys' angles are degrees, and so must those of the geographic system be. */
  String wkt(String geographic, Map<Integer, Double> keys, double metersPerUnit) {
    boolean secant = this == MERCATOR && keys.containsKey(FIRST_PARALLEL);
    Map<String, Double> named = new LinkedHashMap<>();
    for (String parameter : (secant ? "lon parallel1" : parameters).split(" ", -1)) {
      switch (parameter) {
        case "lat" -> named.put("latitude_of_origin", first(keys, LATITUDE, 0));
        case "lon" -> named.put("central_meridian", first(keys, LONGITUDE, 0));
        case "k" -> named.put("scale_factor", first(keys, SCALE, 1));
        case "parallel1" ->
            named.put("standard_parallel_1", keys.getOrDefault(FIRST_PARALLEL, 0.0));
        case "parallel2" ->
            named.put(
                "standard_parallel_2", first(keys, List.of(SECOND_PARALLEL, FIRST_PARALLEL), 0));
        case "center" -> {
          named.put("latitude_of_center", first(keys, LATITUDE, 0));
          named.put("longitude_of_center", first(keys, LONGITUDE, 0));
        }
        default -> {
          named.put("azimuth", keys.getOrDefault(AZIMUTH, 0.0));
          named.put("rectified_grid_angle", keys.getOrDefault(GRID_ANGLE, 90.0));
        }
      }
    }
    named.put("false_easting", first(keys, EASTING, 0));
    named.put("false_northing", first(keys, NORTHING, 0));
    String axes = this == SOUTH_ORIENTED ? ",AXIS[\"Westing\",WEST],AXIS[\"Southing\",SOUTH]" : "";
    return WktText.projected(
        geographic, secant ? "Mercator_2SP" : wktName, named, metersPerUnit, axes);
  }

  private static double first(Map<Integer, Double> keys, List<Integer> names, double ifMissing) {
    return names.stream().filter(keys::containsKey).map(keys::get).findFirst().orElse(ifMissing);
  }
}
