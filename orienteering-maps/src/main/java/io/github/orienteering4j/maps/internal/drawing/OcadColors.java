package io.github.orienteering4j.maps.internal.drawing;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** An OCAD map's colors, which symbols name by number. The first in the table is printed on top. */
final class OcadColors {
  private static final int V8_MAX_COLORS = 256;
  private static final int V8_TABLE_AT = 24;
  private static final int V8_COLOR_BYTES = 72;
  private static final int V8_CMYK_AT = 4;
  private static final double V8_FULL_INK = 200;
  private static final double FULL_INK = 100;

  /** A color, with its place in the table. */
  record Color(Tint tint, int depth) {}

  private final Map<Integer, Color> byNumber = new HashMap<>();

  private OcadColors() {}

  static OcadColors read(OcadSource source, OcadHeader header, List<OcadSetting> settings)
      throws IOException {
    OcadColors colors = new OcadColors();
    if (header.version() == 8) {
      colors.addTable(
          source.read(
              OcadHeader.BYTES,
              V8_TABLE_AT + V8_MAX_COLORS * V8_COLOR_BYTES,
              "the table of colors"));
    } else {
      settings.stream()
          .filter(setting -> setting.type() == OcadSetting.COLOR)
          .forEach(colors::addSetting);
    }
    return colors;
  }

  Optional<Color> find(int number) {
    return Optional.ofNullable(byNumber.get(number));
  }

  static int depth(Optional<Color> color) {
    return color.map(Color::depth).orElse(Symbol.NO_COLOR);
  }

  private void addTable(OcadRecord table) {
    for (int i = 0; i < table.uint16(0); i++) {
      OcadRecord color = table.slice(V8_TABLE_AT + i * V8_COLOR_BYTES, V8_COLOR_BYTES);
      double[] inks =
          IntStream.range(0, 4)
              .mapToDouble(ink -> color.uint8(V8_CMYK_AT + ink) / V8_FULL_INK)
              .toArray();
      add(color.int16(0), inks);
    }
  }

  private void addSetting(OcadSetting color) {
    add(
        (int) color.number('n'),
        "cmyk".chars().mapToDouble(ink -> color.number((char) ink) / FULL_INK).toArray());
  }

  private void add(int number, double[] cmyk) {
    double[] inks = Arrays.stream(cmyk).map(share -> Math.max(0, Math.min(1, share))).toArray();
    byNumber.putIfAbsent(
        number, new Color(new Tint(inks[0], inks[1], inks[2], inks[3]), byNumber.size()));
  }
}
