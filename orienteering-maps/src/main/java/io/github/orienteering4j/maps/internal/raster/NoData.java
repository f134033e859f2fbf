package io.github.orienteering4j.maps.internal.raster;

import io.github.orienteering4j.maps.internal.text.BadInput;
import io.github.orienteering4j.maps.internal.text.Numbers;
import java.util.Locale;
import java.util.OptionalDouble;

/** The stored number that marks a cell without a value. */
public final class NoData {
  /** GDAL takes floating-point numbers this close, relative to their sum, to be the same. */
  private static final double ROUNDING = 2 * Math.ulp(1f);

  private static final double HUGE = 1e30;

  private NoData() {}

  /** Empty if the text is. */
  public static OptionalDouble parse(String text) {
    String word = text.strip().toLowerCase(Locale.ROOT);
    if (word.isEmpty() || word.equals("none")) {
      return OptionalDouble.empty();
    }
    if (word.matches("[+-]?(nan(\\(ind\\))?|1\\.#(qnan|snan|ind)0*)")) {
      return OptionalDouble.of(Double.NaN);
    }
    double sign = word.startsWith("-") ? -1 : 1;
    if (word.matches("[+-]?(inf(inity)?|1\\.#inf0*)")) {
      return OptionalDouble.of(sign * Double.POSITIVE_INFINITY);
    }
    // The largest double overflows when it is printed with too few digits.
    double value =
        word.matches("[+-]?1\\.79\\d*e\\+?308") ? sign * Double.MAX_VALUE : Numbers.parse(word);
    if (Double.isNaN(value)) {
      throw new BadInput("the no-data value must be a number, but is " + BadInput.quote(text));
    }
    return OptionalDouble.of(value);
  }

  /** Of a band's own value and a raster's NODATA_VALUES, GDAL masks by the second. */
  public static OptionalDouble choose(String ofBand, String ofRaster, RasterFile file) {
    OptionalDouble own = parse(ofBand);
    OptionalDouble listed = parse(ofRaster.replaceFirst("(?s)\\s.*", ""));
    if (own.isPresent() && listed.isPresent() && !own.equals(listed)) {
      file.warn("its no-data value " + ofBand + " is not applied, because NODATA_VALUES differs");
    }
    return listed.isPresent() ? listed : own;
  }

  public static boolean matches(double value, double noData, SampleType type) {
    if (value == noData) {
      return true;
    }
    // Writers print the least float with few digits, or give the least double in its place.
    if (Math.abs(noData) > HUGE) {
      return Math.abs(asFloat(value) / asFloat(noData) - 1) < 1e-5;
    }
    return type.isFloat() && Math.abs(value - noData) < ROUNDING * Math.abs(value + noData);
  }

  private static double asFloat(double value) {
    return Math.max(-Float.MAX_VALUE, Math.min(Float.MAX_VALUE, value));
  }
}
