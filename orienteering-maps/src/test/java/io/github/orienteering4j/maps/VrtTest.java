package io.github.orienteering4j.maps;

import static io.github.orienteering4j.maps.MosaicTest.drawn;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.orienteering4j.maps.internal.mosaic.RasterOpener;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VrtTest {
  @TempDir Path folder;

  @BeforeEach
  void writeASourceWithoutAPlace() throws IOException {
    new TiffSketch()
        .without(TiffSketch.TIE_POINTS)
        .without(TiffSketch.PIXEL_SCALE)
        .write(folder.resolve("a.tif"));
  }

  private Path vrt(String name, String type, String band) throws IOException {
    return Files.writeString(
        folder.resolve(name),
        "<VRTDataset rasterXSize='4' rasterYSize='2'><SRS>EPSG:32633</SRS>"
            + "<GeoTransform>500000,10,0,900,0,-10</GeoTransform>"
            + ("<VRTRasterBand dataType='" + type + "'>" + band + "</VRTRasterBand></VRTDataset>"));
  }

  private static String source(String file, String more) {
    return "<ComplexSource><SourceFilename relativeToVRT='1'>"
        + (file + "</SourceFilename>" + more + "</ComplexSource>");
  }

  private static String at(int column, int width) {
    return "<SrcRect xOff='0' yOff='0' xSize='2' ySize='2'/>"
        + ("<DstRect xOff='" + column + "' yOff='0' xSize='" + width + "' ySize='2'/>");
  }

  private String read(String type, String band) throws IOException {
    return drawn(Raster.read(vrt("a.vrt", type, band)));
  }

  private void assertRefused(String band, String words) throws IOException {
    Path file = vrt("a.vrt", "Byte", band);
    assertThatThrownBy(() -> Raster.open(file))
        .isInstanceOf(MapFormatException.class)
        .hasMessageContainingAll(".vrt: ", words);
  }

  @Test
  void paintsSourcesInOrder() throws IOException {
    String under = source("a.tif", at(0, 2));
    assertThat(read("Byte", under + source("a.tif", at(1, 2) + "<NODATA>3</NODATA>")))
        .isEqualTo("1 1 2 - / 3 4 4 -");
    assertThat(read("Byte", "<NoDataValue>3</NoDataValue>" + under + source("a.tif", at(1, 2))))
        .isEqualTo("1 1 2 - / - - 4 -");
    assertThat(read("Byte", source("a.tif", at(-1, 2)))).isEqualTo("2 - - - / 4 - - -");
    assertThat(read("Byte", source("a.tif", at(0, 4)))).isEqualTo("1 1 2 2 / 3 3 4 4");
  }

  @Test
  void scalesTheSourceThenRoundsThenScalesTheBand() throws IOException {
    String scaled =
        source("a.tif", at(0, 2) + "<ScaleOffset>-100</ScaleOffset><ScaleRatio>90.3</ScaleRatio>");
    assertThat(read("Byte", "<Scale>2</Scale><Offset>1</Offset>" + scaled))
        .isEqualTo("1 163 - - / 343 511 - -");
  }

  @Test
  void keepsTheUnitOfItsSources() throws IOException {
    new TiffSketch().item("unittype", "ft").write(folder.resolve("feet.tif"));
    Raster raster = Raster.open(vrt("a.vrt", "Byte", source("feet.tif", "")));
    assertThat(raster.named().data().heightUnit()).isEqualTo(0.3048);
  }

  @Test
  void readsAndListsNestedFiles() throws IOException {
    Path inner = vrt("inner.vrt", "Byte", source("a.tif", at(2, 2)));
    assertThat(read("Byte", source("inner.vrt", ""))).isEqualTo("- - 1 2 / - - 3 4");
    assertThat(RasterOpener.files(List.of(folder.resolve("a.vrt"))))
        .contains(inner, folder.resolve("a.tif"));
    assertThat(RasterOpener.files(List.of(folder))).contains(folder.resolve("a.tif"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "https://example.invalid/a.tif",
        "/vsizip/a.zip/a.tif",
        "\\\\example.invalid\\share\\a.tif",
        "//example.invalid/share/a.tif",
        "NETCDF:a.nc:z"
      })
  void refusesWhatIsNotALocalFile(String name) throws IOException {
    assertRefused(source(name, ""), "is not a local file");
  }

  @Test
  void refusesByNameWhatItDoesNotApply() throws IOException {
    assertRefused(source("a.tif", "<LUT>0:1</LUT>"), "<LUT> is not supported; convert it with");
    assertRefused("<KernelFilteredSource/>", "<KernelFilteredSource>");
    assertRefused("<PixelFunctionType>sum</PixelFunctionType>", "<PixelFunctionType>");
    assertRefused(source("a.tif", "<SourceBand>2</SourceBand>"), "<SourceBand>");
    assertRefused("</VRTRasterBand><VRTRasterBand>", "2 bands");
    assertRefused(source("a.tif", "") + "<MaskBand/>", "<MaskBand>");
    assertRefused(source("b.tif", ""), "b.tif is missing");
    String cubic = "<ComplexSource resampling='cubic'>";
    assertRefused(source("a.tif", at(0, 4)).replace("<ComplexSource>", cubic), "cubic");
    assertThat(read("Byte", source("a.tif", at(0, 2)).replace("<ComplexSource>", cubic)))
        .isEqualTo("1 2 - - / 3 4 - -");
  }

  @Test
  void limitsLoopsDepthAndFanOut() throws IOException {
    assertRefused(source("./a.vrt", ""), "among its own sources");
    for (int i = 1; i <= 9; i++) {
      String inner = i == 1 ? "a.tif" : (i - 1) + ".vrt";
      vrt(i + ".vrt", "Byte", source(inner, "").repeat(10));
    }
    assertRefused(source("9.vrt", ""), "more than 8 nested");
    assertRefused(source("6.vrt", ""), "100,000 source files");
  }
}
