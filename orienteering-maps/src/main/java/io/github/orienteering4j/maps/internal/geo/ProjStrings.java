package io.github.orienteering4j.maps.internal.geo;

import io.github.orienteering4j.maps.internal.text.BadInput;
import io.github.orienteering4j.maps.internal.text.Numbers;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.datum.PrimeMeridian;
import org.locationtech.proj4j.io.Proj4FileReader;

/**
 * Systems in PROJ's notation, which Apache SIS does not read. proj4j computes their projections.
 */
final class ProjStrings {
  private static final Pattern PARAMETER = Pattern.compile("\\+(\\w+)(?:=(\\S+))?");

  /** The projections in which proj4j agrees with PROJ. */
  private static final Set<String> VERIFIED =
      Set.of(
          "longlat", "utm", "tmerc", "etmerc", "lcc", "aea", "laea", "somerc", "sterea", "krovak");

  /** What is applied here, or does not move a point. proj4j gets the rest. */
  private static final Set<String> OWN =
      Set.of(
          "type",
          "geoidgrids",
          "geoid_crs",
          "vunits",
          "vto_meter",
          "towgs84",
          "nadgrids",
          "axis",
          "pm",
          "rf",
          "f",
          "wktext");

  /** Ellipsoids that proj4j lacks: the radius and the inverse flattening. */
  private static final Map<String, List<String>> NEWER_ELLIPSOIDS =
      Map.of(
          "clrk80ign",
          List.of("6378249.2", "293.4660212936269"),
          "GSK2011",
          List.of("6378136.5", "298.2564151"),
          "PZ90",
          List.of("6378136", "298.25784"));

  private static final int NAD27 = 6267;

  private final String text;
  private final Map<String, String> parameters = new LinkedHashMap<>();

  private ProjStrings(String text) {
    this.text = text.strip();
    PARAMETER
        .matcher(text)
        .results()
        .forEach(
            found ->
                parameters.putIfAbsent(
                    found.group(1), Objects.requireNonNullElse(found.group(2), "")));
    parameters.computeIfPresent(
        "proj", (key, name) -> name.replaceAll("^(latlong|latlon|lonlat)$", "longlat"));
    List<String> shape = NEWER_ELLIPSOIDS.get(value("ellps"));
    if (shape != null) {
      parameters.remove("ellps");
      parameters.put("a", shape.get(0));
      parameters.put("rf", shape.get(1));
    }
  }

  static Crs read(String text) {
    return new ProjStrings(text).crs(null);
  }

  /** With a datum that is known better than a PROJ string can say. */
  static Crs read(String text, Datum datum) {
    return new ProjStrings(text).crs(datum);
  }

  /**
   * A system on WGS 84 or a datum that needs no shift, if proj4j lists it and computes it rightly.
   * Most files have one, and this spares them two seconds of starting Apache SIS.
   */
  static Optional<Crs> common(int epsgCode) {
    return listed(epsgCode)
        .map(ProjStrings::new)
        .filter(ProjStrings::needsNoRegistry)
        .map(found -> found.crs(null));
  }

  static Optional<String> listed(int epsgCode) {
    try {
      return Optional.ofNullable(new Proj4FileReader().getParameters("EPSG:" + epsgCode))
          .map(words -> String.join(" ", words));
    } catch (IllegalStateException e) {
      return Optional.empty();
    }
  }

  private boolean needsNoRegistry() {
    boolean unshifted =
        value("datum").matches("WGS84|NAD83")
            || (value("ellps").matches("GRS80|WGS84") && value("towgs84").matches("0(,0)+"));
    return unshifted && VERIFIED.contains(value("proj")) && !parameters.containsKey("axis");
  }

  private Crs crs(@Nullable Datum known) {
    try {
      CoordinateReferenceSystem system = new CRSFactory().createFromParameters(null, forProj4j());
      Projection projection =
          new Proj4jProjection(
              system.getProjection(),
              value("proj"),
              parameters.getOrDefault("axis", "enu"),
              meridianDegrees(),
              text);
      double heightUnit =
          parameters.containsKey("vto_meter")
              ? Numbers.parse(value("vto_meter"))
              : Units.ofName(value("vunits"));
      Crs crs =
          Crs.of(projection, known == null ? datum(system) : known, text)
              .withHeightUnit(heightUnit);
      return doubt().map(crs::withDoubt).orElse(crs);
    } catch (Proj4jException
        | IllegalStateException
        | IllegalArgumentException
        | NoSuchElementException e) {
      return Crs.unknown(Double.NaN, "its coordinate system is not supported (" + text + ")");
    }
  }

  private Optional<String> doubt() {
    if (!value("nadgrids").matches("|@?null")) {
      return Optional.of(
          "shifts its datum by the grid "
              + BadInput.quote(value("nadgrids"))
              + ", which is not applied; name its EPSG code instead");
    }
    return VERIFIED.contains(value("proj")) || isWebMercator()
        ? Optional.empty()
        : Optional.of(
            "names the projection "
                + BadInput.quote(value("proj"))
                + " in a PROJ string, which may not be computed as PROJ does; name its EPSG code or well-known text instead");
  }

  private boolean isWebMercator() {
    return value("proj").equals("merc")
        && value("nadgrids").equals("@null")
        && value("lat_ts").matches("[0.]*");
  }

  private String forProj4j() {
    StringJoiner words = new StringJoiner(" ");
    parameters.forEach(
        (key, value) -> {
          if (!OWN.contains(key)) {
            words.add("+" + key + (value.isEmpty() ? "" : "=" + value));
          }
        });
    // proj4j mistakes a flattening for its inverse.
    double inverse =
        parameters.containsKey("f") ? 1 / Numbers.parse(value("f")) : Numbers.parse(value("rf"));
    if (!Double.isNaN(inverse)) {
      words.add("+es=" + Numbers.format(Ellipsoid.of(1, inverse).eccentricitySquared()));
    }
    return words.toString();
  }

  private double meridianDegrees() {
    String name = value("pm");
    double degrees = name.isEmpty() ? 0 : Numbers.parse(name);
    if (!Double.isNaN(degrees)) {
      return degrees;
    }
    ProjCoordinate origin = new ProjCoordinate(0, 0);
    PrimeMeridian.forName(name).toGreenwich(origin);
    if (origin.x == 0 && !name.equals("greenwich")) {
      throw new IllegalArgumentException(name);
    }
    return Math.toDegrees(origin.x);
  }

  private Datum datum(CoordinateReferenceSystem system) {
    var ellipsoid = system.getProjection().getEllipsoid();
    Ellipsoid shape = new Ellipsoid(ellipsoid.getA(), ellipsoid.getEccentricitySquared());
    if (value("nadgrids").matches("@?null")) {
      return Datum.WGS84;
    }
    if (parameters.containsKey("towgs84")) {
      return Datum.shifted(
          shape,
          Helmert.ofToWgs84(
              Stream.of(value("towgs84").split(",", -1))
                  .mapToDouble(Double::parseDouble)
                  .toArray()));
    }
    if (value("datum").equals("NAD27")) {
      return Datum.ofEpsg(NAD27, "NAD27", shape);
    }
    double[] builtIn = system.getDatum().getTransformToWGS84();
    if (builtIn == null) {
      return Datum.unnamed(shape);
    }
    // proj4j holds the scale as a factor.
    double[] shift = Arrays.copyOf(builtIn, Helmert.COUNT);
    shift[6] = builtIn.length > 3 && shift[6] != 0 ? shift[6] - 1 : 0;
    return Datum.shifted(shape, Helmert.of(shift));
  }

  private String value(String key) {
    return parameters.getOrDefault(key, "");
  }
}
