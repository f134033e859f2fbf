package io.github.orienteering4j.problem;

import io.github.orienteering4j.internal.exact.Decimals;

/**
 * The shortcut for the bulk of a file: short, unsigned decimals with one space or tab before each.
 * It is one small loop so that a cold JVM compiles it early. Whatever it is unsure of, it leaves.
 */
final class PlainRun {
  private PlainRun() {}

  /** Fills values from an index while they are plain and in range, and returns the next index. */
  static int read(TextWindow text, double[] values, int from, int end, double min, double max) {
    byte[] bytes = text.bytes;
    int position = text.position;
    int index = from;
    while (index < end && (bytes[position] == ' ' || bytes[position] == '\t')) {
      long digits = 0;
      int point = 0;
      int at = position + 1;
      for (int next = bytes[at]; ; next = bytes[++at]) {
        if ((char) (next - '0') <= 9) {
          digits = 10 * digits + (next - '0');
        } else if (next == '.' && point == 0) {
          point = at;
        } else {
          break;
        }
      }
      int count = at - position - (point == 0 ? 1 : 2);
      // A line feed may be the window's own, in the middle of a number.
      if (bytes[at] != bytes[position] || count < 1 || count > Decimals.SHORT_DIGITS) {
        break;
      }
      double value = Decimals.shortValue(digits, point == 0 ? 0 : at - point - 1);
      if (value < min || value > max) {
        break;
      }
      values[index++] = value;
      position = at;
    }
    text.position = position;
    return index;
  }
}
