package io.github.orienteering4j.maps.internal.tiff;

import io.github.orienteering4j.maps.internal.geo.Xy;
import io.github.orienteering4j.maps.internal.raster.Placement;
import io.github.orienteering4j.maps.internal.raster.RasterFile;
import io.github.orienteering4j.maps.internal.raster.SampleType;
import io.github.orienteering4j.maps.internal.raster.Scaling;
import io.github.orienteering4j.maps.internal.text.Numbers;
import java.util.Optional;

/** What the model tags of a GeoTIFF say: the origin, the cell size and the scale of heights. */
final class TiffPlacement {
  private static final int PIXEL_SCALE_TAG = 33550;
  private static final int TIE_POINT_TAG = 33922;
  private static final int TRANSFORMATION_TAG = 34264;

  private static final int RPC_TAG = 50844;
  private static final int TIE_POINT_NUMBERS = 6;

  private final TiffTags tags;
  private final GeoKeys keys;
  private final RasterFile file;
  private final double[] scale;
  private final double[] tie;
  private final double[] matrix;

  TiffPlacement(TiffTags tags, GeoKeys keys, RasterFile file) {
    this.tags = tags;
    this.keys = keys;
    this.file = file;
    scale = tags.numbers(PIXEL_SCALE_TAG);
    tie = tags.numbers(TIE_POINT_TAG);
    matrix = tags.numbers(TRANSFORMATION_TAG);
  }

  Optional<Placement> placement() {
    return stated()
        .map(placement -> keys.isPixelPoint() ? placement.centeredOnCorner() : placement);
  }

  private Optional<Placement> stated() {
    if (scale.length >= 2 && scale[0] != 0 && scale[1] != 0 && tie.length >= TIE_POINT_NUMBERS) {
      if (scale[1] < 0) {
        file.warn(
            "its cell height is negative; as in GDAL, the first row is still the northernmost");
      }
      double height = Math.abs(scale[1]);
      Xy corner = new Xy(tie[3] - tie[0] * scale[0], tie[4] + tie[1] * height);
      return Optional.of(Placement.northUp(corner, scale[0], height));
    }
    return matrix.length < 8
        ? Optional.empty()
        : Optional.of(
            new Placement(
                new Xy(matrix[3], matrix[7]),
                new Xy(matrix[0], matrix[4]),
                new Xy(matrix[1], matrix[5])));
  }

  /** GDAL applies the Z terms only in a GeoTIFF 1.1 that has a vertical coordinate system. */
  Scaling heightScaling() {
    Scaling stated = Scaling.NONE;
    if (scale.length >= 3 && tie.length >= TIE_POINT_NUMBERS) {
      // A Z scale of 0 is the usual way to state none.
      double factor = scale[2] == 0 ? 1 : scale[2];
      stated = new Scaling(factor, tie[5] - tie[2] * factor);
      if (keys.hasVerticalCrs() && keys.minorVersion() >= 1 && scale[2] != 0) {
        return Scaling.parse(Numbers.format(stated.scale()), Numbers.format(stated.offset()));
      }
    } else if (matrix.length >= 12) {
      stated = new Scaling(matrix[10] == 0 ? 1 : matrix[10], matrix[11]);
    }
    if (stated.changesValues()) {
      file.warn(
          "its Z "
              + stated.describe()
              + " are not applied, because GDAL applies them only from the pixel scale of a GeoTIFF 1.1 with a vertical coordinate system");
    }
    return Scaling.NONE;
  }

  /** Refuses a raster that has no grid but could be warped to one, and warns if it has both. */
  void checkOtherPlacements(boolean hasGrid, SampleType type) {
    boolean hasPoints = tie.length >= 3 * TIE_POINT_NUMBERS;
    boolean hasRpc =
        tags.has(RPC_TAG)
            || file.withExtension(".rpb").or(() -> file.withExtension("_rpc.txt")).isPresent();
    if (hasPoints || hasRpc) {
      String means =
          hasPoints ? "ground control points" : "rational polynomial coefficients (RPCs)";
      if (!hasGrid) {
        throw file.warpable("the raster is placed by " + means, type.resampling());
      }
      file.warn("its " + means + " are not applied; it is placed by its origin and cell size");
    }
    if (!hasGrid && file.withExtension(".tab").isPresent()) {
      throw file.warpable("the raster is placed by a MapInfo .tab file", type.resampling());
    }
  }
}
