package io.github.orienteering4j.maps.internal.text;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Decimal numbers, without the suffixes and hexadecimal forms that Java would accept. */
public final class Numbers {
  private static final char MINUS_SIGN = '−';

  private Numbers() {}

  /** A finite number with a decimal point or comma, or NaN if the text is anything else. */
  public static double parse(String text) {
    String plain = text.strip().replace(',', '.').replace(MINUS_SIGN, '-');
    for (int i = 0; i < plain.length(); i++) {
      if ("0123456789.+-eE".indexOf(plain.charAt(i)) < 0) {
        return Double.NaN;
      }
    }
    try {
      double value = Double.parseDouble(plain);
      return Double.isFinite(value) ? value : Double.NaN;
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }

  /** As {@link #parse}, but anything else is an error that names the value. */
  public static double require(String text, String what, long line) {
    double value = parse(text);
    if (Double.isNaN(value)) {
      throw new BadInput(line, what + " must be a number, but is " + BadInput.quote(text));
    }
    return value;
  }

  /** Rounded to so many decimals, with a point and no exponent or trailing zeros. */
  public static String format(double value, int decimals) {
    return BigDecimal.valueOf(value)
        .setScale(decimals, RoundingMode.HALF_UP)
        .stripTrailingZeros()
        .toPlainString();
  }

  /** With all the digits that it takes to read the same number back. */
  public static String format(double value) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
        : Double.toString(value);
  }
}
