package io.github.orienteering4j.maps.internal.output;

import io.github.orienteering4j.maps.internal.site.Workers;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Makes the parts of a file on several threads, a batch at a time, and writes them in order. */
final class OrderedChunks {
  /** About how many values a chunk should hold. */
  static final int VALUES_PER_CHUNK = 1 << 16;

  private static final int CHUNKS_PER_THREAD = 16;
  private static final int MAX_THREADS = 8;

  private OrderedChunks() {}

  /** Returns the length of each chunk. */
  static long[] write(int count, IntFunction<byte[]> chunkAt, OutputStream out) throws IOException {
    int threads = Math.min(MAX_THREADS, Runtime.getRuntime().availableProcessors());
    long[] lengths = new long[count];
    int written = 0;
    while (written < count) {
      List<Integer> batch =
          IntStream.range(written, count)
              .limit((long) threads * CHUNKS_PER_THREAD)
              .boxed()
              .toList();
      for (byte[] chunk : Workers.map(batch, threads, chunkAt::apply)) {
        out.write(chunk);
        lengths[written++] = chunk.length;
      }
    }
    return lengths;
  }
}
