package io.github.orienteering4j.problem;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/** Turns the bytes of a file, however it was saved, into bytes in which ASCII stands for itself. */
final class Encodings {
  private static final int SIGNATURE_BYTES = 4;

  private Encodings() {}

  static InputStream decode(InputStream file) throws IOException {
    Peekable in = new Peekable(file);
    int start = in.signature();
    if (start >>> 16 == 0x1F8B) {
      in = new Peekable(new GZIPInputStream(in, 1 << 16));
      start = in.signature();
    }
    if (start == 0x504B0304) {
      throw new ProblemFormatException(
          1, 1, "expected text, but found a zip archive or workbook; unpack it or save it as CSV");
    }
    String wide = wideCharset(start);
    return wide == null ? in : new Utf8Stream(new InputStreamReader(in, Charset.forName(wide)));
  }

  /** Goes by the byte-order mark, or else by the zeros that an ASCII character has. */
  private static @Nullable String wideCharset(int start) {
    if (start >>> 16 == 0) {
      return "UTF-32BE";
    }
    if ((start & 0xFFFF) == 0) {
      return "UTF-32LE";
    }
    if (start >>> 16 == 0xFEFF || start >>> 24 == 0) {
      return "UTF-16BE";
    }
    return start >>> 16 == 0xFFFE || (start & 0xFF0000) == 0 ? "UTF-16LE" : null;
  }

  private static final class Peekable extends PushbackInputStream {
    Peekable(InputStream in) {
      super(in, SIGNATURE_BYTES);
    }

    /** The first four bytes, filled up with spaces. */
    int signature() throws IOException {
      byte[] bytes = {' ', ' ', ' ', ' '};
      unread(bytes, 0, readNBytes(bytes, 0, SIGNATURE_BYTES));
      return ByteBuffer.wrap(bytes).getInt();
    }

    /** GZIPInputStream ends after any member unless more bytes are promised. */
    @Override
    public int available() {
      return 1;
    }
  }

  private static final class Utf8Stream extends InputStream {
    private final Reader text;
    private final char[] chars = new char[1 << 13];
    private InputStream pending = InputStream.nullInputStream();

    Utf8Stream(Reader text) {
      this.text = text;
    }

    @Override
    public int read() throws IOException {
      return refill() ? pending.read() : -1;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      return refill() ? pending.read(into, offset, length) : -1;
    }

    private boolean refill() throws IOException {
      if (pending.available() > 0) {
        return true;
      }
      int count = text.read(chars);
      if (count > 0) {
        pending =
            new ByteArrayInputStream(new String(chars, 0, count).getBytes(StandardCharsets.UTF_8));
      }
      return count > 0;
    }
  }
}
