package io.github.orienteering4j.maps.internal.geo;

import static java.util.Objects.requireNonNull;

import io.github.orienteering4j.maps.internal.text.BadInput;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A coordinate reference system, or the unit and reason of one that is not known. Immutable. */
public final class Crs {
  /** No projection is named, and the unit is taken to be the meter. */
  public static final Crs NONE = unknown(1, "it names no coordinate system");

  public static final Crs WGS84 = ProjStrings.read("+proj=longlat +datum=WGS84").named("EPSG:4326");

  private static final Pattern CODE =
      Pattern.compile(
          "(?i)(?:\\+init=|urn:ogc:def:crs:)?(?:EPSG:[\\d.]*:|EPSG:\\s*)?(\\d{1,6})(?:\\+(?:EPSG:)?(\\d{1,6}))?(?:\\s+\\+(?:no_defs|type=crs))*");

  private final @Nullable Projection projection;
  private final Datum datum;
  private final double metersPerUnit;
  private final double heightUnit;
  private final String text;

  /** Why positions may be off wherever they are, or empty. */
  private final String doubt;

  private Crs(
      @Nullable Projection projection,
      Datum datum,
      double metersPerUnit,
      double heightUnit,
      String text,
      String doubt) {
    this.projection = projection;
    this.datum = datum;
    this.metersPerUnit = metersPerUnit;
    this.heightUnit = heightUnit;
    this.text = text;
    this.doubt = doubt;
  }

  /** Two systems with the same text must be the same. */
  static Crs of(Projection projection, Datum datum, String text) {
    return new Crs(projection, datum, projection.metersPerUnit(), Double.NaN, text, "");
  }

  /** The unit is NaN if it is an angle or is not known either. */
  public static Crs unknown(double metersPerUnit, String why) {
    return new Crs(null, Datum.WGS84, metersPerUnit, Double.NaN, why, "");
  }

  /** Reads an EPSG code, a PROJ string, well-known text or an Arc/Info projection file. */
  public static Crs parse(String definition) {
    String text = definition.strip();
    Matcher code = CODE.matcher(text);
    if (code.matches()) {
      Crs crs = ofEpsg(Integer.parseInt(code.group(1)));
      return code.group(2) == null
          ? crs
          : crs.withHeightUnit(Units.ofVerticalSystem(Integer.parseInt(code.group(2))));
    }
    if (text.startsWith("+")) {
      return ProjStrings.read(text);
    }
    return text.matches("(?s)\\w+\\s*[\\[(].*") ? WktReader.read(text) : ArcInfoPrj.read(text);
  }

  /** As {@link #parse}, for a system that a user has named. */
  public static Crs require(String definition) {
    Crs crs;
    try {
      crs = parse(definition);
    } catch (BadInput e) {
      throw new IllegalArgumentException(BadInput.quote(definition) + ": " + e.getMessage(), e);
    }
    if (!crs.isKnown()) {
      throw new IllegalArgumentException(
          BadInput.quote(definition)
              + " is not a known coordinate system; give one like EPSG:32611");
    }
    return crs;
  }

  public static Crs ofEpsg(int code) {
    return EpsgSystems.read(code);
  }

  /** A transverse Mercator grid in meters whose scale is true around a longitude and latitude. */
  static Crs around(Xy lonLat) {
    return ProjStrings.read(
        String.format(
            Locale.ROOT,
            "+proj=tmerc +lon_0=%.6f +lat_0=%.6f +k=1 +x_0=0 +y_0=0 +datum=WGS84 +units=m",
            Math.IEEEremainder(lonLat.x(), 360),
            lonLat.y()));
  }

  Crs named(String name) {
    return isKnown() ? new Crs(projection, datum, metersPerUnit, heightUnit, name, doubt) : this;
  }

  Crs withHeightUnit(double meters) {
    return new Crs(projection, datum, metersPerUnit, meters, text, doubt);
  }

  Crs withDoubt(String why) {
    return new Crs(projection, datum, metersPerUnit, heightUnit, text, why);
  }

  Crs onEpsgDatum(int code) {
    return on(Datum.ofEpsg(code, "EPSG:" + code, datum.shape()));
  }

  private Crs on(Datum other) {
    return new Crs(projection, other, metersPerUnit, heightUnit, text, doubt);
  }

  /** The same projection with x and y in another unit of length. */
  public Crs inUnit(double meters) {
    if (projection == null || !(Math.abs(meters / metersPerUnit - 1) > 1e-9)) {
      return this;
    }
    return new Crs(
        new ScaledProjection(projection, meters),
        datum,
        meters,
        heightUnit,
        text + " in units of " + meters + " m",
        doubt);
  }

  /**
   * This system with the one datum shift that is best at a point. Without that, each point gets its
   * own.
   */
  public Crs near(Xy point) {
    return projection == null || datum.shifts().size() < 2
        ? this
        : on(datum.near(projection.toLonLat(point)));
  }

  /**
   * Why latitudes and longitudes near a point may be off, as the end of a sentence about a file.
   */
  public Optional<String> doubtAt(Xy point) {
    if (projection == null) {
      return Optional.empty();
    }
    Xy lonLat = projection.toLonLat(point);
    return doubt.isEmpty()
        ? projection.doubtAt(point).or(() -> datum.doubt(lonLat))
        : Optional.of(doubt);
  }

  Projection projection() {
    return requireNonNull(projection, text);
  }

  Ellipsoid shape() {
    return datum.shape();
  }

  public boolean isKnown() {
    return projection != null;
  }

  public boolean isGeographic() {
    return isKnown() && Double.isNaN(metersPerUnit);
  }

  /** NaN for degrees. */
  public double metersPerUnit() {
    return metersPerUnit;
  }

  /**
   * The meters of height in a unit of its vertical part: negative for depths, and NaN if it has
   * none.
   */
  public double heightUnit() {
    return heightUnit;
  }

  /** Its code or definition, or why there is none. */
  public String text() {
    return text;
  }

  /** The EPSG code of its horizontal part, if it was named by a code and is as that defines it. */
  public OptionalInt epsgCode() {
    return isKnown() ? EpsgSystems.codeOf(this) : OptionalInt.empty();
  }

  /** The text of a .prj file, for a system that is known. */
  public String wkt() {
    return projection().wkt(datum);
  }

  /** Whether coordinates carry over unchanged, as they must where a system is not known. */
  private boolean sharesCoordinatesWith(Crs other) {
    return !isKnown()
        || !other.isKnown()
        || (text.equals(other.text) && datum.id().equals(other.datum.id()));
  }

  /** A conversion, which gives {@link Xy#NOWHERE} outside a projection's range. */
  public UnaryOperator<Xy> to(Crs target) {
    if (sharesCoordinatesWith(target)) {
      return UnaryOperator.identity();
    }
    Projection from = requireNonNull(projection);
    Projection to = requireNonNull(target.projection);
    boolean sameDatum = datum.id().equals(target.datum.id());
    return point -> {
      Xy lonLat = from.toLonLat(point);
      if (!(Math.abs(lonLat.y()) <= 90 && Double.isFinite(lonLat.x()))) {
        return Xy.NOWHERE;
      }
      return to.fromLonLat(sameDatum ? lonLat : target.datum.fromWgs84(datum.toWgs84(lonLat)));
    };
  }
}
