package io.github.orienteering4j.maps.internal.geo;

import io.github.orienteering4j.maps.internal.text.Numbers;
import java.util.Optional;
import java.util.StringJoiner;
import org.locationtech.proj4j.datum.Datum;
import org.locationtech.proj4j.datum.Ellipsoid;

/** Well-known text, version 1, for a .prj file. Rarer projections go in GDAL's PROJ extension. */
public final class WktWriter {
  private WktWriter() {}

  public static String write(Crs crs) {
    String geographic = geographic(crs);
    if (crs.isGeographic()) {
      return geographic;
    }
    var projection = crs.system().getProjection();
    String name =
        crs.text().replaceFirst(".*\\+proj=(\\w+).*", "$1").replaceFirst("utm|etmerc", "tmerc");
    Optional<String> method = Projection.wktName(name);
    double unit = crs.metersPerUnit();
    StringBuilder text = new StringBuilder("PROJCS[\"unnamed\"," + geographic);
    text.append(",PROJECTION[\"" + method.orElse("custom_proj4") + "\"]");
    if (method.isPresent()) {
      text.append(parameter("latitude_of_origin", projection.getProjectionLatitudeDegrees()));
      text.append(parameter("central_meridian", projection.getProjectionLongitudeDegrees()));
      if (name.equals("aea")) {
        text.append(parameter("standard_parallel_1", projection.getProjectionLatitude1Degrees()));
        text.append(parameter("standard_parallel_2", projection.getProjectionLatitude2Degrees()));
      } else if (!name.equals("laea")) {
        text.append(parameter("scale_factor", projection.getScaleFactor()));
      }
      text.append(parameter("false_easting", projection.getFalseEasting() / unit));
      text.append(parameter("false_northing", projection.getFalseNorthing() / unit));
    }
    text.append(",UNIT[\"" + (unit == 1 ? "Meter" : "unnamed") + "\"," + unit + "]");
    return text + (method.isPresent() ? "]" : ",EXTENSION[\"PROJ4\",\"" + crs.text() + "\"]]");
  }

  private static String geographic(Crs crs) {
    Datum datum = crs.system().getDatum();
    Ellipsoid shape = datum.getEllipsoid();
    double flattening = 1 - Math.sqrt(1 - shape.getEccentricitySquared());
    String name = crs.text().contains("+datum=WGS84") ? "WGS_1984" : "unnamed";

    return ("GEOGCS[\"GCS_" + name + "\",DATUM[\"D_" + name + "\",SPHEROID[\"" + name + "\",")
        + (Numbers.format(shape.getA())
            + ","
            + Numbers.format(flattening == 0 ? 0 : 1 / flattening, 9)
            + "]")
        + shift(datum)
        + "],PRIMEM[\"Greenwich\",0],UNIT[\"Degree\",0.0174532925199433]]";
  }

  private static String shift(Datum datum) {
    double[] held = datum.getTransformToWGS84();
    if (held == null) {
      return "";
    }
    StringJoiner text = new StringJoiner(",", ",TOWGS84[", "]");
    for (int i = 0; i < held.length; i++) {
      // proj4j holds radians and a factor, where the text has arc seconds and parts per million.
      double value = i < 3 ? held[i] : i < 6 ? Math.toDegrees(held[i]) * 3600 : (held[i] - 1) * 1e6;
      text.add(Numbers.format(value, 6));
    }
    return text.toString();
  }

  private static String parameter(String name, double value) {
    return ",PARAMETER[\"" + name + "\"," + Numbers.format(value, 10) + "]";
  }
}
