package io.github.orienteering4j.maps.internal.geo;

import static java.util.Objects.requireNonNull;

import io.github.orienteering4j.maps.internal.text.BadInput;
import io.github.orienteering4j.maps.internal.text.Numbers;
import java.util.Locale;
import java.util.NoSuchElementException;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.CoordinateTransformFactory;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;

/** A coordinate reference system, or the unit and reason of one that is not known. Immutable. */
public final class Crs {
  private static final Pattern FLATTENING = Pattern.compile("\\+(r?f)=(\\S+)");

  /** No projection is named, and the unit is taken to be the meter. */
  public static final Crs NONE = unknown(1, "it names no coordinate system");

  public static final Crs WGS84 = ofProj("+proj=longlat +datum=WGS84");

  /** proj4j has no NAD27 grids and would not shift at all. This is the mean shift for the US. */
  private static final String NAD27 = "+ellps=clrk66 +towgs84=-8,160,176";

  private final @Nullable CoordinateReferenceSystem system;
  private final double metersPerUnit;
  private final String text;

  private Crs(@Nullable CoordinateReferenceSystem system, double metersPerUnit, String text) {
    this.system = system;
    this.metersPerUnit = metersPerUnit;
    this.text = text;
  }

  /** The unit is NaN if it is an angle or is not known either. */
  public static Crs unknown(double metersPerUnit, String why) {
    return new Crs(null, metersPerUnit, why);
  }

  /** Reads an EPSG code, a PROJ string, well-known text or an Arc/Info projection file. */
  public static Crs parse(String definition) {
    String text = definition.strip();
    if (text.matches("(?i)(\\+init=)?(EPSG:\\s*)?\\d{1,6}(\\s+\\+no_defs)?")) {
      return ofEpsg(Integer.parseInt(text.replaceAll("\\D", "")));
    }
    if (text.startsWith("+")) {
      return ofProj(text);
    }
    return text.matches("(?s)\\w+\\s*\\[.*") ? WktReader.read(text) : ArcInfoPrj.read(text);
  }

  /** As {@link #parse}, for a system that a user has named. */
  public static Crs require(String definition) {
    Crs crs = parse(definition);
    if (!crs.isKnown()) {
      throw new IllegalArgumentException(
          BadInput.quote(definition)
              + " is not a known coordinate system; give one like EPSG:32611");
    }
    return crs;
  }

  public static Crs ofEpsg(int code) {
    try {
      return ofProj(new CRSFactory().createFromName("EPSG:" + code).getParameterString());
    } catch (Proj4jException | IllegalStateException e) {
      return unknown(Double.NaN, "EPSG:" + code + " is not a coordinate system that is known here");
    }
  }

  static Crs ofProj(String spec) {
    String plain =
        FLATTENING
            .matcher(spec)
            .replaceAll(Crs::eccentricity)
            .replaceAll("\\+(type|geoidgrids|vunits|geoid_crs)=\\S+", "")
            .replaceAll("=(latlong|latlon|lonlat)\\b", "=longlat")
            .replace("+datum=NAD27", NAD27)
            .strip();
    try {
      CoordinateReferenceSystem system = new CRSFactory().createFromParameters(null, plain);
      double unit = system.isGeographic() ? Double.NaN : 1 / system.getProjection().getFromMetres();
      return new Crs(system, unit, plain);
    } catch (Proj4jException
        | IllegalStateException
        | IllegalArgumentException
        | NoSuchElementException e) {
      return unknown(Double.NaN, "its coordinate system is not supported (" + plain + ")");
    }
  }

  /** proj4j mistakes a flattening for its inverse. */
  private static String eccentricity(MatchResult flattening) {
    double value = Numbers.parse(flattening.group(2));
    double f = flattening.group(1).equals("f") || value == 0 ? value : 1 / value;
    return "+es=" + Numbers.format(f * (2 - f));
  }

  /** A transverse Mercator grid in meters whose scale is true around a longitude and latitude. */
  static Crs around(Xy lonLat) {
    return ofProj(
        String.format(
            Locale.ROOT,
            "+proj=tmerc +lon_0=%.6f +lat_0=%.6f +k=1 +x_0=0 +y_0=0 +datum=WGS84 +units=m",
            Math.IEEEremainder(lonLat.x(), 360),
            lonLat.y()));
  }

  public boolean isKnown() {
    return system != null;
  }

  public boolean isGeographic() {
    return system != null && system.isGeographic();
  }

  /** Whether positions may be hundreds of meters off, for want of a shift from an old datum. */
  public boolean lacksDatumShift() {
    return system != null
        && system.getDatum().getTransformToWGS84() == null
        && Datums.ofEllipsoid(system.getDatum().getEllipsoid().getA()).isEmpty();
  }

  /** NaN for degrees. */
  public double metersPerUnit() {
    return metersPerUnit;
  }

  /** The PROJ string, or why there is none. */
  public String text() {
    return text;
  }

  CoordinateReferenceSystem system() {
    return requireNonNull(system, text);
  }

  /** Whether coordinates carry over unchanged, as they must where a system is not known. */
  boolean sharesCoordinatesWith(Crs other) {
    return !isKnown() || !other.isKnown() || text.equals(other.text);
  }

  /** A conversion for one thread, which gives {@link Xy#NOWHERE} outside a projection's range. */
  public UnaryOperator<Xy> to(Crs target) {
    if (sharesCoordinatesWith(target)) {
      return UnaryOperator.identity();
    }
    CoordinateTransform transform =
        new CoordinateTransformFactory().createTransform(system(), target.system());
    return point -> {
      try {
        double x = isGeographic() ? Math.IEEEremainder(point.x(), 360) : point.x();
        ProjCoordinate out =
            transform.transform(new ProjCoordinate(x, point.y()), new ProjCoordinate());
        return new Xy(out.x, out.y);
      } catch (Proj4jException | IllegalStateException e) {
        return Xy.NOWHERE;
      }
    };
  }
}
