package io.github.orienteering4j.maps.internal.geo;

import io.github.orienteering4j.maps.internal.text.TextFiles;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds a datum by its name, as Esri, GDAL or the registry spells it. */
final class DatumNames {
  /** GDAL's list of Esri's names, which ships with proj4j. */
  private static final String ESRI_NAMES = "proj4/gdal_datum.csv";

  private static final Pattern ESRI_ROW = Pattern.compile("(?m)^(\\d+),.*,\"?(D_[^,\"\r\n]+)\"?$");

  private static final Pattern NOISE =
      Pattern.compile("^(d|gcs)_|datum|ensemble|[^a-z0-9+]|(?<!\\d)19(?=\\d\\d(?!\\d))");

  private static final String OTHER_NAMES =
      """
      select datum_code, coord_ref_sys_name from `Coordinate Reference System` where datum_code is not null and not deprecated
      union all select object_code, alias from `Alias` where object_table_name = 'Datum'
      """;

  private final Map<String, List<Integer>> codesByName = new HashMap<>();
  private final Map<Integer, Ellipsoid> shapesByCode = new HashMap<>();

  /** Not in a holder class, which a failure to load would spoil for good. */
  private static @Nullable DatumNames loaded;

  private DatumNames() {
    Epsg.query(
        GeographicBase.DATUMS + "order by datum.deprecated, datum_code",
        row -> {
          add(row.getInt(6), row.getString(1));
          shapesByCode.put(row.getInt(6), Ellipsoid.of(row.getDouble(2), row.getDouble(3)));
        });
    Matcher esri = ESRI_ROW.matcher(TextFiles.resource(ESRI_NAMES));
    while (esri.find()) {
      add(Integer.parseInt(esri.group(1)), esri.group(2));
    }
    Epsg.query(OTHER_NAMES, row -> add(row.getInt(1), row.getString(2)));
  }

  private static synchronized DatumNames registry() {
    loaded = loaded == null ? new DatumNames() : loaded;
    return loaded;
  }

  static boolean isLikeWgs84(String name) {
    return SatelliteDatum.isNamed(plain(name));
  }

  /**
   * The datum with the first of the names that is known. It must have this ellipsoid, since names
   * recur.
   */
  static Optional<Datum> datum(List<String> names, Ellipsoid shape) {
    return names.stream()
        .flatMap(DatumNames::candidates)
        .filter(found -> Math.abs(found.shape().radiusMeters() - shape.radiusMeters()) < 1)
        .findFirst();
  }

  static Optional<Datum> datum(String name) {
    return candidates(name).findFirst();
  }

  private static Stream<Datum> candidates(String name) {
    return registry().codesByName.getOrDefault(plain(name), List.of()).stream()
        .flatMap(
            code ->
                Stream.ofNullable(registry().shapesByCode.get(code))
                    .map(shape -> Datum.ofEpsg(code, name, shape)));
  }

  private void add(int code, String name) {
    codesByName.computeIfAbsent(plain(name), unused -> new ArrayList<>()).add(code);
  }

  /** Without what the spellings differ in: prefixes, accents, punctuation and the century. */
  private static String plain(String name) {
    return NOISE
        .matcher(Normalizer.normalize(name, Normalizer.Form.NFD).toLowerCase(Locale.ROOT))
        .replaceAll("");
  }
}
