package io.github.orienteering4j.maps.internal.geo;

import io.github.orienteering4j.maps.internal.text.BadInput;
import io.github.orienteering4j.maps.internal.text.Numbers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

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
    String datum = keys.getOrDefault("DATUM", "");
    Optional<String> projection = Optional.empty();
    int zone = (int) Numbers.parse(keys.getOrDefault("ZONE", ""));
    if (name.equals("GEOGRAPHIC") && units.equals("DD")) {
      projection = Optional.of("+proj=longlat");
    } else if (unit > 0 && name.equals("UTM") && zone != 0) {
      boolean south = zone < 0 || Numbers.parse(keys.getOrDefault("YSHIFT", "0")) == 1e7;
      projection =
          Optional.of(
              "+proj=utm +zone="
                  + Math.abs(zone)
                  + (south ? " +south" : "")
                  + " +to_meter="
                  + unit);
    } else if (unit > 0 && name.matches("ALBERS|LAMBERT") && numbers.size() == CONIC.size()) {
      // False easting and northing are in meters, whatever the unit.
      String parameters =
          IntStream.range(0, CONIC.size())
              .mapToObj(i -> " +" + CONIC.get(i) + "=" + Numbers.format(numbers.get(i)))
              .collect(Collectors.joining());
      projection =
          Optional.of(
              (name.equals("ALBERS") ? "+proj=aea" : "+proj=lcc")
                  + parameters
                  + " +to_meter="
                  + unit);
    }
    return projection
        .flatMap(found -> onDatum(found, datum))
        .orElseGet(
            () ->
                Crs.unknown(
                    unit, "its coordinate system " + BadInput.quote(text) + " is not supported"));
  }

  private static Optional<Crs> onDatum(String projection, String name) {
    if (DatumNames.isLikeWgs84(name)) {
      return Optional.of(ProjStrings.read(projection + " +datum=WGS84"));
    }
    return DatumNames.datum(name)
        .map(
            datum ->
                ProjStrings.read(
                    projection
                        + " +a="
                        + datum.shape().radiusMeters()
                        + " +rf="
                        + datum.shape().inverseFlattening(),
                    datum));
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
