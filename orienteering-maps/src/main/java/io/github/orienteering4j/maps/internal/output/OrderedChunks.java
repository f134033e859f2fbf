package io.github.orienteering4j.maps.internal.output;

import io.github.orienteering4j.maps.internal.work.Workers;
import java.io.IOException;
import java.io.OutputStream;
import java.util.function.IntFunction;

/** Makes the parts of a file on several threads, a batch at a time, and writes them in order. */
final class OrderedChunks {
  /** About how many values a chunk should hold. */
  static final int VALUES_PER_CHUNK = 1 << 16;

  private static final int CHUNKS_PER_BATCH = 64;

  private OrderedChunks() {}

  /** Returns the length of each chunk. */
  static long[] write(int count, IntFunction<byte[]> chunkAt, OutputStream out) throws IOException {

    long[] lengths = new long[count];
    int written = 0;
    while (written < count) {
      int first = written;
      for (byte[] chunk :
          Workers.map(Math.min(CHUNKS_PER_BATCH, count - first), i -> chunkAt.apply(first + i))) {
        out.write(chunk);
        lengths[written++] = chunk.length;
      }
    }
    return lengths;
  }
}
