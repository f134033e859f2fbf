package io.github.orienteering4j.maps;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.orienteering4j.maps.internal.geo.Xy;
import io.github.orienteering4j.terrain.Tile;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class RasterTest {
  private static final String CLEAN =
      "ncols 3\nnrows 2\nxllcorner 100\nyllcorner 200\ncellsize 10\nNODATA_value -1\n1.5 2 3\n4 -1 6\n";

  @TempDir Path folder;

  private Raster read(String name, byte[] bytes) throws IOException {
    return Raster.read(Files.write(folder.resolve(name), bytes));
  }

  static double[] values(Raster raster) {
    return IntStream.range(0, raster.rows() * raster.columns())
        .mapToDouble(i -> raster.value(i / raster.columns(), i % raster.columns()))
        .toArray();
  }

  static List<byte[]> sameGrid() {
    return List.of(
        CLEAN.getBytes(UTF_8),
        CLEAN.getBytes(StandardCharsets.UTF_16),
        CLEAN.getBytes(UTF_16LE),
        ("\ufeffMy hill\r\n\r\n" + CLEAN.replace("\n", "\r\n\r\n")).getBytes(UTF_8),
        CLEAN.toUpperCase(Locale.ROOT).replace('\n', '\r').replace(' ', '\t').getBytes(UTF_8),
        CLEAN.replace('.', ',').replace(' ', ';').getBytes(UTF_8),
        CLEAN.replace("corner 100", "center 105").replace("cellsize", "dy 10\ndx").getBytes(UTF_8),
        CLEAN.replace("-1", "nan").replace(" 3\n4", "\n3\n4").getBytes(UTF_8));
  }

  @ParameterizedTest
  @MethodSource("sameGrid")
  void anAsciiGridReadsHoweverItWasSaved(byte[] bytes) throws IOException {
    Raster raster = read("a.asc", bytes);
    assertThat(values(raster)).containsExactly(1.5, 2, 3, 4, Double.NaN, 6);
    assertThat(raster.frame().corner()).isEqualTo(new Xy(100, 220));
    assertThatThrownBy(() -> raster.value(0, 3)).isInstanceOf(IndexOutOfBoundsException.class);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "4 -1 6|4 -1|line 8: the header promises 2 rows of 3, but this row has 2",
        "4 -1 6|4 -1 6 7|more values",
        "4 -1 6|4 x 6|line 8: \"x\" is not a number",
        "4 -1 6|4,-1,6|not commas",
        "4 -1 6|4 1,000 6|mix decimal points and commas",
        "cellsize 10|cellsize 0|cellsize must be positive",
        "yllcorner 200|''|without yllcorner",
        "nrows 2|nrows 2000000000|outside the limits",
        "nrows 2|nrows 20000000|too short",
      })
  void aBadAsciiGridIsRefused(String good, String bad, String message) {
    assertThatThrownBy(() -> read("a.asc", CLEAN.replace(good, bad).getBytes(UTF_8)))
        .isInstanceOf(MapFormatException.class)
        .hasMessageContainingAll("a.asc", message);
  }

  @Test
  void srtmIsPlacedByItsNameZippedOrNot() throws IOException {
    byte[] bytes =
        ByteBuffer.allocate(2 * 1201 * 1201)
            .putShort((short) 300)
            .putShort(Short.MIN_VALUE)
            .array();
    ByteArrayOutputStream zipped = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(zipped)) {
      zip.putNextEntry(new ZipEntry("tiles/S34W071.hgt"));
      zip.write(bytes);
    }
    for (Raster raster : List.of(read("s34w071.HGT", bytes), read("a.zip", zipped.toByteArray()))) {
      assertThat(values(raster)).startsWith(300, Double.NaN, 0);
      assertThat(raster.frame().center(new Tile(0, 0)).distance(new Xy(-71, -33))).isLessThan(1e-9);
    }
    assertThatThrownBy(() -> read("hill.hgt", bytes)).hasMessageContaining("N42E001");
    assertThatThrownBy(() -> read("N00E000.hgt", new byte[8])).hasMessageContaining("1201");
  }

  /** Two cells, 300 and -5, in a little-endian TIFF whose tags can be replaced. */
  private static byte[] tiff(Map<Integer, Integer> changes, int rasterType) {
    Map<Integer, Integer> tags =
        new TreeMap<>(
            Map.of(256, 2, 257, 1, 258, 16, 259, 1, 262, 1, 273, 8, 277, 1, 279, 4, 339, 2));
    tags.putAll(changes);
    ByteBuffer out = ByteBuffer.allocate(400).order(ByteOrder.LITTLE_ENDIAN);
    out.putInt(0x2A4949).putInt(124).putShort((short) 300).putShort((short) -5);
    DoubleStream.of(30, 30, 0, 0, 0, 0, 500000, 900, 0).forEach(out::putDouble);
    IntStream.of(
            1, 1, 0, 4, 1024, 0, 1, 1, 1025, 0, 1, rasterType, 3072, 0, 1, 32633, 4099, 0, 1, 9002)
        .forEach(key -> out.putShort((short) key));
    out.putShort((short) (tags.size() + 3));
    tags.forEach((tag, value) -> out.putInt(tag | 4 << 16).putInt(1).putInt(value));
    out.putInt(33550 | 12 << 16).putInt(3).putInt(12);
    out.putInt(33922 | 12 << 16).putInt(6).putInt(36);
    return out.putInt(34735 | 3 << 16).putInt(20).putInt(84).array();
  }

  @Test
  void aGeoTiffGivesItsValuesPlaceAndUnit() throws IOException {
    Raster area = read("a.tif", tiff(Map.of(), 1));
    assertThat(values(area)).containsExactly(300, -5);
    assertThat(area.frame().corner()).isEqualTo(new Xy(500000, 900));
    assertThat(read("a.tif", tiff(Map.of(), 2)).frame().corner()).isEqualTo(new Xy(499985, 915));
    assertThat(GeoTerrain.builder().elevation(area).build().map().elevation(0, 0))
        .isEqualTo(300 * 0.3048);
  }

  @ParameterizedTest
  @CsvSource({
    "259, 7, JPEG compression is not supported; convert it with: gdal_translate",
    "259, 50000, block 1 cannot be decoded",
    "259, 34887, block 1 cannot be decoded",
    "277, 3, RGB picture",
    "279, 2, too few values",
    "279, 4000, cut short",
    "257, 2000000000, outside the limits"
  })
  void aTiffThatWouldBeMisreadIsRefused(int tag, int value, String message) {
    assertThatThrownBy(() -> read("a.tif", tiff(Map.of(tag, value), 1)))
        .isInstanceOf(MapFormatException.class)
        .hasMessageContaining(message);
  }
}
