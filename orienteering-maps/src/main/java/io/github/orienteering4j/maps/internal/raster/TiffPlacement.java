package io.github.orienteering4j.maps.internal.raster;

import io.github.orienteering4j.maps.internal.geo.GridFrame;
import io.github.orienteering4j.maps.internal.geo.Xy;
import java.nio.file.Path;

/** The origin and cell size of a GeoTIFF. */
final class TiffPlacement {
  private static final int PIXEL_SCALE_TAG = 33550;
  private static final int TIE_POINT_TAG = 33922;
  private static final int TRANSFORMATION_TAG = 34264;

  private TiffPlacement() {}

  static GridFrame frame(TiffTags tags, GeoKeys keys, int rows, int columns, Path file) {
    double[] scale = tags.numbers(PIXEL_SCALE_TAG);
    double[] tie = tags.numbers(TIE_POINT_TAG);
    double[] matrix = tags.numbers(TRANSFORMATION_TAG);
    if (scale.length >= 2 && tie.length >= 6) {
      matrix =
          new double[] {
            scale[0], 0, 0, tie[3] - tie[0] * scale[0], 0, -scale[1], 0, tie[4] + tie[1] * scale[1]
          };
    }
    if (matrix.length < 8) {
      throw RasterData.convertible(
          "the TIFF has no origin and cell size inside it (a world file is not read)",
          "gdalwarp",
          file);
    }
    if (matrix[1] != 0 || matrix[4] != 0 || !(matrix[0] > 0 && matrix[5] < 0)) {
      throw RasterData.convertible("the grid is rotated or flipped", "gdalwarp -r bilinear", file);
    }
    double shift = keys.isPixelPoint() ? 0.5 : 0;
    Xy corner = new Xy(matrix[3] - shift * matrix[0], matrix[7] - shift * matrix[5]);
    return GridFrame.of(keys.crs(), rows, columns, corner, matrix[0], -matrix[5]);
  }
}
