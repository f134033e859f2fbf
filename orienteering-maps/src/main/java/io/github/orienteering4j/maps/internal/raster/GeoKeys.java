package io.github.orienteering4j.maps.internal.raster;

import io.github.orienteering4j.maps.internal.geo.Crs;
import io.github.orienteering4j.maps.internal.geo.Datums;
import io.github.orienteering4j.maps.internal.geo.Projection;
import io.github.orienteering4j.maps.internal.geo.Units;
import io.github.orienteering4j.maps.internal.text.Numbers;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The georeferencing of a GeoTIFF, by the tags and keys of OGC GeoTIFF 1.1. */
final class GeoKeys {
  private static final int DIRECTORY_TAG = 34735;
  private static final int DOUBLES_TAG = 34736;
  private static final int ASCII_TAG = 34737;

  private static final int MODEL_TYPE = 1024;
  private static final int RASTER_TYPE = 1025;
  private static final int GEODETIC_CRS = 2048;
  private static final int DATUM = 2050;
  private static final int ANGULAR_UNIT = 2054;
  private static final int SEMI_MAJOR_AXIS = 2057;
  private static final int INVERSE_FLATTENING = 2059;
  private static final int SHIFT_TO_WGS84 = 2062; // GDAL's extension
  private static final int PRIME_MERIDIAN_LONGITUDE = 2061;
  private static final int PROJECTED_CRS = 3072;
  private static final int PROJECTION = 3074;
  private static final int METHOD = 3075;
  private static final int LINEAR_UNIT = 3076;
  private static final int LINEAR_UNIT_SIZE = 3077;
  private static final int VERTICAL_CRS = 4096;
  private static final int VERTICAL_UNIT = 4099;

  private static final int GEOGRAPHIC_MODEL = 2;
  private static final int PIXEL_IS_POINT = 2;
  private static final int USER_DEFINED = 32767;

  /** Not stated, and EPSG's two codes for the degree. */
  private static final Set<Integer> DEGREES = Set.of(0, 9102, 9122);

  /** PROJ's names for the keys from 3078 on. */
  private static final List<String> PARAMETERS =
      List.of(
          "lat_1", "lat_2", "lon_0", "lat_0", "x_0", "y_0", "lon_0", "lat_0", "x_0", "y_0", "lon_0",
          "lat_0", "x_0", "y_0", "k", "k");

  private static final int FIRST_PARAMETER = 3078;

  private final TiffTags tags;
  private final Map<Integer, Double> keys = new HashMap<>();

  private final StringJoiner shift = new StringJoiner(",");

  GeoKeys(TiffTags tags) {
    this.tags = tags;
    double[] directory = tags.numbers(DIRECTORY_TAG);
    double[] doubles = tags.numbers(DOUBLES_TAG);
    for (int i = 4; i + 3 < directory.length; i += 4) {
      double value = directory[i + 3];
      if (directory[i + 1] == 0) {
        keys.put((int) directory[i], value);
      } else if (directory[i] == SHIFT_TO_WGS84) {
        Arrays.stream(doubles)
            .skip((long) value)
            .limit((long) directory[i + 2])
            .forEach(part -> shift.add(Numbers.format(part)));
      } else if (directory[i + 1] == DOUBLES_TAG && value < doubles.length) {
        keys.put((int) directory[i], doubles[(int) value]);
      }
    }
  }

  /** Whether a tie point names a cell's center, and not its corner. */
  boolean isPixelPoint() {
    return code(RASTER_TYPE) == PIXEL_IS_POINT;
  }

  /** Whether the keys describe heights as well as places. */
  boolean hasVerticalCrs() {
    return code(VERTICAL_CRS) != 0 || code(VERTICAL_UNIT) != 0;
  }

  /** NaN if the keys do not say. */
  double heightUnit() {
    return switch (code(VERTICAL_CRS)) {
      case 5702, 6360 -> Units.US_SURVEY_FOOT; // NGVD29 and NAVD88
      case 8228 -> Units.FOOT; // NAVD88
      case 5703 -> code(VERTICAL_UNIT) == 0 ? 1 : Units.ofEpsg(code(VERTICAL_UNIT));
      default -> Units.ofEpsg(code(VERTICAL_UNIT));
    };
  }

  Crs crs() {
    double unit = keys.getOrDefault(LINEAR_UNIT_SIZE, Units.ofEpsg(code(LINEAR_UNIT)));
    if (code(MODEL_TYPE) == GEOGRAPHIC_MODEL) {
      return datum().map(Projection::geographic).orElseGet(() -> unsupported(Double.NaN));
    }
    if (code(PROJECTED_CRS) > 0 && code(PROJECTED_CRS) < USER_DEFINED) {
      Crs crs = Crs.ofEpsg(code(PROJECTED_CRS));
      if (!crs.isKnown()) {
        return Crs.unknown(unit, crs.text());
      }
      // Some writers override the unit that the code implies.
      return Math.abs(unit / crs.metersPerUnit() - 1) > 1e-9
          ? Crs.parse(crs.text().replaceAll("\\+(units|to_meter)=\\S+", "") + " +to_meter=" + unit)
          : crs;
    }
    if (code(MODEL_TYPE) == 0 && Double.isNaN(unit)) {
      return Crs.NONE;
    }
    return datum().flatMap(datum -> spelledOut(datum, unit)).orElseGet(() -> unsupported(unit));
  }

  private Optional<Crs> spelledOut(String datum, double unit) {
    int zone = code(PROJECTION) % 100;
    if (!(unit > 0) || tags.text(ASCII_TAG).contains("Auxiliary_Sphere")) {
      return Optional.empty();
    }
    // EPSG numbers the UTM projections 160zz in the north and 161zz in the south.
    if (code(PROJECTION) / 200 == 80 && zone >= 1 && zone <= 60) {
      return Optional.of(Projection.utm(zone, code(PROJECTION) > 16100, datum, unit));
    }
    Map<String, Double> parameters = new HashMap<>();
    for (int i = 0; i < PARAMETERS.size(); i++) {
      Double value = keys.get(FIRST_PARAMETER + i);
      if (value != null) {
        parameters.put(PARAMETERS.get(i), value);
      }
    }
    return Projection.ofGeoTiff(code(METHOD)).map(method -> method.with(parameters, datum, unit));
  }

  private Optional<String> datum() {
    if (keys.getOrDefault(PRIME_MERIDIAN_LONGITUDE, 0.0) != 0
        || !DEGREES.contains(code(ANGULAR_UNIT))) {
      return Optional.empty();
    }
    if (shift.length() > 0
        && keys.containsKey(SEMI_MAJOR_AXIS)
        && keys.containsKey(INVERSE_FLATTENING)) {
      return Optional.of(
          "+a="
              + keys.get(SEMI_MAJOR_AXIS)
              + " +rf="
              + keys.get(INVERSE_FLATTENING)
              + " +towgs84="
              + shift);
    }
    // EPSG numbers the classic datums 2000 above their geographic systems.
    return Datums.ofEpsg(code(GEODETIC_CRS))
        .or(() -> Datums.ofEpsg(code(DATUM) - 2000))
        .or(() -> Datums.ofEllipsoid(keys.getOrDefault(SEMI_MAJOR_AXIS, 0.0)));
  }

  /** Esri's programs add well-known text to what the keys cannot express. */
  private Crs unsupported(double unit) {
    Matcher esri = Pattern.compile("ESRI PE String = ([^|]+)").matcher(tags.text(ASCII_TAG));
    return esri.find()
        ? Crs.parse(esri.group(1))
        : Crs.unknown(unit, "its coordinate system is not supported");
  }

  private int code(int key) {
    return keys.getOrDefault(key, 0.0).intValue();
  }
}
