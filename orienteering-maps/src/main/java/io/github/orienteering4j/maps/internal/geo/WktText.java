package io.github.orienteering4j.maps.internal.geo;

import io.github.orienteering4j.maps.internal.text.Numbers;
import java.util.Map;

/** Spells out a system in version 1 of well-known text. */
public final class WktText {
  private WktText() {}

  /**
   * The inverse flattening is 0 for a sphere, and the shift to WGS 84 is empty if it is not stated.
   */
  static String geographic(
      String datum,
      double radiusMeters,
      double inverseFlattening,
      String shift,
      double meridianDegrees,
      double degreesPerUnit) {
    String name = datum.replace('"', ' ');
    return "GEOGCS[\"%s\",DATUM[\"%s\",SPHEROID[\"%s\",%s,%s]%s],PRIMEM[\"%s\",%s],UNIT[\"%s\",%s]]"
        .formatted(
            name,
            name,
            name,
            Numbers.format(radiusMeters),
            Numbers.format(inverseFlattening, 9),
            shift.isEmpty() ? "" : ",TOWGS84[" + shift + "]",
            meridianDegrees == 0 ? "Greenwich" : "unnamed",
            Numbers.format(meridianDegrees, 12),
            degreesPerUnit == 1 ? "Degree" : "unnamed",
            Numbers.format(Math.toRadians(degreesPerUnit), 16));
  }

  /** The ending is any further brackets, each after a comma. */
  public static String projected(
      String geographic,
      String method,
      Map<String, Double> parameters,
      double metersPerUnit,
      String ending) {
    StringBuilder text =
        new StringBuilder("PROJCS[\"unnamed\"," + geographic + ",PROJECTION[\"" + method + "\"]");
    parameters.forEach(
        (name, value) ->
            text.append(",PARAMETER[\"" + name + "\"," + Numbers.format(value, 10) + "]"));
    return text
        + ",UNIT[\""
        + (metersPerUnit == 1 ? "Meter" : "unnamed")
        + "\","
        + Numbers.format(metersPerUnit)
        + "]"
        + ending
        + "]";
  }
}
