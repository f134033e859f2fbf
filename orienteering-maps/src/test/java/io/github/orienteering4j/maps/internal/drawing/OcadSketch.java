package io.github.orienteering4j.maps.internal.drawing;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Writes small OCAD maps. Lengths are hundredths of a millimeter, and y is up. */
final class OcadSketch {
  static final int BLACK = 7;
  static final int BROWN = 3;
  static final int YELLOW = 5;
  static final int POINT = 1;
  static final int LINE = 2;
  static final int AREA = 3;
  static final int TEXT = 4;

  private static final int[][] COLORS = {
    {BLACK, 0, 0, 0, 100}, {BROWN, 0, 56, 100, 18}, {YELLOW, 0, 27, 79, 0}
  };
  private static final int V8_SETUP_AT = 19272;

  /** A piece of the file, with the entry that lists it, which lacks only the position. */
  private record Piece(ByteBuffer entry, ByteBuffer bytes) {}

  private final int version;
  private final List<Piece> symbols = new ArrayList<>();
  private final List<Piece> objects = new ArrayList<>();
  private final List<Piece> settings = new ArrayList<>();
  private Charset codePage = Charset.forName("windows-1252");

  /** At 1:10000, with its origin at 500000, 6000000 and turned by 90 degrees. */
  OcadSketch(int version, String grid) {
    this.version = version;
    if (version > 8) {
      setting(1039, "\tm10000\tr1\tx500000\ty6000000\ta90.0\t" + grid);
      for (int[] c : COLORS) {
        setting(
            9,
            String.format(
                Locale.ROOT, "Ink\tn%d\tc%d\tm%d\ty%d\tk%d", c[0], c[1], c[2], c[3], c[4]));
      }
    }
  }

  /** A field with a hole, a curved path and a boulder. */
  static OcadSketch meadow(int version) {
    return new OcadSketch(version, "i2033")
        .area(401, 0, "Öppen mark", 0, YELLOW, 0, 0, 0, 0)
        .line(507, 1, "Path", BLACK, 18, 0, 0, 0, 100, 0, 25)
        .symbol(206, 0, "Boulder", POINT, 3, 0, 4, 0, BLACK, 0, 40, 1, 0, 0, 0, 0, 0, 0)
        .object(
            401,
            0,
            AREA,
            0,
            at(0, 0),
            at(900, 0),
            at(900, 900),
            at(0, 900),
            hole(300, 300),
            at(600, 300),
            at(600, 600),
            at(300, 600))
        .object(507, 1, LINE, 0, at(0, 0), handle(1, 0, 400), handle(2, 800, 400), at(800, 0))
        .object(206, 0, POINT, 900, at(-100, 200));
  }

  static long at(int x, int y) {
    return (long) y << 40 | Integer.toUnsignedLong(x << 8);
  }

  static long hole(int x, int y) {
    return at(x, y) | 2L << 32;
  }

  static long handle(int firstOrSecond, int x, int y) {
    return at(x, y) | firstOrSecond;
  }

  OcadSketch codePage(String name) {
    codePage = Charset.forName(name);
    return this;
  }

  OcadSketch setting(int type, String text) {
    byte[] bytes = (text + '\0').getBytes(version >= 11 ? UTF_8 : codePage);
    settings.add(
        new Piece(buffer(16).putInt(4, bytes.length).putInt(8, type), ByteBuffer.wrap(bytes)));
    return this;
  }

  /** The words are the fields of a line symbol from its color on; those not given are 0. */
  OcadSketch line(int whole, int part, String name, int... words) {
    return symbol(whole, part, name, LINE, Arrays.copyOf(words, Math.max(38, words.length)));
  }

  /** The border is the whole number of a line symbol, or 0. The figures stand in shifted rows. */
  OcadSketch area(
      int whole,
      int part,
      String name,
      int border,
      int fill,
      int hatchMode,
      int hatchColor,
      int hatchWidth,
      int hatchSpacing,
      int... figures) {
    int sizeWord = version >= 12 ? 17 : 15;
    int[] words = new int[sizeWord + 1 + figures.length];
    int[] shared = {
      fill,
      hatchMode,
      hatchColor,
      hatchWidth,
      hatchSpacing,
      0,
      0,
      0,
      figures.length > 0 ? 2 : 0,
      100,
      50
    };
    System.arraycopy(shared, 0, words, 2, shared.length);
    if (version == 8) {
      words[1] = 1;
      words[6] -= hatchWidth;
    } else {
      words[0] = number(border, 0);
      words[1] = number(border, 0) >> 16;
      words[9] = border == 0 ? 1 : 0x101;
    }
    words[sizeWord] = figures.length / 4;
    System.arraycopy(figures, 0, words, sizeWord + 1, figures.length);
    return symbol(whole, part, name, AREA, words);
  }

  /** The words are the 16-bit fields after those that all symbols have. */
  OcadSketch symbol(int whole, int part, String name, int type, int... words) {
    int laterBodyAt = version >= 11 ? 796 : 572;
    int bodyAt = version == 8 ? 348 : laterBodyAt;
    ByteBuffer bytes = buffer(bodyAt + 2 * words.length);
    if (version == 8) {
      bytes.putShort((short) bytes.limit()).putShort((short) number(whole, part)).put((byte) type);
    } else {
      bytes.putInt(bytes.limit()).putInt(number(whole, part)).put((byte) type);
    }
    bytes.position(version == 8 ? 52 : 56);
    if (version >= 11) {
      bytes.put(name.getBytes(UTF_16LE));
    } else {
      bytes.put((byte) name.getBytes(codePage).length).put(name.getBytes(codePage));
    }
    bytes.position(bodyAt);
    Arrays.stream(words).forEach(word -> bytes.putShort((short) word));
    symbols.add(new Piece(buffer(4), bytes));
    return this;
  }

  OcadSketch hideLastSymbol() {
    symbols.get(symbols.size() - 1).bytes().put(11, (byte) 2);
    return this;
  }

  /** A negative whole number is stored as it is, for objects without a symbol. */
  OcadSketch object(int whole, int part, int type, int tenthsOfDegrees, long... points) {
    int laterHeaderBytes = version >= 12 ? 56 : 40;
    int headerBytes = version == 8 ? 32 : laterHeaderBytes;
    int number = whole < 0 ? whole : number(whole, part);
    ByteBuffer bytes = buffer(headerBytes + 8 * points.length);
    ByteBuffer entry = buffer(version == 8 ? 24 : 40);
    if (version == 8) {
      bytes
          .putShort((short) number)
          .putShort((short) type)
          .putInt(points.length)
          .putShort((short) tenthsOfDegrees);
      entry.putShort(20, (short) points.length).putShort(22, (short) number);
    } else {
      bytes.putInt(number).putShort((short) type).putShort((short) tenthsOfDegrees);
      bytes.putInt(version >= 12 ? 44 : 8, points.length);
      entry.putInt(20, bytes.limit()).putInt(24, number).put(28, (byte) type).put(30, (byte) 1);
    }
    bytes.position(headerBytes);
    Arrays.stream(points).forEach(bytes::putLong);
    objects.add(new Piece(entry, bytes));
    return this;
  }

  /** 0 is deleted, 2 hidden and 3 deleted but kept for undoing. OCAD 8 can only delete. */
  OcadSketch statusOfLastObject(int status) {
    ByteBuffer entry = objects.get(objects.size() - 1).entry();
    if (version == 8) {
      entry.putShort(22, (short) 0);
    } else {
      entry.put(30, (byte) status);
    }
    return this;
  }

  /** The last object ends the file. */
  byte[] bytes() {
    ByteBuffer file = buffer(1 << 18);
    file.putShort((short) 0x0CAD)
        .putShort((short) (version == 8 ? 2 : 0))
        .putShort((short) version);
    file.position(60);
    if (version == 8) {
      file.putInt(16, V8_SETUP_AT).putInt(20, 56).putShort(48, (short) COLORS.length);
      for (int i = 0; i < COLORS.length; i++) {
        file.position(72 + 72 * i).putInt(COLORS[i][0]);
        Arrays.stream(COLORS[i], 1, 5).forEach(percent -> file.put((byte) (2 * percent)));
      }
      file.position(V8_SETUP_AT + 24)
          .putDouble(10000)
          .putDouble(500000)
          .putDouble(6000000)
          .putDouble(90);
    }
    append(file, 32, settings, 0);
    append(file, 8, symbols, 0);
    append(file, 12, objects, 16);
    return Arrays.copyOf(file.array(), file.position());
  }

  Drawing read(Path folder) throws IOException {
    return Drawing.read(Files.write(folder.resolve("sketch.ocd"), bytes()));
  }

  private static void append(ByteBuffer file, int firstLinkAt, List<Piece> pieces, int positionAt) {
    int linkAt = firstLinkAt;
    for (int i = 0; i < pieces.size(); i++) {
      byte[] entry = pieces.get(i).entry().array();
      if (i % 256 == 0) {
        file.putInt(linkAt, file.position());
        linkAt = file.position();
        file.position(linkAt + 4 + 256 * entry.length);
      }
      int entryAt = linkAt + 4 + i % 256 * entry.length;
      file.put(entryAt, entry).putInt(entryAt + positionAt, file.position());
      file.put(pieces.get(i).bytes().array());
    }
  }

  private int number(int whole, int part) {
    return whole * (version == 8 ? 10 : 1000) + part;
  }

  private static ByteBuffer buffer(int size) {
    return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
  }
}
