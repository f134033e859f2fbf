package io.github.orienteering4j.maps.internal.plaingrid;

import io.github.orienteering4j.maps.internal.geo.Xy;
import io.github.orienteering4j.maps.internal.raster.Placement;
import io.github.orienteering4j.maps.internal.text.BadInput;
import io.github.orienteering4j.maps.internal.text.Numbers;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringTokenizer;
import java.util.stream.Stream;

/** The .hdr of an Esri binary grid: lines of a keyword and its value. */
final class EsriHeader {
  private final Map<String, String> values = new HashMap<>();

  EsriHeader(String text) {
    for (String line : text.toLowerCase(Locale.ROOT).replace("centre", "center").lines().toList()) {
      StringTokenizer words = new StringTokenizer(line, " \t=;\"\u00a0");
      if (words.countTokens() >= 2) {
        String key = words.nextToken().replace("nodata_value", "nodata");
        String value = words.nextToken();
        String earlier = values.put(key, value);
        if (earlier != null && !earlier.equals(value) && key.matches("\\w+")) {
          throw new BadInput(key + " is given twice");
        }
      }
    }
  }

  boolean has(String key) {
    return values.containsKey(key);
  }

  /** In lower case, and empty if the keyword is missing. */
  String word(String key) {
    return values.getOrDefault(key, "");
  }

  double number(String key) {
    double value = Numbers.parse(word(key));
    if (Double.isNaN(value)) {
      throw new BadInput(
          has(key)
              ? key + " must be a number, but is " + BadInput.quote(word(key))
              : "the header lacks " + key);
    }
    return value;
  }

  long count(String key) {
    double value = number(key);
    if (value < 0 || value != Math.rint(value)) {
      throw new BadInput(key + " must be a whole number, but is " + BadInput.quote(word(key)));
    }
    return (long) value;
  }

  long count(String key, long ifMissing) {
    return has(key) ? count(key) : ifMissing;
  }

  /** By the center of the upper left cell, or by the lower left corner as in an ASCII grid. */
  Optional<Placement> placement() {
    if (Stream.of("ulxmap", "xllcorner", "xllcenter").noneMatch(this::has)) {
      return Optional.empty();
    }
    double width = cellSize("xdim");
    double height = cellSize("ydim");
    double west =
        has("xllcorner")
            ? number("xllcorner")
            : number(has("ulxmap") ? "ulxmap" : "xllcenter") - width / 2;
    double north;
    if (has("ulymap")) {
      north = number("ulymap") + height / 2;
    } else {
      double south = has("yllcenter") ? number("yllcenter") - height / 2 : number("yllcorner");
      north = south + number("nrows") * height;
    }
    return Optional.of(Placement.northUp(new Xy(west, north), width, height));
  }

  private double cellSize(String key) {
    String stated = has("cellsize") ? "cellsize" : key;
    if (!(number(stated) > 0)) {
      throw new BadInput(stated + " must be positive, but is " + word(stated));
    }
    return number(stated);
  }
}
