package io.github.orienteering4j.maps;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.orienteering4j.maps.internal.geo.Xy;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Esri's binary grids, gridded XYZ and compressed text, each with the same six cells. */
class GridFormatsTest {
  private static final String XYZ = "105 215 1.5\n115 215 2\n125 215 -3\n105 205 4\n125 205 6\n";
  private static final String HEADER =
      "ncols 3\nnrows 2\nxllcorner 100\nyllcorner 200\ncellsize 10\nNODATA_value -1\n";

  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private Path gzip(String name, String text) throws IOException {
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(folder.resolve(name)))) {
      out.write(text.getBytes(UTF_8));
    }
    return folder.resolve(name);
  }

  private static void assertSixCells(Path file, double first) throws IOException {
    Raster raster = Raster.read(file);
    assertThat(RasterTest.values(raster)).containsExactly(first, 2, -3, 4, Double.NaN, 6);
    assertThat(raster.frame().corner()).isEqualTo(new Xy(100, 220));
    assertThat(raster.frame().world(3, 2)).isEqualTo(new Xy(130, 200));
    assertThat(raster.named().data().warnings()).isEmpty();
  }

  @Test
  void aFltHoldsFloats() throws IOException {
    byte[] bytes = new byte[24];
    ByteBuffer.wrap(bytes)
        .order(ByteOrder.LITTLE_ENDIAN)
        .asFloatBuffer()
        .put(new float[] {1.5f, 2, -3, 4, -1, 6});
    Path file = Files.write(folder.resolve("a.flt"), bytes);
    assertThatThrownBy(() -> Raster.read(file)).hasMessageContaining(".hdr");
    write("a.HDR", HEADER + "byteorder LSBFIRST\n");
    assertSixCells(file, 1.5);
    Files.write(file, Arrays.copyOf(bytes, 23));
    assertThatThrownBy(() -> Raster.read(file)).hasMessageContaining("too short");
  }

  @Test
  void aBilMayHavePaddingAndIsPlacedByACellsCenter() throws IOException {
    byte[] bytes = new byte[18];
    ByteBuffer.wrap(bytes).asShortBuffer().put(new short[] {99, 1, 2, -3, 99, 4, -1, 6, 99});
    write(
        "a.hdr",
        "BYTEORDER M\nNROWS 2\nNCOLS 3\nNBITS 16\nSKIPBYTES 2\nTOTALROWBYTES 8\nNODATA -1\nULXMAP 105\nULYMAP 215\nXDIM 10\nYDIM 10\n");
    assertSixCells(Files.write(folder.resolve("a.bil"), bytes), 1);
  }

  @Test
  void gzippedTextIsReadWithThePrjBesideIt() throws IOException {
    Path file = gzip("a.asc.gz", HEADER + "1.5 2 -3\n4 -1 6\n");
    write("a.prj", "EPSG:32633");
    assertSixCells(file, 1.5);
    assertThat(Raster.read(file).frame().crs().isKnown()).isTrue();
    assertSixCells(gzip("a.xyz.gz", XYZ), 1.5);
    Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 40));
    assertThatThrownBy(() -> Raster.read(file)).hasMessageContaining("cut short");
  }

  @ParameterizedTest
  @ValueSource(strings = {" ", "\t", ",", ", ", ";", "   ", "|"})
  void xyzMayHaveAnySeparatorAndAHeader(String separator) throws IOException {
    assertSixCells(write("a.xyz", XYZ.replace(" ", separator)), 1.5);
    assertSixCells(write("a.csv", ("X Y Z\n" + XYZ).replace(" ", separator)), 1.5);
  }

  @Test
  void xyzMayHaveItsLinesAndColumnsInAnyOrder() throws IOException {
    assertSixCells(
        write(
            "a.txt",
            "id;Northing (m);Easting (m);Height\n1;205;125;6\n2;215;105;1,5\n3;205;105;4\n4;215;125;-3\n5;215;115;2\n6;205;115;\n"),
        1.5);
  }

  @Test
  void xyzWithRoundedCoordinatesAndAMissingColumnIsStillAGrid() throws IOException {
    Raster raster = Raster.read(write("a.xyz", "0 0 1\n0.333 0 2\n1 0 -9999\n0 1 4\n1 1 5\n"));
    assertThat(raster.frame().across().x()).isCloseTo(1.0 / 3, within(1e-12));
    assertThat(RasterTest.values(raster))
        .containsExactly(4, Double.NaN, Double.NaN, 5, 1, 2, Double.NaN, Double.NaN);
    assertThat(raster.named().data().warnings()).singleElement().asString().contains("-9999");
  }

  @ParameterizedTest
  @CsvSource({
    "119 205 5, not on a regular grid", "115.01 205 5, not on a regular grid",
        "105 215 9, line 6: an earlier line gives this point another value",
    "115 205, line 6: a point needs 3 fields", "115 205 high, line 6: z must be a number",
        "'115 205 1,234', mix decimal points and commas"
  })
  void badXyzIsRefused(String line, String message) {
    assertThatThrownBy(() -> Raster.read(write("a.xyz", XYZ + line)))
        .isInstanceOf(MapFormatException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aSpoiledFirstPointIsNotSilentlyATitle() throws IOException {
    String spoiled = "#REF! 205 5\n" + XYZ;
    assertThat(Raster.read(write("a.xyz", spoiled)).named().data().warnings())
        .singleElement()
        .asString()
        .contains("line 1");
    assertThatThrownBy(() -> Raster.read(write("a.xyz", "x y z\n" + spoiled)))
        .hasMessageContaining("line 2: x must be a number");
  }
}
