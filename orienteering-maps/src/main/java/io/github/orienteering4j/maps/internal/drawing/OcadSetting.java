package io.github.orienteering4j.maps.internal.drawing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.orienteering4j.maps.internal.text.BadInput;
import io.github.orienteering4j.maps.internal.text.Numbers;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * One of OCAD's parameter strings: a name, then values that each follow a tab and a letter.
 *
 * @param name as stored, because its encoding depends on the version
 */
record OcadSetting(int type, String name, Map<Character, String> values) {
  static final int BACKGROUND_MAP = 8;
  static final int COLOR = 9;
  static final int SCALE = 1039;

  private static final int ENTRY_BYTES = 16;
  private static final int LENGTH_AT = 4;
  private static final int TYPE_AT = 8;
  private static final int MAX_READ_BYTES = 4096;
  private static final int MAX_SETTINGS = 10_000;

  /** Those of the three types above, in the file's order. */
  static List<OcadSetting> readAll(OcadSource source, OcadHeader header) throws IOException {
    List<OcadSetting> settings = new ArrayList<>();
    source.readIndex(
        header.stringIndexAt(),
        ENTRY_BYTES,
        "the index of settings",
        entry -> {
          int type = entry.int32(TYPE_AT);
          if (entry.int32(0) != 0 && (type == BACKGROUND_MAP || type == COLOR || type == SCALE)) {
            settings.add(parse(type, text(source, entry.int32(0), entry.int32(LENGTH_AT))));
          }
          if (settings.size() > MAX_SETTINGS) {
            throw OcadRecord.damaged(
                "it lists over " + MAX_SETTINGS + " colors and background maps");
          }
        });
    return settings;
  }

  private static String text(OcadSource source, int position, int reservedBytes)
      throws IOException {
    source.claim(position, reservedBytes, "a setting");
    OcadRecord stored = source.read(position, Math.min(reservedBytes, MAX_READ_BYTES), "a setting");
    String text = new String(stored.bytes(0, stored.size()), ISO_8859_1);
    int end = text.indexOf(0);
    return end < 0 ? text : text.substring(0, end);
  }

  private static OcadSetting parse(int type, String text) {
    String[] fields = text.split("\t", -1);
    Map<Character, String> values = new HashMap<>();
    for (int i = 1; i < fields.length; i++) {
      if (!fields[i].isEmpty()) {
        values.putIfAbsent(fields[i].charAt(0), fields[i].substring(1).strip());
      }
    }
    return new OcadSetting(type, fields[0], values);
  }

  /** OCAD leaves out many values that are 0. */
  double number(char key) {
    String text = values.getOrDefault(key, "");
    double number = text.isEmpty() ? 0 : Numbers.parse(text.replace(',', '.'));
    if (!Double.isFinite(number)) {
      throw OcadRecord.damaged("a setting has " + BadInput.quote(text) + " for a number");
    }
    return number;
  }
}
