package io.github.orienteering4j.maps.internal.raster;

import io.github.orienteering4j.maps.internal.text.BadInput;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Images in which 0 marks a cell that has no data: an alpha band, or a mask inside or beside. */
final class TiffMasks {
  private static final int SUBFILE_TYPE_TAG = 254;
  private static final int OVERVIEW = 1;
  private static final int MASK = 4;

  private TiffMasks() {}

  /** Whether an image holds values, and is neither an overview nor a mask. */
  static boolean isPage(TiffTags image) {
    return (image.number(SUBFILE_TYPE_TAG, 0) & (OVERVIEW | MASK)) == 0;
  }

  /** Applies the mask of the first image, and returns whether there is one. */
  static boolean applyInternal(List<TiffTags> images, Cells cells, RasterFile file) {
    Optional<TiffTags> mask =
        images.stream()
            .skip(1)
            .takeWhile(image -> !isPage(image))
            .filter(image -> (image.number(SUBFILE_TYPE_TAG, 0) & (OVERVIEW | MASK)) == MASK)
            .findFirst();
    mask.ifPresent(tags -> apply(new TiffImage(tags, file), 0, cells));
    return mask.isPresent();
  }

  static void applySidecar(Path mask, Cells cells, RasterFile file) throws IOException {
    try (TiffFile tiff = new TiffFile(mask)) {
      RasterFile maskFile = new RasterFile(mask);
      if (!maskFile.isTiff()) {
        throw new BadInput("a mask must be a TIFF");
      }
      TiffTags tags = tiff.images().get(0);
      if (new GdalItems(tags).named("INTERNAL_MASK_FLAGS_1").isEmpty()) {
        file.warn(
            mask.getFileName() + " is not applied, because it lacks GDAL's INTERNAL_MASK_FLAGS_1");
      } else {
        apply(new TiffImage(tags, maskFile), 0, cells);
      }
    } catch (BadInput e) {
      throw RasterFile.inSidecar(mask, e);
    }
  }

  static void apply(TiffImage mask, int band, Cells cells) {
    if (mask.rows() != cells.rows() || mask.columns() != cells.columns()) {
      throw new BadInput(
          "the mask has "
              + mask.rows()
              + " rows of "
              + mask.columns()
              + ", but the raster has "
              + cells.rows()
              + " of "
              + cells.columns());
    }
    mask.read(
        band,
        0,
        (row, firstColumn, values, count) -> {
          for (int i = 0; i < count; i++) {
            if (!(values[i] > 0)) {
              cells.set(row * cells.columns() + firstColumn + i, Double.NaN);
            }
          }
        });
  }
}
