package io.github.orienteering4j.maps.internal.tiff;

import io.github.orienteering4j.maps.internal.geo.Crs;
import io.github.orienteering4j.maps.internal.geo.GeographicBase;
import io.github.orienteering4j.maps.internal.geo.Units;
import io.github.orienteering4j.maps.internal.text.Numbers;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.concurrent.ConcurrentHashMap;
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
  private static final int PRIME_MERIDIAN = 2051;
  private static final int ANGULAR_UNIT = 2054;
  private static final int ANGULAR_UNIT_SIZE = 2055;
  private static final int ELLIPSOID = 2056;
  private static final int SEMI_MAJOR_AXIS = 2057;
  private static final int SEMI_MINOR_AXIS = 2058;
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
  private static final int GREENWICH = 8901;
  private static final Pattern CITED_DATUM = Pattern.compile("Datum = ([^|]+)");

  /** Not stated, and EPSG's two codes for the degree. */
  private static final Set<Integer> DEGREES = Set.of(0, 9102, 9122);

  /** Looking a code up takes far longer than reading a header, and tiles repeat it. */
  private static final Map<Integer, Crs> SYSTEMS = new ConcurrentHashMap<>();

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

  /** 1 for GeoTIFF 1.1, and 0 for 1.0 or a file without keys. */
  int minorVersion() {
    double[] directory = tags.numbers(DIRECTORY_TAG);
    return directory.length > 2 ? (int) directory[2] : 0;
  }

  /** Whether a tie point names a cell's center, and not its corner. */
  boolean isPixelPoint() {
    return code(RASTER_TYPE) == PIXEL_IS_POINT;
  }

  /** Whether the keys describe heights as well as places. */
  boolean hasVerticalCrs() {
    return code(VERTICAL_CRS) != 0 || code(VERTICAL_UNIT) != 0;
  }

  /** The meters of height in a unit: negative for depths, and NaN if the keys do not say. */
  double heightUnit() {
    double stated = Units.ofEpsg(code(VERTICAL_UNIT));
    double implied = Units.ofVerticalSystem(code(VERTICAL_CRS));
    // Older writers pair a system in meters with feet, or one in feet with their default of meters.
    return Double.isNaN(implied) || (stated > 0 && stated != 1 && Math.abs(implied) == 1)
        ? (implied < 0 ? -stated : stated)
        : implied;
  }

  private static Crs systemOf(int code) {
    return SYSTEMS.computeIfAbsent(code, Crs::ofEpsg);
  }

  Crs crs() {
    double unit = keys.getOrDefault(LINEAR_UNIT_SIZE, Units.ofEpsg(code(LINEAR_UNIT)));
    if (code(MODEL_TYPE) == GEOGRAPHIC_MODEL) {
      return isCode(GEODETIC_CRS) && shift.length() == 0
          ? systemOf(code(GEODETIC_CRS))
          : base()
              .filter(unused -> Double.isFinite(degreesPerUnit()))
              .map(base -> Crs.parse(base.wkt(shift.toString(), degreesPerUnit())))
              .orElseGet(() -> embedded(Double.NaN));
    }
    if (isCode(PROJECTED_CRS)) {
      Crs crs = systemOf(code(PROJECTED_CRS));
      // Some writers override the unit that the code implies.
      return crs.isKnown() ? crs.inUnit(unit) : Crs.unknown(unit, crs.text());
    }
    if (code(MODEL_TYPE) == 0 && Double.isNaN(unit)) {
      return Crs.NONE;
    }
    return base()
        .flatMap(base -> spelledOut(base.wkt(shift.toString(), 1), unit))
        .map(Crs::parse)
        .filter(Crs::isKnown)
        .orElseGet(() -> embedded(unit));
  }

  private Optional<String> spelledOut(String geographic, double unit) {
    int zone = code(PROJECTION) % 100;
    boolean finite = keys.values().stream().allMatch(Double::isFinite);
    if (!(unit > 0) || !finite || tags.text(ASCII_TAG).contains("Auxiliary_Sphere")) {
      return Optional.empty();
    }
    // EPSG numbers the UTM projections 160zz in the north and 161zz in the south.
    if (code(PROJECTION) / 200 == 80 && zone >= 1 && zone <= 60) {
      return Optional.of(GeoKeyMethod.utm(geographic, zone, code(PROJECTION) > 16100, unit));
    }
    return GeoKeyMethod.of(code(METHOD)).map(method -> method.wkt(geographic, keys, unit));
  }

  private Optional<GeographicBase> base() {
    if (isCode(GEODETIC_CRS) || isCode(DATUM)) {
      return isCode(GEODETIC_CRS)
          ? GeographicBase.ofSystem(code(GEODETIC_CRS))
          : GeographicBase.ofDatum(code(DATUM));
    }
    double radius = keys.getOrDefault(SEMI_MAJOR_AXIS, Double.NaN);
    double minor = keys.getOrDefault(SEMI_MINOR_AXIS, Double.NaN);
    double inverse =
        keys.getOrDefault(INVERSE_FLATTENING, minor == radius ? 0 : radius / (radius - minor));
    Optional<GeographicBase> shape =
        radius > 0 && inverse >= 0 && Double.isFinite(radius + inverse)
            ? Optional.of(new GeographicBase("", radius, inverse, 0))
            : Optional.of(code(ELLIPSOID))
                .filter(unused -> isCode(ELLIPSOID))
                .flatMap(GeographicBase::ofEllipsoid);
    Matcher cited = CITED_DATUM.matcher(tags.text(ASCII_TAG));
    String name = cited.find() ? cited.group(1) : "unnamed";
    double meridian =
        keys.getOrDefault(
                PRIME_MERIDIAN_LONGITUDE,
                isCode(PRIME_MERIDIAN) && code(PRIME_MERIDIAN) != GREENWICH ? Double.NaN : 0)
            * degreesPerUnit();
    return shape
        .filter(unused -> Double.isFinite(meridian))
        .map(
            found ->
                new GeographicBase(
                    name, found.radiusMeters(), found.inverseFlattening(), meridian));
  }

  private double degreesPerUnit() {
    return DEGREES.contains(code(ANGULAR_UNIT))
        ? 1
        : Math.toDegrees(keys.getOrDefault(ANGULAR_UNIT_SIZE, Units.ofEpsg(code(ANGULAR_UNIT))));
  }

  /** Esri's programs and GDAL add well-known text to what the keys cannot express. */
  private Crs embedded(double unit) {
    Matcher esri = Pattern.compile("ESRI PE String = ([^|]+)").matcher(tags.text(ASCII_TAG));
    return esri.find()
        ? Crs.parse(esri.group(1))
        : Crs.unknown(unit, "its coordinate system is not supported");
  }

  private boolean isCode(int key) {
    return code(key) > 0 && code(key) < USER_DEFINED;
  }

  private int code(int key) {
    return keys.getOrDefault(key, 0.0).intValue();
  }
}
