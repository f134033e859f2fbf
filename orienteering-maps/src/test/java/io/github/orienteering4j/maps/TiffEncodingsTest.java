package io.github.orienteering4j.maps;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.zip.DeflaterOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The files were encoded by GDAL 3.6, from 20 rows of 24 multiples of {@link #ramp}. */
class TiffEncodingsTest {
  @TempDir Path folder;

  private static int ramp(int cell) {
    int row = cell / 24;
    int column = cell % 24;
    return 3 * row + 2 * column + row * column % 5;
  }

  private static boolean isGap(int cell) {
    return (cell / 24 < 16 && cell % 24 < 16) || cell == 18 * 24 + 20;
  }

  private Path copy(String name) throws IOException {
    try (InputStream in =
        requireNonNull(TiffEncodingsTest.class.getResourceAsStream("tiff/" + name))) {
      return Files.write(folder.resolve(name), in.readAllBytes());
    }
  }

  private static double[] values(Path file) throws IOException {
    return RasterTest.values(Raster.read(file));
  }

  private double[] values(TiffSketch sketch) throws IOException {
    return values(sketch.write(folder.resolve("a.tif")));
  }

  @ParameterizedTest
  @CsvSource({
    "zstd-float, 0.25, -7, 0", "lzw-big-endian, 100, -700, 0", "lzw-long, 1234567.125, 0, 0",
        "packbits, 1, 0, 0", "lerc-byte, 1, 0, 0",
    "lerc-short, 100, -700, 0", "lerc-double, 0.25, -7, 0", "lerc-rounded, 1.013, 0, 0.0101",
        "eleven-bits, 16, 0, 0", "half-float, 0.25, -7, 0"
  })
  void everyEncodingGivesItsValues(String name, double factor, double offset, double error)
      throws IOException {
    double[] expected =
        IntStream.range(0, 480).mapToDouble(i -> ramp(i) * factor + offset).toArray();
    assertThat(values(copy(name + ".tif"))).containsExactly(expected, within(error));
  }

  @ParameterizedTest
  @ValueSource(strings = {"lerc", "lerc-alpha", "alpha", "alpha-plane", "sparse", "mask", "msk"})
  void everyWayToMarkGapsGivesNoData(String way) throws IOException {
    copy("gaps-msk.tif.msk");
    assertThat(values(copy("gaps-" + way + ".tif")))
        .containsExactly(
            IntStream.range(0, 480).mapToDouble(i -> isGap(i) ? Double.NaN : ramp(i)).toArray());
  }

  @Test
  void aMaskOfAnotherSizeIsRefused() throws IOException {
    Files.move(copy("gaps-msk.tif.msk"), folder.resolve("a.tif.MSK"));
    assertThatThrownBy(() -> values(new TiffSketch()))
        .hasMessageContainingAll("a.tif.MSK", "20 rows of 24");
  }

  @Test
  void singleBitsAreReadInEitherOrderAndAsAFax() throws IOException {
    TiffSketch bits = new TiffSketch().shorts(258, 1);
    assertThat(values(bits.strip((byte) 0x80, (byte) 0x40))).containsExactly(1, 0, 0, 1);
    assertThat(values(bits.shorts(266, 2).strip((byte) 2, (byte) 3))).containsExactly(0, 1, 1, 1);
    assertThat(values(copy("fax.tif")))
        .containsExactly(IntStream.range(0, 480).mapToDouble(i -> ramp(i) % 2).toArray());
  }

  @Test
  void aBlockThatIsLeftOutIsZeroUnlessThereIsANoDataValue() throws IOException {
    assertThat(values(new TiffSketch().strip())).containsExactly(0, 0, 0, 0);
    assertThat(values(new TiffSketch().strip().text(42113, "9")))
        .containsExactly(Double.NaN, Double.NaN, Double.NaN, Double.NaN);
  }

  @Test
  void earlyLzwHasItsLowestBitFirst() throws IOException {
    // The 9-bit codes for clear, 7, the string 7 7 that is being defined, 5 and the end.
    long codes = 256L | 7L << 9 | 258L << 18 | 5L << 27 | 257L << 36;
    byte[] strip = ByteBuffer.allocate(8).order(ByteOrder.LITTLE_ENDIAN).putLong(codes).array();
    assertThat(values(new TiffSketch().shorts(259, 5).strip(strip))).containsExactly(7, 7, 7, 5);
  }

  @Test
  void aFileThatCompressesWellIsNotDamaged() throws IOException {
    byte[] plain = new byte[2000 * 2000];
    plain[plain.length - 1] = 2;
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new DeflaterOutputStream(packed)) {
      out.write(plain);
    }
    assertThat(packed.size()).isLessThan(plain.length / 1000);
    TiffSketch sketch = new TiffSketch().shorts(256, 2000).shorts(257, 2000).shorts(259, 8);
    Raster raster = Raster.read(sketch.strip(packed.toByteArray()).write(folder.resolve("a.tif")));
    assertThat(raster.value(1999, 1999)).isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"lerc-byte.tif", "lerc-short.tif", "eleven-bits.tif", "gaps-mask.tif"})
  void damageIsReported(String name) throws IOException {
    Path file = copy(name);
    byte[] bytes = Files.readAllBytes(file);
    bytes[bytes.length - 9] ^= 0x10;
    assertThatThrownBy(() -> values(Files.write(file, bytes))).hasMessageContaining("damaged");
    assertThatThrownBy(() -> values(Files.write(file, Arrays.copyOf(bytes, bytes.length - 20))))
        .hasMessageContaining("cut short");
  }
}
