package io.github.orienteering4j.maps.internal.terrain;

import io.github.orienteering4j.maps.internal.text.Numbers;
import java.util.Locale;

/** What a terrain's costs count, and how they are written. */
public enum CostUnit {
  SECONDS,
  /** The user's own unit, which may be of any size at all. */
  FRICTION;

  /** Larger costs are written with an exponent. */
  public static final double MAX_PLAIN = 1e9;

  private static final int MIN_DECIMALS = 3;
  private static final int FRICTION_DIGITS = 7;

  /** As a plain number: seconds to a millisecond, and friction to seven digits. */
  public String digits(double cost) {
    int decimals =
        this == SECONDS || cost == 0 ? 0 : FRICTION_DIGITS - 1 - (int) Math.floor(Math.log10(cost));
    return Numbers.format(cost, Math.max(MIN_DECIMALS, decimals));
  }

  /** For a sentence or a legend, where a time is m:ss or h:mm:ss. */
  public String format(double cost) {
    if (cost >= MAX_PLAIN) {
      return String.format(Locale.ROOT, this == SECONDS ? "%.2e s" : "%.2e", cost);
    }
    if (this == FRICTION) {
      return digits(cost);
    }
    long whole = Math.round(cost);
    return whole < 3600
        ? String.format(Locale.ROOT, "%d:%02d", whole / 60, whole % 60)
        : String.format(Locale.ROOT, "%d:%02d:%02d", whole / 3600, whole / 60 % 60, whole % 60);
  }

  /** The limit of a band, which is shorter to read as whole hours, minutes or seconds. */
  public String formatLimit(double cost) {
    if (this == FRICTION || cost >= MAX_PLAIN) {
      return format(cost);
    }
    if (cost == 0 || cost % 60 != 0) {
      return Numbers.format(cost, 3) + " s";
    }
    return cost >= 3600 && cost % 1800 == 0
        ? Numbers.format(cost / 3600) + " h"
        : Numbers.format(cost / 60) + " min";
  }

  /** For a column, where friction has at least one decimal, as seconds have. */
  public String formatCell(double cost) {
    String text = format(cost);
    return this == SECONDS || text.contains(".") ? text : text + ".0";
  }
}
