package io.github.orienteering4j.problem;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** A sliding window on a stream of text that knows its line and column. */
final class TextWindow {
  /** How many bytes past the position {@link #fill} provides; far more than any number has. */
  static final int LOOKAHEAD = 1024;

  /** A line feed stands at {@code limit}, so that loops over a word or line need no other test. */
  final byte[] bytes = new byte[(1 << 16) + 4];

  int position;
  long line = 1;

  private final InputStream in;
  private int limit;
  private boolean drained;

  /** The position of column 1; it moves on to make up for characters of several bytes. */
  private long lineStart;

  TextWindow(InputStream in) {
    this.in = in;
  }

  /** Makes the lookahead available, and tells whether any text is left. */
  boolean fill() throws IOException {
    if (limit - position < LOOKAHEAD && !drained) {
      slide();
    }
    return position < limit;
  }

  private void slide() throws IOException {
    System.arraycopy(bytes, position, bytes, 0, limit - position);
    limit -= position;
    lineStart -= position;
    position = 0;
    int wanted = bytes.length - 4 - limit;
    int count = in.readNBytes(bytes, limit, wanted);
    drained = count < wanted;
    limit += count;
    Arrays.fill(bytes, limit, limit + 4, (byte) '\n');
  }

  long column() {
    return position - lineStart + 1;
  }

  /** Steps over one character. */
  void skip(int byteCount) {
    position += byteCount;
    lineStart += byteCount - 1;
  }

  void skipLineEnd(int byteCount) {
    position += byteCount;
    lineStart = position;
    line++;
  }

  void skipToLineEnd() throws IOException {
    while (fill() && lineEndAt(position) == 0) {
      position++;
    }
  }

  /** The length in bytes of the line end at an index, or 0. */
  int lineEndAt(int at) {
    return switch (bytes[at]) {
      case '\n', '\f' -> 1;
      case '\r' -> bytes[at + 1] == '\n' ? 2 : 1;
      case (byte) 0xC2 -> bytes[at + 1] == (byte) 0x85 ? 2 : 0;
      case (byte) 0xE2 -> (threeBytesAt(at) | 1) == 0xE280A9 ? 3 : 0;
      default -> 0;
    };
  }

  /** The length in bytes of the space at an index, or 0. Marks that show as nothing count too. */
  int spaceAt(int at) {
    return switch (bytes[at]) {
      case ' ', '\t', 0x0B, 0x1A, (byte) 0xA0 -> 1;
      case (byte) 0xC2 -> bytes[at + 1] == (byte) 0xA0 ? 2 : 0;
      case (byte) 0xE2, (byte) 0xE3, (byte) 0xEF -> isWideSpace(threeBytesAt(at)) ? 3 : 0;
      default -> 0;
    };
  }

  /** U+2000 to U+200B, the narrow no-break space, the ideographic space and the byte-order mark. */
  private static boolean isWideSpace(int utf8) {
    return (utf8 >= 0xE28080 && utf8 <= 0xE2808B)
        || utf8 == 0xE280AF
        || utf8 == 0xE38080
        || utf8 == 0xEFBBBF;
  }

  private int threeBytesAt(int at) {
    return (bytes[at] & 0xFF) << 16 | (bytes[at + 1] & 0xFF) << 8 | (bytes[at + 2] & 0xFF);
  }

  /** Whether a word ends at an index, leaving commas aside. */
  boolean isBreakAt(int at) {
    byte next = bytes[at];
    return next == ' '
        || next == ';'
        || next == '"'
        || next == '#'
        || lineEndAt(at) > 0
        || spaceAt(at) > 0;
  }

  /** The word at the position, up to a break or the lookahead's end. */
  String word(boolean stopAtComma) {
    int end = position + 1;
    while (end < position + LOOKAHEAD / 2
        && !isBreakAt(end)
        && !(stopAtComma && bytes[end] == ',')) {
      end++;
    }
    return new String(bytes, position, end - position, StandardCharsets.UTF_8);
  }

  /** The rest of the line, up to a comment or the lookahead's end. */
  String restOfLine() {
    int end = position;
    while (end < position + LOOKAHEAD / 2 && lineEndAt(end) == 0 && bytes[end] != '#') {
      end++;
    }
    return new String(bytes, position, end - position, StandardCharsets.UTF_8);
  }
}
