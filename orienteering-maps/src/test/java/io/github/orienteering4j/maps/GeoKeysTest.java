package io.github.orienteering4j.maps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.orienteering4j.maps.internal.geo.Crs;
import io.github.orienteering4j.maps.internal.geo.Xy;
import io.github.orienteering4j.maps.internal.mosaic.RasterOpener;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Coordinate systems and units of height as GeoTIFF keys give them. */
class GeoKeysTest {
  private static final int DOUBLES = 34736;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"8050, 0.3048", "8052, 0.3048006096", "6130, 0.3048", "5703, 1", "5715, -1"})
  void heightsAreInTheUnitOfTheirVerticalSystem(int vertical, double meters) throws IOException {
    Raster raster = Raster.read(new TiffSketch().keys(1, vertical).write(folder.resolve("a.tif")));
    assertThat(raster.value(0, 1)).isNotZero();
    assertThat(GeoTerrain.builder().elevation(raster).build().map().elevation(0, 1))
        .isCloseTo(raster.value(0, 1) * meters, within(1e-6));
  }

  /** On a sphere, y is the latitude's arc, and x the longitude's arc along the parallel. */
  @Test
  void aSpelledOutProjectionOnASphereIsPlaced() throws IOException {
    double radius = 6371007.181;
    int[][] keys = {
      {1, 1, 0, 7},
      {1024, 0, 1, 1},
      {2057, DOUBLES, 1, 0},
      {2058, DOUBLES, 1, 0},
      {3072, 0, 1, 32767},
      {3075, 0, 1, 24},
      {3076, 0, 1, 9001},
      {3088, DOUBLES, 1, 1}
    };
    Path file =
        new TiffSketch()
            .shorts(34735, Stream.of(keys).flatMapToInt(IntStream::of).toArray())
            .doubles(DOUBLES, radius, 10)
            .write(folder.resolve("a.tif"));
    Xy point = new Xy(radius * Math.toRadians(4) / 2, radius * Math.toRadians(60));
    assertThat(Raster.read(file).frame().crs().to(Crs.WGS84).apply(point).distance(new Xy(14, 60)))
        .isLessThan(1e-8);
  }

  /** The rows are a unit of angles without a size, and a projection's center that is no number. */
  @ParameterizedTest
  @CsvSource({"2, 32767, 10", "1, 9102, NaN"})
  void keysWithoutNumbersLeaveTheSystemUnknown(int model, int angularUnit, double center)
      throws IOException {
    int[][] keys = {
      {1, 1, 0, 6},
      {1024, 0, 1, model},
      {2050, 0, 1, 6326},
      {2054, 0, 1, angularUnit},
      {3075, 0, 1, 24},
      {3076, 0, 1, 9001},
      {3088, DOUBLES, 1, 0}
    };
    Path file =
        new TiffSketch()
            .shorts(34735, Stream.of(keys).flatMapToInt(IntStream::of).toArray())
            .doubles(DOUBLES, center)
            .write(folder.resolve("a.tif"));
    assertThat(RasterOpener.read(file).frame().crs().text()).contains("is not supported");
  }
}
