package io.github.orienteering4j.maps.internal.drawing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;

import io.github.orienteering4j.maps.internal.text.TextFiles;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;

/** Reads an OCAD map's symbols. As in Mapper's files, dashes cover the ground as if solid. */
final class OcadSymbols {
  private static final int POINT = 1;
  private static final int LINE = 2;
  private static final int AREA = 3;
  private static final int TEXT = 4;
  private static final int FORMATTED_TEXT = 5;
  private static final int LINE_TEXT = 6;
  private static final int RECTANGLE = 7;
  private static final int V8_RECTANGLE = 5;

  private static final int V8_NUMBER_AT = 2;
  private static final int V8_TYPE_AT = 4;
  private static final int V8_IS_TEXT_AT = 6;
  private static final int V8_NAME_AT = 52;
  private static final int V8_BODY_AT = 348;
  private static final int NUMBER_AT = 4;
  private static final int TYPE_AT = 8;
  private static final int STATUS_AT = 11;
  private static final int NAME_AT = 56;
  private static final int V9_BODY_AT = 572;
  private static final int V11_BODY_AT = 796;
  private static final int POINT_FIGURES_AT = 4;

  private static final int HIDDEN = 2;
  private static final int MAX_NAME_BYTES = 31;
  private static final int UNICODE_NAME_BYTES = 128;

  /** More than the five largest figures that a line can have. */
  private static final int MAX_SYMBOL_BYTES = 3 << 20;

  private final int version;
  private final boolean unicode;
  private final Map<Integer, OcadRecord> recordsByNumber = new LinkedHashMap<>();

  private OcadSymbols(OcadHeader header) {
    this.version = header.version();
    this.unicode = header.hasUnicode();
  }

  static Map<Integer, Symbol> readByNumber(OcadSource source, OcadHeader header, OcadColors colors)
      throws IOException {
    OcadSymbols reader = new OcadSymbols(header);
    source.readIndex(
        header.symbolIndexAt(),
        Integer.BYTES,
        "the index of symbols",
        entry -> reader.load(source, entry.int32(0)));
    Charset codePage = reader.codePage();
    Map<Integer, Symbol> byNumber = new LinkedHashMap<>();
    reader.recordsByNumber.forEach(
        (number, stored) -> byNumber.put(number, reader.symbol(stored, colors, codePage)));
    return byNumber;
  }

  private void load(OcadSource source, int position) throws IOException {
    if (position == 0) {
      return;
    }
    OcadRecord start = source.read(position, Integer.BYTES, "a symbol");
    int size = version == 8 ? start.uint16(0) : start.int32(0);
    source.claim(position, size, "a symbol");
    if (size < bodyAt() || size > MAX_SYMBOL_BYTES) {
      throw OcadRecord.damaged("a symbol has the impossible size of " + size + " bytes");
    }
    OcadRecord stored = source.read(position, size, "a symbol");
    recordsByNumber.putIfAbsent(number(stored), stored);
  }

  private Symbol symbol(OcadRecord stored, OcadColors colors, Charset codePage) {
    OcadInk ink = new OcadInk(version, colors);
    OcadRecord body = stored.from(bodyAt());
    Symbol.Type type =
        switch (type(stored)) {
          case POINT -> {
            addPoint(body, ink);
            yield Symbol.Type.POINT;
          }
          case LINE -> {
            OcadLine.read(body, ink);
            yield Symbol.Type.LINE;
          }
          case RECTANGLE -> {
            OcadLine.readRectangle(body, ink);
            yield Symbol.Type.LINE;
          }
          case AREA -> {
            OcadArea.read(body, ink);
            OcadArea.border(body, version).ifPresent(number -> addBorder(number, ink));
            yield Symbol.Type.AREA;
          }
          case TEXT, FORMATTED_TEXT, LINE_TEXT -> Symbol.Type.TEXT;
          default -> throw OcadRecord.damaged("a symbol has the unknown type " + type(stored));
        };
    int perWhole = version == 8 ? 10 : 1000;
    String code = number(stored) / perWhole + "." + Math.abs(number(stored) % perWhole);
    return ink.toSymbol(
        Symbol.plainCode(code),
        name(stored, codePage),
        type,
        (stored.uint8(STATUS_AT) & HIDDEN) == 0);
  }

  private static void addPoint(OcadRecord point, OcadInk ink) {
    for (OcadFigure figure : ink.figures(point, POINT_FIGURES_AT, point.uint16(0))) {
      ink.add(new Symbol.Part(Symbol.Type.POINT, figure.depth(), at -> at.placed(figure.ink())));
      ink.add(figure.figure());
    }
  }

  /** OCAD keeps the number of a border whose symbol has been deleted, and then draws none. */
  private void addBorder(int number, OcadInk ink) {
    OcadRecord border = recordsByNumber.get(number);
    if (border != null && type(border) == LINE) {
      OcadLine.read(border.from(bodyAt()), ink);
    }
  }

  private int number(OcadRecord stored) {
    return version == 8 ? stored.int16(V8_NUMBER_AT) : stored.int32(NUMBER_AT);
  }

  private int type(OcadRecord stored) {
    if (version > 8) {
      return stored.uint8(TYPE_AT);
    }
    int type = stored.uint16(V8_TYPE_AT);
    if (type == LINE && stored.uint8(V8_IS_TEXT_AT) == 1) {
      return LINE_TEXT;
    }
    return type == V8_RECTANGLE ? RECTANGLE : type;
  }

  private int bodyAt() {
    if (unicode) {
      return V11_BODY_AT;
    }
    return version == 8 ? V8_BODY_AT : V9_BODY_AT;
  }

  private Charset codePage() {
    return unicode
        ? UTF_16LE
        : OcadCodePage.guess(
            recordsByNumber.values().stream()
                .map(this::storedName)
                .collect(Collectors.joining(" ")));
  }

  private String name(OcadRecord stored, Charset codePage) {
    if (!unicode) {
      return OcadCodePage.decode(storedName(stored), codePage);
    }
    String padded = new String(stored.bytes(NAME_AT, UNICODE_NAME_BYTES), codePage) + '\0';
    return TextFiles.oneLine(padded.substring(0, padded.indexOf(0))).strip();
  }

  private String storedName(OcadRecord stored) {
    int at = version == 8 ? V8_NAME_AT : NAME_AT;
    return new String(stored.bytes(at + 1, Math.min(MAX_NAME_BYTES, stored.uint8(at))), ISO_8859_1);
  }
}
