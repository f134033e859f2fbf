package io.github.orienteering4j.maps.internal.tiff;

import java.nio.ByteBuffer;

/** LERC's arrays of unsigned integers, packed into as few bits each as the largest needs. */
final class LercIntegers {
  private static final int HAS_TABLE = 0x20;
  private static final int BITS_MASK = 0x1F;

  private final ByteBuffer in;
  private final int[] table = new int[256];

  LercIntegers(ByteBuffer in) {
    this.in = in;
  }

  /** Reads the next array, and returns its length. */
  int read(int[] into) {
    int header = in.get() & 0xFF;
    int countBytes = header >> 6 == 0 ? 4 : 3 - (header >> 6);
    int count = Math.toIntExact(TiffFile.unsigned(in, countBytes));
    if ((header & HAS_TABLE) == 0) {
      unpack(into, 0, count, header & BITS_MASK);
      return count;
    }
    // The distinct values are listed, but for the 0 that always comes first, and then indexed.
    int listed = (in.get() & 0xFF) - 1;
    unpack(table, 1, listed, header & BITS_MASK);
    unpack(into, 0, count, Integer.SIZE - Integer.numberOfLeadingZeros(listed));
    for (int i = 0; i < count; i++) {
      into[i] = table[into[i]];
    }
    return count;
  }

  private void unpack(int[] into, int first, int count, int bits) {
    long held = 0;
    int heldBits = 0;
    for (int i = 0; i < count; i++) {
      for (; heldBits < bits; heldBits += Byte.SIZE) {
        held |= (in.get() & 0xFFL) << heldBits;
      }
      into[first + i] = (int) (held & ((1L << bits) - 1));
      held >>>= bits;
      heldBits -= bits;
    }
  }
}
