package io.github.orienteering4j.maps.internal.geo;

import io.github.orienteering4j.maps.internal.text.BadInput;
import io.github.orienteering4j.maps.internal.text.Numbers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The older kind of .prj file: a keyword and value on each line, then a list of parameters. */
final class ArcInfoPrj {
  private static final List<String> CONIC =
      List.of("lat_1", "lat_2", "lon_0", "lat_0", "x_0", "y_0");

  private ArcInfoPrj() {}

  static Crs read(String text) {
    Map<String, String> keys = new HashMap<>();
    List<Double> numbers = new ArrayList<>();
    for (String line : text.toUpperCase(Locale.ROOT).lines().toList()) {
      String[] words = line.replaceFirst("/\\*.*", "").strip().split("\\s+", -1);
      if (!Double.isNaN(Numbers.parse(words[0]))) {
        numbers.add(sexagesimal(words));
      } else if (words.length > 1) {
        keys.put(words[0], words[1]);
      }
    }
    String name = keys.getOrDefault("PROJECTION", "");
    String units = keys.getOrDefault("UNITS", "");
    double unit = units.equals("FEET") ? Units.US_SURVEY_FOOT : Units.ofName(units);
    String datum = Datums.ofName(keys.getOrDefault("DATUM", "")).orElse("");
    int zone = (int) Numbers.parse(keys.getOrDefault("ZONE", ""));
    if (!datum.isEmpty() && name.equals("GEOGRAPHIC") && units.equals("DD")) {
      return Projection.geographic(datum);
    }
    if (!datum.isEmpty() && unit > 0 && name.equals("UTM") && zone != 0) {
      boolean south = zone < 0 || Numbers.parse(keys.getOrDefault("YSHIFT", "0")) == 1e7;
      return Projection.utm(Math.abs(zone), south, datum, unit);
    }
    if (!datum.isEmpty()
        && unit > 0
        && name.matches("ALBERS|LAMBERT")
        && numbers.size() == CONIC.size()) {
      Map<String, Double> parameters = new HashMap<>();
      for (int i = 0; i < CONIC.size(); i++) {
        // False easting and northing are in meters, whatever the unit.
        parameters.put(CONIC.get(i), numbers.get(i) / (i < 4 ? 1 : unit));
      }
      return Projection.valueOf(name).with(parameters, datum, unit);
    }
    return Crs.unknown(unit, "its coordinate system " + BadInput.quote(text) + " is not supported");
  }

  /** Degrees, minutes and seconds, or a plain number. */
  private static double sexagesimal(String[] words) {
    double value = 0;
    for (int i = 0; i < words.length; i++) {
      value += Math.abs(Numbers.parse(words[i])) / Math.pow(60, i);
    }
    return words[0].startsWith("-") ? -value : value;
  }
}
