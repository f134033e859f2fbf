package io.github.orienteering4j.maps;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes a small map at 1:10,000, so a millimeter is 10 m. Its y runs up, as a course's does. */
final class Sketch {
  static final int BLACK = 0;
  static final int BROWN = 1;
  static final int BLUE = 2;
  static final int GREEN = 3;
  static final int WHITE = 4;

  private final StringBuilder symbols = new StringBuilder();
  private final StringBuilder objects = new StringBuilder();
  private final String set;
  private int count;

  Sketch(String set) {
    this.set = set;
  }

  /** White forest, 20 mm square around the origin. */
  static Sketch forest() {
    return new Sketch("ISOM 2017-2").box("405", WHITE, -10, -10, 10, 10);
  }

  Sketch box(String code, int color, double left, double bottom, double right, double top) {
    return area(code, color, points(left, bottom, right, bottom, right, top, left, top));
  }

  Sketch area(String code, int color, String coords) {
    return add("type='4' code='" + code + "'><area_symbol inner_color='" + color + "'/>", coords);
  }

  Sketch line(String code, double widthMm, double... xy) {
    return add(
        "type='2' code='" + code + "'><line_symbol color='0' line_width='" + widthMm * 1000 + "'/>",
        points(xy));
  }

  /** A line through the origin from one distance to another, at an angle from the x axis. */
  Sketch ray(String code, double widthMm, double degrees, double from, double to) {
    double x = Math.cos(Math.toRadians(degrees));
    double y = Math.sin(Math.toRadians(degrees));
    return line(code, widthMm, from * x, from * y, to * x, to * y);
  }

  /** The symbol starts with its attributes. */
  Sketch add(String symbol, String coords) {
    symbols.append("<symbol id='" + count + "' " + symbol + "</symbol>\n");
    objects.append(
        "<part><objects><object symbol='"
            + count++
            + "'><coords>"
            + coords
            + "</coords></object></objects></part>\n");
    return this;
  }

  static String points(double... xy) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < xy.length; i += 2) {
      text.append(Math.round(xy[i] * 1000) + " " + Math.round(-xy[i + 1] * 1000) + ";");
    }
    return text.toString();
  }

  String xml() {
    return "<map><georeferencing scale='10000'/><barrier><symbols id='"
        + set
        + "'>"
        + symbols
        + "</symbols><parts>"
        + objects
        + "</parts></barrier></map>";
  }

  OrienteeringMap read(Path folder) throws IOException {
    return OrienteeringMap.read(Files.writeString(folder.resolve("sketch.omap"), xml()));
  }
}
