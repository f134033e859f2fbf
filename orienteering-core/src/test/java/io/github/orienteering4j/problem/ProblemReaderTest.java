package io.github.orienteering4j.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.orienteering4j.terrain.Course;
import io.github.orienteering4j.terrain.TerrainMap;
import io.github.orienteering4j.terrain.Tile;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProblemReaderTest {
  private static final String CLEAN = "2 3/1/0 0/1 2/5.5 6 7/8 9.25 10/-1.5 0 2/3 4 1005.125/";

  private static void assertIsClean(Problem problem) {
    assertThat(problem.course()).isEqualTo(Course.of(new Tile(0, 0), new Tile(1, 2)));
    TerrainMap map = problem.map();
    assertThat(IntStream.range(0, 6).mapToDouble(i -> map.runnability(i / 3, i % 3)).toArray())
        .containsExactly(5.5, 6, 7, 8, 9.25, 10);
    assertThat(IntStream.range(0, 6).mapToDouble(i -> map.elevation(i / 3, i % 3)).toArray())
        .containsExactly(-1.5, 0, 2, 3, 4, 1005.125);
  }

  static Stream<String> savedForms() {
    String decimalCommas = CLEAN.replace('.', ',');
    return Stream.of(
        CLEAN,
        CLEAN.substring(0, CLEAN.length() - 1),
        CLEAN.replace("/", "\r\n"),
        CLEAN.replace("/", "\r"),
        CLEAN.replace("/", "\u2028"),
        CLEAN.replace("/", " / /"),
        CLEAN.replace("/", " "),
        CLEAN.replace(" ", "/"),
        CLEAN.replace(" ", "\t"),
        CLEAN.replace(" ", "\u00A0").replace('-', '\u2212'),
        CLEAN.replace(" ", ",").replace("/", ",,/,,,/"),
        CLEAN.replace(" ", ", "),
        CLEAN.replace(" ", ";"),
        CLEAN.replace("5.5 6 7/8 9.25 10", "5.5,6,7/8,9.25,10"),
        CLEAN.replace("5.5 6", "+55e-1 6.").replace("10/", ".1E+2/"),
        CLEAN.replace("2 3/1", "2.0 3.000000000000000000e+00/1"),
        CLEAN.replace("/", " # 1, 2; \"3/"),
        CLEAN + "\u001A",
        decimalCommas,
        decimalCommas.replace(" ", "\t"),
        "sep=;/" + decimalCommas.replace(" ", ";").replace("/", ";;/"),
        decimalCommas.replaceAll("[^ /]+", "\"$0\"").replace(' ', ','),
        "Spring cup, 2026; long//" + decimalCommas,
        "2026 spring cup/" + CLEAN,
        "600 x 600/" + CLEAN,
        "2026-05-01 export/" + CLEAN,
        "\uFEFF# " + "long ".repeat(30_000) + "/" + CLEAN,
        " ".repeat(65_520) + CLEAN);
  }

  @ParameterizedTest
  @MethodSource("savedForms")
  void readsEveryFormAlike(String text) throws IOException {
    assertIsClean(Texts.read(text));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE", "ISO-8859-1"})
  void readsEveryEncodingAlike(String charset) throws IOException {
    for (String start : List.of("", "\uFEFF\n", "Sk\u00E5ne\n")) {
      byte[] bytes = (start + CLEAN.replace('/', '\n').replace(' ', '\u00A0')).getBytes(charset);
      assertIsClean(Texts.read(bytes));
      assertIsClean(Texts.read(Texts.gzip(bytes)));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''                                 | 1 | 1  | the number of rows
          hello                              | 1 | 1  | but found 'hello'
          1 2/1/0 0/0 1/5 5/0                | 6 | 2  | (row 0, column 1), but the file ends
          1 2/1/0 0/0 1/5 5/0 0/7            | 7 | 1  | the end of the file
          1 2/1/0 0/0 2/5 5/0 0              | 4 | 3  | column of control 1 on the map, from 0 to 1
          1 2/1/-1 0/0 1/5 5/0 0             | 3 | 1  | row of the start
          1 2/0/0 0/5 5/0 0                  | 2 | 1  | number of controls
          1 2.5/1/0 0/0 1/5 5/0 0            | 1 | 3  | a whole number
          1 2/1/0 0/0 1/5 0/0 0              | 5 | 3  | a positive runnability for (row 0, column 1)
          1 2/1/0 0/0 1/5 5/0 NaN            | 6 | 3  | but found 'NaN'
          1 2/1/0 0/0 1/5 #REF!/0 0          | 5 | 3  | but found '#REF!'
          1 2/1/0 0/0 1/5 5m/0 0             | 5 | 3  | but found '5m'
          1 2/1/0 0/0 1/5 5/0 1e999999999999 | 6 | 3  | a magnitude from 1e-300 to 1e300
          1 2/1/0 0/0 1/5 5/0 1e-400         | 6 | 3  | a magnitude from 1e-300 to 1e300
          1 2/1/0 0/0 1/5 5/0 50001          | 6 | 3  | from -50000 to 50000 m
          2 3/1/0 0/0 1/5 5/5 5 5 5/1 1 1/1 1 1   | 5 | 1 | a row of 3 values, but found 2
          2 3/1/0 0/0 1/5 5 5/5 5/0 1 1/1 1 1     | 6 | 1 | a row of 3 values, but found 2
          2 3/1/0 0/0 1/5 5 5/5 5 5/1 1 1/1 1 1 1 | 8 | 1 | a row of 3 values, but found 4
          2 3/1/0 0/0 1/5 5/5 5/5 5/1 1/1 1/1 1   | 5 | 1 | swapped
          1,3/1/0,0/0,1/5,,5/0,0,0           | 5 | 4  | an empty cell
          1 3/1/0 0/0 1/5 5 5/1,367.49 0 0   | 6 | 1  | thousands separators
          1 3/1/0 0/0 1/5 5 5/990 1,010 995  | 6 | 5  | a decimal mark or a thousands separator
          1 3/1/0 0/0 1/5.5 5 5/0 1,010 0    | 6 | 3  | the decimal mark '.' as on line 5
          1,2/1/0,0/0,1/5,5,5,5/1,5,1,5      | 6 | 1  | commas were read as separators
          2000000000 2000000000              | 1 | 1  | from 1 to 10000000
          100000 100000                      | 1 | 8  | past the limit of 500000000 tiles
          15000 15000/1/0 0/0 1/5 5 5 5 5    | 5 | 10 | the file ends
          """)
  void refusesWithPlaceAndCause(String text, long line, long column, String cause) {
    assertThatThrownBy(() -> Texts.read(text))
        .isInstanceOf(ProblemFormatException.class)
        .hasMessageStartingWith("line " + line + ", column " + column + ": ")
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @ValueSource(ints = {201, 700, 5000, 200_000})
  void refusesTooManyDigits(int digits) {
    assertThatThrownBy(() -> Texts.read("1 1/1/0 0/0 0/1." + "1".repeat(digits) + "/0"))
        .hasMessageContaining("at most 200 digits");
  }

  @Test
  void readsRowsWrappedOverLines() throws IOException {
    assertIsClean(Texts.read("2 3/1/0 0/1 2/5.5 6 7 8 9.25/10/-1.5 0/2 3/4/1005.125"));
  }

  @Test
  void refusesDamagedGzip() throws IOException {
    byte[] packed = Texts.gzip(CLEAN.replace('/', '\n').getBytes(StandardCharsets.UTF_8));
    assertThatThrownBy(() -> Texts.read(Arrays.copyOf(packed, packed.length - 3)))
        .isInstanceOf(ProblemFormatException.class)
        .hasMessageContaining("gzip");
  }

  @Test
  void mutantsGiveAProblemOrAFormatError() throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    List<byte[]> seeds = new ArrayList<>();
    for (String form : savedForms().filter(text -> text.length() < 500).toList()) {
      seeds.add(form.replace('/', '\n').getBytes(StandardCharsets.UTF_8));
    }
    seeds.add(Texts.gzip(seeds.get(0)));
    seeds.add(CLEAN.replace('/', '\n').getBytes(StandardCharsets.UTF_16));
    byte[] likely = "0123456789.,;-+eE \n\r\"#".getBytes(StandardCharsets.UTF_8);
    int accepted = 0;
    for (int i = 0; i < 20_000; i++) {
      byte[] seed = seeds.get(i % seeds.size());
      byte[] bytes = Arrays.copyOf(seed, i % 7 == 0 ? random.nextInt(1, seed.length) : seed.length);
      for (int edits = random.nextInt(1, 4); edits > 0; edits--) {
        bytes[random.nextInt(bytes.length)] =
            random.nextInt(4) > 0 ? likely[random.nextInt(likely.length)] : (byte) random.nextInt();
      }
      try {
        Problem problem = Texts.read(bytes);
        assertThat(problem.course().tiles()).allMatch(problem.map()::isPassable);
        accepted++;
      } catch (ProblemFormatException e) {
        assertThat(e.getMessage()).matches("line \\d+, column \\d+: .+");
      }
    }
    assertThat(accepted).isBetween(500, 19_000);
  }
}
