package io.github.orienteering4j.maps.internal.tiff;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/** Decodes the runs of PackBits compression. */
final class PackBitsStream extends ChunkedStream {
  private static final int LONGEST_RUN = 128;
  private static final int NO_OPERATION = 128;

  private final InputStream in;

  PackBitsStream(InputStream in) {
    super(LONGEST_RUN);
    this.in = in;
  }

  @Override
  int fill(byte[] chunk) throws IOException {
    int header = in.read();
    while (header == NO_OPERATION) {
      header = in.read();
    }
    if (header < NO_OPERATION) {
      return in.readNBytes(chunk, 0, header + 1);
    }
    int value = in.read();
    int count = value < 0 ? 0 : 257 - header;
    Arrays.fill(chunk, 0, count, (byte) value);
    return count;
  }
}
