package io.github.orienteering4j.maps.internal.drawing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.orienteering4j.maps.internal.text.TextFiles;
import java.nio.charset.Charset;
import java.util.Arrays;

/**
 * Before version 11, OCAD wrote text in the code page of the mapper's Windows, and did not say
 * which.
 */
final class OcadCodePage {
  /** Common letters in Czech, Slovak, Polish and Slovene, but signs or rare letters in the West. */
  private static final String CENTRAL_EUROPEAN = "\u009c\u009e\u00b3\u00b9\u00bf\u00fd";

  private static final int FIRST_CYRILLIC_LETTER = 0xC0;
  private static final int MIN_CLUES = 3;

  private OcadCodePage() {}

  /** Takes text with one character for each byte. */
  static Charset guess(String stored) {
    byte[] bytes = stored.getBytes(ISO_8859_1);
    if (Arrays.equals(new String(bytes, UTF_8).getBytes(UTF_8), bytes)) {
      return UTF_8;
    }
    // Accented letters stand among plain ones, but Cyrillic letters make whole words.
    int run = 0;
    int letters = 0;
    int deepInRuns = 0;
    for (byte one : bytes) {
      run = Byte.toUnsignedInt(one) >= FIRST_CYRILLIC_LETTER ? run + 1 : 0;
      letters += run > 0 ? 1 : 0;
      deepInRuns += run > 2 ? 1 : 0;
    }
    if (deepInRuns >= MIN_CLUES && 3 * deepInRuns > letters) {
      return Charset.forName("windows-1251");
    }
    long central = stored.chars().filter(c -> CENTRAL_EUROPEAN.indexOf(c) >= 0).count();
    return Charset.forName(central >= MIN_CLUES ? "windows-1250" : "windows-1252");
  }

  static String decode(String stored, Charset charset) {
    return TextFiles.oneLine(new String(stored.getBytes(ISO_8859_1), charset)).strip();
  }
}
