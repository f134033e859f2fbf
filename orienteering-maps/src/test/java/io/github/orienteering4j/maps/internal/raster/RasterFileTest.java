package io.github.orienteering4j.maps.internal.raster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.orienteering4j.maps.internal.mosaic.RasterOpener;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RasterFileTest {
  private static final String GRID =
      "ncols 2\nnrows 1\nxllcorner 0\nyllcorner 0\ncellsize 1\n7 8\n";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16", "UTF-16LE", "UTF-32BE"})
  void gzippedTextMayHaveAnyEncoding(String form) throws IOException {
    Path file = folder.resolve("a.asc.gz");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
      out.write(GRID.getBytes(Charset.forName(form)));
    }
    assertThat(RasterOpener.read(file).cells().get(0, 1)).isEqualTo(8);
  }

  @Test
  void aGridAndItsPrjAreReadFromAnotherFileSystem() throws IOException {
    try (FileSystem zip =
        FileSystems.newFileSystem(folder.resolve("a.zip"), Map.of("create", "true"))) {
      Files.writeString(zip.getPath("a.PRJ"), "EPSG:32633");
      RasterData raster = RasterOpener.read(Files.writeString(zip.getPath("a.asc"), GRID));
      assertThat(raster.cells().get(0, 1)).isEqualTo(8);
      assertThat(raster.frame().crs().text()).isEqualTo("EPSG:32633");
    }
  }

  @Test
  void listsOfTagsThatShareTheirBytesAreRefused() throws IOException {
    short tags = 10;
    ByteBuffer tiff = ByteBuffer.allocate(150).put(new byte[] {'M', 'M', 0, '*'}).putInt(8);
    // The second list starts within the first.
    tiff.putShort(8, tags).putInt(10 + 12 * tags, 20).putShort(20, tags);
    Path file = Files.write(folder.resolve("a.tif"), tiff.array());
    assertThatThrownBy(() -> RasterOpener.read(file)).hasMessageContaining("lists of tags overlap");
  }
}
