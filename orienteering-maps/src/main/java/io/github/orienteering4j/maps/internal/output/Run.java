package io.github.orienteering4j.maps.internal.output;

import io.github.orienteering4j.maps.internal.text.Numbers;
import io.github.orienteering4j.route.Leg;

/** One way to run one leg, as the reports list it. Both numbers count from 1. */
public record Run(int number, int choice, String from, String to, Leg leg) {

  /** Eight decimals are a millimeter. */
  static String degrees(double value) {
    return Numbers.format(value, 8);
  }
}
