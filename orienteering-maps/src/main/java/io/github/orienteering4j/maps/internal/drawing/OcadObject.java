package io.github.orienteering4j.maps.internal.drawing;

import java.io.IOException;

/**
 * An object that an OCAD map shows, before its points are read.
 *
 * @param symbolNumber negative if it has no symbol
 * @param sizeBytes with its header and its text
 */
record OcadObject(
    int symbolNumber,
    int type,
    double rotationRadians,
    long position,
    long sizeBytes,
    long pointsAt,
    int pointCount) {
  private static final int GRAPHIC = -2;
  private static final int IMAGE = -3;
  private static final int LAYOUT = -4;
  private static final int LAST_SHAPE_TYPE = 3;
  private static final int V8_RECTANGLE = 5;
  private static final int RECTANGLE = 7;

  private static final int V8_ENTRY_BYTES = 24;
  private static final int V8_ENTRY_SYMBOL_AT = 22;
  private static final int ENTRY_BYTES = 40;
  private static final int ENTRY_POSITION_AT = 16;
  private static final int ENTRY_ROOM_AT = 20;
  private static final int ENTRY_STATUS_AT = 30;
  private static final int NORMAL = 1;
  private static final int LAST_STATUS = 3;

  /** Where the header of an object has its fields. */
  private record Layout(int bytes, int typeAt, int angleAt, int pointCountAt, int textSizeAt) {
    static final Layout V8 = new Layout(32, 2, 8, 4, 6);
    static final Layout V9 = new Layout(40, 4, 6, 8, 12);
    static final Layout V12 = new Layout(56, 4, 6, 44, 48);
  }

  /** Takes objects one by one. */
  interface Reader {
    void read(OcadObject object) throws IOException;
  }

  /** Passes over those that are deleted or hidden. */
  static void readEach(OcadSource source, OcadHeader header, Reader reader) throws IOException {
    boolean v8 = header.version() == 8;
    Layout later = header.version() >= 12 ? Layout.V12 : Layout.V9;
    source.readIndex(
        header.objectIndexAt(),
        v8 ? V8_ENTRY_BYTES : ENTRY_BYTES,
        "the index of objects",
        entry -> {
          if (entry.int32(ENTRY_POSITION_AT) != 0 && isShown(entry, v8)) {
            reader.read(read(source, entry, v8 ? Layout.V8 : later));
          }
        });
  }

  private static boolean isShown(OcadRecord entry, boolean v8) {
    if (v8) {
      return entry.int16(V8_ENTRY_SYMBOL_AT) != 0;
    }
    int status = entry.uint8(ENTRY_STATUS_AT);
    if (status > LAST_STATUS) {
      throw OcadRecord.damaged("an object has the unknown status " + status);
    }
    return status == NORMAL;
  }

  private static OcadObject read(OcadSource source, OcadRecord entry, Layout layout)
      throws IOException {
    boolean v8 = layout.equals(Layout.V8);
    long position = entry.int32(ENTRY_POSITION_AT);
    OcadRecord header = source.read(position, layout.bytes(), "an object");
    int type = header.uint8(layout.typeAt());
    if (type < 1 || type > RECTANGLE) {
      throw OcadRecord.damaged("an object has the unknown type " + type);
    }
    int count = v8 ? header.uint16(layout.pointCountAt()) : header.int32(layout.pointCountAt());
    // The room is described as a number of points, but later versions store bytes.
    int room = v8 ? entry.uint16(ENTRY_ROOM_AT) : entry.int32(ENTRY_ROOM_AT);
    if (count < 0 || count > room) {
      throw OcadRecord.damaged(
          "an object has " + Integer.toUnsignedString(count) + " points, but no room for them");
    }
    long dataBytes = ((long) count + header.uint16(layout.textSizeAt())) * OcadPoints.POINT_BYTES;
    return new OcadObject(
        v8 ? header.int16(0) : header.int32(0),
        v8 && type == V8_RECTANGLE ? RECTANGLE : type,
        Math.toRadians(header.int16(layout.angleAt()) / 10.0),
        position,
        layout.bytes() + dataBytes,
        position + layout.bytes(),
        count);
  }

  /** Whether it could stand for something on the ground, unlike text, images and the layout. */
  boolean isMapped() {
    boolean shape = type <= LAST_SHAPE_TYPE || type == RECTANGLE;
    return shape && pointCount > 0 && symbolNumber != IMAGE && symbolNumber != LAYOUT;
  }

  boolean isGraphic() {
    return symbolNumber == GRAPHIC;
  }

  Feature toFeature(OcadSource source, Symbol symbol) throws IOException {
    OcadPoints points =
        new OcadPoints(source.read(pointsAt, pointCount * OcadPoints.POINT_BYTES, "an object"));
    if (symbol.type() == Symbol.Type.POINT) {
      return new Feature(symbol, points.point(), rotationRadians);
    }
    boolean closed = symbol.type() == Symbol.Type.AREA || type == RECTANGLE;
    return new Feature(symbol, closed ? points.area() : points.line(), 0);
  }
}
