package io.github.orienteering4j.internal.exact;

import java.math.BigInteger;

/**
 * A sum of step times, of any size, that is overwritten in place. With BigInteger the search would
 * spend most of its time allocating.
 *
 * <p>A <em>packed step</em> is its limbs from the least significant, then 1 if it was rounded down
 * or else 0.
 */
final class Sum implements Comparable<Sum> {
  private static final int LIMB_BYTES = 7;
  private static final int LIMB_BITS = LIMB_BYTES * Byte.SIZE;
  private static final long LIMB_MASK = (1L << LIMB_BITS) - 1;

  /** Where the path that this adds up has come to. */
  int tile;

  long roundedSteps;

  private long[] limbs = new long[4];
  private int length;

  static long[] pack(BigInteger units, boolean rounded) {
    byte[] bytes = units.toByteArray();
    int byteCount = (units.bitLength() + Byte.SIZE - 1) / Byte.SIZE;
    long[] step = new long[(byteCount + LIMB_BYTES - 1) / LIMB_BYTES + 1];
    for (int i = 0; i < byteCount; i++) {
      step[i / LIMB_BYTES] |= (bytes[bytes.length - 1 - i] & 0xFFL) << (i % LIMB_BYTES * Byte.SIZE);
    }
    step[step.length - 1] = rounded ? 1 : 0;
    return step;
  }

  void setToSum(Sum path, long[] step) {
    add(path, step, step.length - 1);
    roundedSteps = path.roundedSteps + step[step.length - 1];
  }

  void setToSum(Sum a, Sum b) {
    add(a, b.limbs, b.length);
    roundedSteps = a.roundedSteps + b.roundedSteps;
  }

  private void add(Sum a, long[] b, int lengthOfB) {
    int longer = Math.max(a.length, lengthOfB);
    if (limbs.length <= longer) {
      limbs = new long[longer + 2];
    }
    long carry = 0;
    for (int i = 0; i < longer; i++) {
      long sum = carry + (i < a.length ? a.limbs[i] : 0) + (i < lengthOfB ? b[i] : 0);
      limbs[i] = sum & LIMB_MASK;
      carry = sum >>> LIMB_BITS;
    }
    limbs[longer] = carry;
    length = longer + (int) carry;
  }

  @Override
  public int compareTo(Sum other) {
    if (length != other.length) {
      return length - other.length;
    }
    for (int i = length - 1; i >= 0; i--) {
      if (limbs[i] != other.limbs[i]) {
        return limbs[i] < other.limbs[i] ? -1 : 1;
      }
    }
    return 0;
  }

  BigInteger units() {
    BigInteger units = BigInteger.ZERO;
    for (int i = length - 1; i >= 0; i--) {
      units = units.shiftLeft(LIMB_BITS).add(BigInteger.valueOf(limbs[i]));
    }
    return units;
  }
}
