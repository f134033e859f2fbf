package io.github.orienteering4j.maps.internal.tiff;

import java.io.IOException;
import java.io.InputStream;

/** A stream whose bytes are produced a chunk at a time. */
abstract class ChunkedStream extends InputStream {
  static final int USUAL_BYTES = 8192;

  private final byte[] buffer;
  private int position;
  private int limit;

  ChunkedStream(int chunkBytes) {
    buffer = new byte[chunkBytes];
  }

  /** Writes the next bytes from the start of the array and returns their number, 0 at the end. */
  abstract int fill(byte[] chunk) throws IOException;

  private boolean hasMore() throws IOException {
    if (position == limit) {
      limit = fill(buffer);
      position = 0;
    }
    return position < limit;
  }

  @Override
  public int read() throws IOException {
    return hasMore() ? buffer[position++] & 0xFF : -1;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    if (length > 0 && !hasMore()) {
      return -1;
    }
    int count = Math.min(length, limit - position);
    System.arraycopy(buffer, position, into, offset, count);
    position += count;
    return count;
  }
}
