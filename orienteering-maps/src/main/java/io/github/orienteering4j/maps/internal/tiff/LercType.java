package io.github.orienteering4j.maps.internal.tiff;

import java.nio.ByteBuffer;
import java.util.List;

/** The types of LERC's samples, in the order of their codes. */
enum LercType {
  CHAR(0, 1),
  BYTE(1, 1),
  SHORT(2, 2),
  UNSIGNED_SHORT(3, 2),
  INT(4, 4),
  UNSIGNED_INT(5, 4),
  FLOAT(6, 4),
  DOUBLE(7, 8);

  private static final List<LercType> BY_CODE = List.of(values());

  private final int code;
  private final int bytes;

  LercType(int code, int bytes) {
    this.code = code;
    this.bytes = bytes;
  }

  static LercType of(int code) {
    return BY_CODE.get(code);
  }

  int bytes() {
    return bytes;
  }

  /** The smaller type in which a tile stores its least value, so many steps down. */
  LercType reduced(int steps) {
    if (steps == 0) {
      return this;
    }
    return switch (this) {
      case CHAR, BYTE -> this;
      case SHORT, INT -> of(code - steps);
      case UNSIGNED_SHORT, UNSIGNED_INT -> of(code - 2 * steps);
      case FLOAT -> steps == 1 ? SHORT : BYTE;
      case DOUBLE -> of(code - 2 * steps + 1);
    };
  }

  double next(ByteBuffer in) {
    return switch (this) {
      case CHAR -> in.get();
      case BYTE -> in.get() & 0xFF;
      case SHORT -> in.getShort();
      case UNSIGNED_SHORT -> in.getShort() & 0xFFFF;
      case INT -> in.getInt();
      case UNSIGNED_INT -> (double) Integer.toUnsignedLong(in.getInt());
      case FLOAT -> in.getFloat();
      case DOUBLE -> in.getDouble();
    };
  }

  void put(ByteBuffer out, int index, double value) {
    switch (this) {
      case CHAR, BYTE -> out.put(index, (byte) (int) value);
      case SHORT, UNSIGNED_SHORT -> out.putShort(2 * index, (short) (int) value);
      case INT, UNSIGNED_INT -> out.putInt(4 * index, (int) (long) value);
      case FLOAT -> out.putFloat(4 * index, (float) value);
      case DOUBLE -> out.putDouble(8 * index, value);
    }
  }
}
