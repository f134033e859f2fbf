package io.github.orienteering4j.maps;

import io.github.orienteering4j.maps.internal.text.BadInput;
import java.io.IOException;
import java.nio.file.Path;

/**
 * A file is damaged, too large, or of a kind that is not supported. The message names the file and
 * cause.
 */
public final class MapFormatException extends IOException {
  private static final long serialVersionUID = 1L;

  /** Reads a file, and may throw {@link BadInput}. */
  interface Reading<T> {
    T read() throws IOException;
  }

  private MapFormatException(Path file, BadInput cause) {
    super(file + ": " + cause.getMessage(), cause);
  }

  static <T> T naming(Path file, Reading<T> reading) throws IOException {
    try {
      return reading.read();
    } catch (BadInput e) {
      throw new MapFormatException(file, e);
    } catch (OutOfMemoryError e) {
      long heap = Runtime.getRuntime().maxMemory() >> 20;
      throw new MapFormatException(
          file,
          new BadInput(
              "there is no room to read it in Java's heap of "
                  + heap
                  + " MB; use a smaller file, or run java with a larger -Xmx"));
    }
  }
}
