package io.github.orienteering4j.problem;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.zip.GZIPOutputStream;

/** Problems from text, with / for a line end. */
final class Texts {
  private Texts() {}

  static Problem read(String text) throws IOException {
    return read(text.replace('/', '\n').getBytes(StandardCharsets.UTF_8));
  }

  static Problem read(byte[] bytes) throws IOException {
    return Problem.read(new ByteArrayInputStream(bytes));
  }

  static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }
}
