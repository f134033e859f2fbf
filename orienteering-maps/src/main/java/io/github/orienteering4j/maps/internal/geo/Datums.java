package io.github.orienteering4j.maps.internal.geo;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Datums as PROJ parameters. One whose shift from WGS 84 is not known is never guessed. */
public final class Datums {
  private static final double MODERN_RADIUS_METERS = 6378137;

  /** Names without punctuation, and the EPSG codes of their geographic systems. */
  private static final Map<String, Integer> BY_NAME =
      Map.ofEntries(
          Map.entry("wgs(19)?84", 4326),
          Map.entry("nad83|northamerican(datum)?1983", 4269),
          Map.entry("nad27|northamerican(datum)?1927", 4267),
          Map.entry("osgb(19)?36|ordnancesurveyofgreatbritain1936", 4277),
          Map.entry("ch1903", 4149),
          Map.entry("ch1903\\+", 4150),
          Map.entry("deutscheshauptdreiecksnetz", 4314),
          Map.entry("amersfoort", 4289),
          Map.entry("mgi|militargeographischeinstitut", 4312),
          Map.entry("european(datum)?1950", 4230),
          Map.entry("belge1972|reseaunationalbelge1972", 4313),
          Map.entry("rt1990|riketskoordinatsystem1990", 4124),
          Map.entry("kkj|kartastokoordinaattijarjestelma1966", 4123),
          Map.entry("tm65", 4299),
          Map.entry("tm75|geodeticdatumof1965", 4300),
          Map.entry("montemario", 4265),
          Map.entry("ggrs1987|greekgeodeticreferencesystem1987", 4121));

  private Datums() {}

  /** The datum of a geographic system. */
  public static Optional<String> ofEpsg(int code) {
    Crs crs = Crs.ofEpsg(code);
    return crs.isGeographic()
        ? Optional.of(crs.text().replace("+proj=longlat", "").strip())
        : Optional.empty();
  }

  static Optional<String> ofName(String name) {
    String plain =
        name.toLowerCase(Locale.ROOT).replaceFirst("^d_", "").replaceAll("[^a-z0-9+]", "");
    return BY_NAME.entrySet().stream()
        .filter(entry -> plain.matches(entry.getKey()))
        .findFirst()
        .flatMap(entry -> ofEpsg(entry.getValue()));
  }

  /** Datums on the GRS 80 or WGS 84 ellipsoid are, as a rule, within two meters of WGS 84. */
  public static Optional<String> ofEllipsoid(double radiusMeters) {
    return radiusMeters == MODERN_RADIUS_METERS ? Optional.of("+datum=WGS84") : Optional.empty();
  }
}
