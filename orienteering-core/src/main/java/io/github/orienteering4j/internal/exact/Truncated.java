package io.github.orienteering4j.internal.exact;

import java.math.BigInteger;

/**
 * A positive number, {@code mantissa * 2^exponent}, that only ever rounds down. Each cut to p bits
 * loses less than 2^(1 - p) of it.
 */
record Truncated(BigInteger mantissa, int exponent) {
  static final Truncated ONE = new Truncated(BigInteger.ONE, 0);

  Truncated times(Truncated other, int bits) {
    Truncated a = cutTo(bits);
    Truncated b = other.cutTo(bits);
    return new Truncated(a.mantissa.multiply(b.mantissa), a.exponent + b.exponent);
  }

  Truncated cutTo(int bits) {
    int excess = mantissa.bitLength() - bits;
    return excess <= 0 ? this : new Truncated(mantissa.shiftRight(excess), exponent + excess);
  }

  /** This number in units of 2^-fractionBits, rounded down. */
  BigInteger floor(int fractionBits) {
    return mantissa.shiftLeft(exponent + fractionBits);
  }
}
