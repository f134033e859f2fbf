package io.github.orienteering4j.maps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.orienteering4j.maps.internal.geo.Crs;
import io.github.orienteering4j.maps.internal.geo.GridFrame;
import io.github.orienteering4j.maps.internal.geo.Xy;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a file, or a file beside it, says about values and places. */
class RasterMetadataTest {
  private static final String GRID =
      "ncols 2\nnrows 2\nxllcorner 0\nyllcorner 0\ncellsize 10\n1 2\n3 4\n";

  private final TiffSketch tiff = new TiffSketch();

  @TempDir Path folder;

  private Raster read() throws IOException {
    return Raster.read(tiff.write(folder.resolve("a.tif")));
  }

  private double[] values() throws IOException {
    return RasterTest.values(read());
  }

  private String warnings() throws IOException {
    return String.join("\n", read().named().data().warnings());
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private void aux(String name, String ofRaster, String ofBand) throws IOException {
    write(
        name + ".aux.xml",
        "<PAMDataset>"
            + ofRaster
            + "<PAMRasterBand band=\"1\">"
            + ofBand
            + "</PAMRasterBand></PAMDataset>");
  }

  /** The longitude of the first cell's corner, which lies on the central meridian of its zone. */
  private double longitude() throws IOException {
    GridFrame frame = read().frame();
    return frame.crs().to(Crs.WGS84).apply(frame.corner()).x();
  }

  @Test
  void theZScaleCountsOnlyWithAVerticalSystem() throws IOException {
    tiff.doubles(TiffSketch.PIXEL_SCALE, 10, 10, 0.5)
        .doubles(TiffSketch.TIE_POINTS, 0, 0, 2, 500000, 900, 100)
        .keys(1, 5703);
    assertThat(values()).containsExactly(99.5, 100, 100.5, 101);
    assertThat(warnings()).isEmpty();
    for (int[] keys : new int[][] {{1, 0}, {0, 5703}}) {
      tiff.keys(keys[0], keys[1]);
      assertThat(values()).containsExactly(1, 2, 3, 4);
      assertThat(warnings()).contains("Z scale 0.5 and offset 99 are not applied");
    }
  }

  @Test
  void anAuxXmlDescribesTheValuesOfAnyFormat() throws IOException {
    write("a.asc", GRID);
    write("a.xyz", "0 1 1\n1 1 2\n0 0 3\n1 0 4\n");
    write("a.hdr", "nrows 2\nncols 2\nulxmap 0\nulymap 0\nxdim 1\nydim 1\n");
    write("a.bil", "\1\2\3\4");
    tiff.write(folder.resolve("a.tif"));
    for (String name : List.of("a.tif", "a.asc", "a.xyz", "a.bil")) {
      aux(
          name,
          "<SRS>EPSG:32633</SRS>",
          "<NoDataValue>2.0E+00</NoDataValue><Scale>0.5</Scale><Offset>10</Offset><UnitType>ft</UnitType>");
      Raster raster = Raster.read(folder.resolve(name));
      assertThat(RasterTest.values(raster)).as(name).containsExactly(10.5, Double.NaN, 11.5, 12);
      assertThat(raster.named().data().heightUnit()).isEqualTo(0.3048);
      assertThat(raster.frame().crs().isKnown()).isTrue();
      assertThat(raster.named().data().warnings()).isEmpty();
    }
  }

  @Test
  void anAuxXmlCorrectsAGeoTiffsPlaceAndNoDataButNotItsScale() throws IOException {
    tiff.keys(1, 0).text(42113, "1").item("scale", "2");
    aux(
        "a.tif",
        "<SRS>EPSG:32632</SRS><GeoTransform>500000, 5, 0, 70, 0, -5</GeoTransform>",
        "<NoDataValue>4</NoDataValue><Scale>7</Scale>");
    assertThat(values()).containsExactly(2, 4, 6, Double.NaN);
    assertThat(read().frame().world(2, 2)).isEqualTo(new Xy(500010, 60));
    assertThat(longitude()).isCloseTo(9, within(1e-9));
    assertThat(warnings()).contains("a.tif.aux.xml states another scale 7");
  }

  @Test
  void anAsciiGridKeepsItsOwnPlace() throws IOException {
    aux("a.asc", "<GeoTransform>7, 5, 0, 70, 0, -5</GeoTransform>", "");
    Raster raster = Raster.read(write("a.asc", GRID));
    assertThat(raster.frame().corner()).isEqualTo(new Xy(0, 20));
    assertThat(raster.named().data().warnings())
        .singleElement()
        .asString()
        .contains("another origin");
  }

  @Test
  void esrisSystemAndNoDataValuesAreRead() throws IOException {
    aux(
        "a.tif",
        "<Metadata domain=\"xml:ESRI\"><GeodataXform><SpatialReference><WKT>EPSG:32631</WKT></SpatialReference></GeodataXform></Metadata><Metadata><MDI key=\"NODATA_VALUES\">3</MDI></Metadata>",
        "");
    assertThat(longitude()).isCloseTo(3, within(1e-9));
    assertThat(values()).containsExactly(1, 2, Double.NaN, 4);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "''|<Scale>tenth</Scale>|scale of the values must be a number",
        "''|<Scale>0</Scale>|scale of the values is 0",
        "''|<NoDataValue>sea</NoDataValue>|no-data value must be a number",
        "<GeoTransform>1, 2</GeoTransform>|''|six numbers",
        "<GCPList><GCP/></GCPList>|''|ground control points; convert it with: gdalwarp",
        "<SRS dataAxisToSRSAxisMapping=\"1,2\">GEOGCS[AXIS[\"a\",NORTH],AXIS[\"b\",EAST]]</SRS>|''|swaps",
        "<SRS>|''|not well-formed"
      })
  void anAuxXmlThatCannotBeAppliedIsRefused(String ofRaster, String ofBand, String message)
      throws IOException {
    aux("a.tif", ofRaster, ofBand);
    assertThatThrownBy(this::read).hasMessageContainingAll("a.tif.aux.xml", message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.tfw", "a.TFW", "a.tifw", "A.Wld"})
  void aWorldFileNamesTheCenterOfTheFirstCell(String name) throws IOException {
    tiff.without(TiffSketch.TIE_POINTS);
    assertThatThrownBy(this::read).hasMessageContaining("no world file");
    write(name, "4\r\n0\r\n0\r\n-3,0\r\n500002\r\n98.5\r\n");
    write("a.prj", "EPSG:32633");
    assertThat(read().frame().world(2, 2)).isEqualTo(new Xy(500008, 94));
    assertThat(longitude()).isCloseTo(15, within(1e-9));
  }

  @Test
  void aWorldFileOrPrjDoesNotOverruleAGeoTiff() throws IOException {
    tiff.keys(1, 0);
    write("a.tfw", "10\n0\n0\n-10\n500005\n895\n");
    write("a.prj", "+proj=utm +zone=33 +datum=WGS84");
    assertThat(warnings()).isEmpty();
    write("a.tfw", "10\n0\n0\n-10\n5\n895\n");
    write("a.prj", "EPSG:32632");
    assertThat(longitude()).isCloseTo(15, within(1e-9));
    assertThat(warnings())
        .contains("a.tfw states another origin", "a.prj states another coordinate system");
  }

  @Test
  void aFlippedGridIsTurnedNorthUp() throws IOException {
    aux("a.tif", "<GeoTransform>20, -10, 0, 0, 0, 10</GeoTransform>", "");
    assertThat(values()).containsExactly(4, 3, 2, 1);
    assertThat(read().frame().corner()).isEqualTo(new Xy(0, 20));
  }

  @Test
  void whatIsNotAppliedIsNamed() throws IOException {
    tiff.shorts(274, 4).shorts(262, 0).item("unittype", "cubit").doubles(50844, 0).pages(2);
    assertThat(values()).containsExactly(1, 2, 3, 4);
    assertThat(warnings()).contains("Orientation 4", "MinIsWhite", "\"cubit\"", "RPCs", "2 pages");
  }

  @Test
  void controlPointsAloneAreRefused() {
    tiff.without(TiffSketch.PIXEL_SCALE).doubles(TiffSketch.TIE_POINTS, new double[18]);
    assertThatThrownBy(this::read).hasMessageContaining("ground control points");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aSuggestedCommandQuotesTheFilesName() throws IOException {
    Path file = tiff.shorts(259, 7).write(folder.resolve("it's  $5.tif"));
    assertThatThrownBy(() -> Raster.read(file))
        .hasMessageEndingWith("'" + folder + "/it'\\''s '' $5.tif' converted.tif");
  }
}
