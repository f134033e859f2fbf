package io.github.orienteering4j.maps.internal.raster;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** How a binary file stores one number. */
public record SampleType(Kind kind, int bits) {
  public static final SampleType SHORT = new SampleType(Kind.SIGNED, 16);
  public static final SampleType FLOAT = new SampleType(Kind.FLOAT, 32);
  public static final SampleType DOUBLE = new SampleType(Kind.FLOAT, 64);

  /** Decimal text, which is exact as integers are, and needs doubles. */
  public static final SampleType TEXT = new SampleType(Kind.SIGNED, 64);

  private static final int FLOAT_MANTISSA_BITS = 24;

  public enum Kind {
    UNSIGNED,
    SIGNED,
    FLOAT
  }

  public boolean isFloat() {
    return kind == Kind.FLOAT;
  }

  public boolean fillsWholeWords() {
    return bits == 8 || bits == 16 || bits == 32 || bits == 64;
  }

  public boolean isReadable() {
    return switch (kind) {
      case UNSIGNED -> (bits >= 1 && bits <= 32) || bits == 64;
      case SIGNED -> fillsWholeWords();
      case FLOAT -> fillsWholeWords() && bits > 8;
    };
  }

  public boolean needsDoubles() {
    return bits > (isFloat() ? Float.SIZE : FLOAT_MANTISSA_BITS);
  }

  /** The option of gdalwarp that suits the values: bytes are classes, which must not be blended. */
  public String resampling() {
    return bits > Byte.SIZE ? "-r bilinear" : "-r near";
  }

  /** The number of this type that GDAL stores for a value. No data stays so. */
  public double nearest(double value) {
    if (isFloat()) {
      return bits > Float.SIZE ? value : (float) value;
    }
    double count = Math.scalb(1.0, bits);
    double least = kind == Kind.SIGNED ? -count / 2 : 0;
    double rounded = value < 0 ? Math.ceil(value - 0.5) : Math.floor(value + 0.5);
    return Math.max(least, Math.min(least + count - 1, rounded));
  }

  public long bytesFor(long samples) {
    return (samples * bits + 7) / 8;
  }

  /** The sample with an index in a row, which is read in the buffer's byte order. */
  public double read(ByteBuffer row, int index) {
    if (isFloat()) {
      return switch (bits) {
        case 16 -> halfFloat(row.getShort(2 * index));
        case 32 -> row.getFloat(4 * index);
        default -> row.getDouble(8 * index);
      };
    }
    boolean signed = kind == Kind.SIGNED;
    return switch (bits) {
      case 8 -> row.get(index) & (signed ? -1 : 0xFF);
      case 16 -> row.getShort(2 * index) & (signed ? -1 : 0xFFFF);
      case 24 -> threeBytes(row, 3 * index);
      case 32 -> (double) (row.getInt(4 * index) & (signed ? -1L : 0xFFFF_FFFFL));
      case 64 -> {
        long value = row.getLong(8 * index);
        yield (double) value + (signed || value >= 0 ? 0 : 0x1p64);
      }
      default -> (double) packed(row, (long) index * bits);
    };
  }

  /** GDAL writes and reads these in the order opposite to the file's. */
  private static int threeBytes(ByteBuffer row, int at) {
    int first = row.get(at) & 0xFF;
    int middle = (row.get(at + 1) & 0xFF) << 8;
    int last = row.get(at + 2) & 0xFF;
    return row.order().equals(ByteOrder.LITTLE_ENDIAN)
        ? first << 16 | middle | last
        : last << 16 | middle | first;
  }

  /** Samples that do not fill bytes follow each other with the highest bit first. */
  private long packed(ByteBuffer row, long firstBit) {
    long endBit = firstBit + bits;
    long window = 0;
    for (int at = (int) (firstBit / 8); at * 8L < endBit; at++) {
      window = window << 8 | (row.get(at) & 0xFF);
    }
    return (window >>> (-endBit & 7)) & ((1L << bits) - 1);
  }

  private static double halfFloat(short half) {
    int exponent = (half >> 10) & 0x1F;
    int fraction = half & 0x3FF;
    double size =
        switch (exponent) {
          case 0 -> Math.scalb((double) fraction, -24);
          case 0x1F -> fraction == 0 ? Double.POSITIVE_INFINITY : Double.NaN;
          default -> Math.scalb((double) (fraction | 0x400), exponent - 25);
        };
    return half < 0 ? -size : size;
  }
}
