package io.github.orienteering4j.maps.internal.tiff;

import io.airlift.compress.zstd.ZstdDecompressor;
import java.io.ByteArrayInputStream;
import java.io.InputStream;

/** Zstandard frames. */
final class Zstd {
  private static final int DESCRIPTOR_AT = 4;
  private static final int WINDOW_AT = 5;
  private static final int HAS_NO_WINDOW = 0x20;
  private static final int WINDOW_OF_8_MB = 13 << 3;

  private final ZstdDecompressor decompressor = new ZstdDecompressor();

  /** The frame may be changed. */
  InputStream decompress(byte[] frame, int maxBytes) {
    // The highest levels declare a window that the library refuses. It limits only how much output
    // a decoder must keep, and here all of it is kept.
    if (frame.length > WINDOW_AT && (frame[DESCRIPTOR_AT] & HAS_NO_WINDOW) == 0) {
      frame[WINDOW_AT] = (byte) Math.min(frame[WINDOW_AT] & 0xFF, WINDOW_OF_8_MB);
    }
    byte[] bytes = new byte[maxBytes];
    return new ByteArrayInputStream(
        bytes, 0, decompressor.decompress(frame, 0, frame.length, bytes, 0, maxBytes));
  }
}
