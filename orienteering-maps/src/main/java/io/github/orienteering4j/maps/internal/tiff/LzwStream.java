package io.github.orienteering4j.maps.internal.tiff;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/** Decodes LZW as in section 13 of TIFF 6.0, and the variant that early writers used. */
final class LzwStream extends ChunkedStream {
  private static final int CLEAR = 256;
  private static final int END = 257;
  private static final int MIN_BITS = 9;
  private static final int MAX_BITS = 12;
  private static final int CODES = 1 << MAX_BITS;
  private static final int NONE = -1;

  private final InputStream in;

  /** The early variant has the lowest bit first, and widens its codes one entry later. */
  private final boolean early;

  // Each code stands for the string of its prefix and one more byte.
  private final short[] prefixes = new short[CODES];
  private final byte[] lastBytes = new byte[CODES];
  private final short[] lengths = new short[CODES];

  private int nextCode = END + 1;
  private int previous = NONE;
  private int heldBits;
  private int held;
  private boolean ended;

  LzwStream(InputStream in) throws IOException {
    super(2 * CODES);
    this.in = in;
    Arrays.fill(lengths, 0, CLEAR, (short) 1);
    int first = in.read();
    early = first == 0;
    held = first;
    heldBits = Byte.SIZE;
  }

  @Override
  int fill(byte[] chunk) throws IOException {
    int count = 0;
    while (!ended && count < CODES) {
      int code = readCode();
      if (code == END) {
        ended = true;
      } else if (code == CLEAR) {
        nextCode = END + 1;
        previous = NONE;
      } else {
        count += expand(code, chunk, count);
      }
    }
    return count;
  }

  private int expand(int code, byte[] chunk, int at) throws IOException {
    if (code > nextCode || (code == nextCode && previous == NONE)) {
      throw new IOException("an LZW code is not in the table");
    }
    // The code that is about to be defined is the previous string and its own first byte.
    int length = spell(code == nextCode ? previous : code, chunk, at);
    if (code == nextCode) {
      chunk[at + length++] = chunk[at];
    }
    if (previous != NONE && nextCode < CODES) {
      prefixes[nextCode] = (short) previous;
      lastBytes[nextCode] = chunk[at];
      lengths[nextCode++] = (short) (lengths[previous] + 1);
    }
    previous = code;
    return length;
  }

  private int spell(int code, byte[] chunk, int at) {
    int rest = code;
    for (int i = lengths[code] - 1; i > 0; i--) {
      chunk[at + i] = lastBytes[rest];
      rest = prefixes[rest];
    }
    chunk[at] = (byte) rest;
    return lengths[code];
  }

  private int readCode() throws IOException {
    int needed = Integer.SIZE - Integer.numberOfLeadingZeros(early ? nextCode : nextCode + 1);
    int bits = Math.max(MIN_BITS, Math.min(MAX_BITS, needed));
    for (; heldBits < bits; heldBits += Byte.SIZE) {
      int next = in.read();
      if (next < 0) {
        return END;
      }
      held = early ? held | next << heldBits : held << Byte.SIZE | next;
    }
    heldBits -= bits;
    int code = (early ? held : held >>> heldBits) & ((1 << bits) - 1);
    held = early ? held >>> bits : held;
    return code;
  }
}
