package io.github.orienteering4j.maps.internal.drawing;

import io.github.orienteering4j.maps.internal.text.BadInput;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** A piece of an OCAD file. Reading past its end means that the file is damaged. */
final class OcadRecord {
  private static final double UNITS_PER_MM = 100;

  private final ByteBuffer bytes;
  private final String what;

  /** Takes what the piece is, such as "a symbol", for messages. */
  OcadRecord(ByteBuffer bytes, String what) {
    this.bytes = bytes.order(ByteOrder.LITTLE_ENDIAN);
    this.what = what;
  }

  static BadInput damaged(String problem) {
    return new BadInput("the OCAD file is damaged or cut short: " + problem);
  }

  int size() {
    return bytes.limit();
  }

  int uint8(int at) {
    return Byte.toUnsignedInt(bytes.get(checked(at, Byte.BYTES)));
  }

  int int16(int at) {
    return bytes.getShort(checked(at, Short.BYTES));
  }

  int uint16(int at) {
    return int16(at) & 0xFFFF;
  }

  int int32(int at) {
    return bytes.getInt(checked(at, Integer.BYTES));
  }

  double float64(int at) {
    return bytes.getDouble(checked(at, Double.BYTES));
  }

  /** A size on paper, which is stored in 16 bits. */
  double mm(int at) {
    return Math.abs(int16(at)) / UNITS_PER_MM;
  }

  /** An x or y on paper, which is stored above a byte of flags. */
  double coordinateMm(int at) {
    return (int32(at) >> Byte.SIZE) / UNITS_PER_MM;
  }

  byte[] bytes(int at, int length) {
    checked(at, length);
    byte[] copy = new byte[length];
    bytes.get(at, copy);
    return copy;
  }

  OcadRecord slice(int at, int length) {
    return new OcadRecord(bytes.slice(checked(at, length), length), what);
  }

  OcadRecord from(int at) {
    return slice(at, size() - at);
  }

  private int checked(int at, int length) {
    if (length < 0 || at > size() - length) {
      throw damaged(what + " is too short for what it should hold");
    }
    return at;
  }
}
