package io.github.orienteering4j.maps.internal.tiff;

import io.github.orienteering4j.maps.internal.raster.CellSource;
import io.github.orienteering4j.maps.internal.raster.Cells;
import io.github.orienteering4j.maps.internal.raster.FolderNames;
import io.github.orienteering4j.maps.internal.raster.RasterFile;
import io.github.orienteering4j.maps.internal.raster.StoredRaster;
import io.github.orienteering4j.maps.internal.raster.Window;
import io.github.orienteering4j.maps.internal.text.BadInput;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Images in which 0 marks a cell that has no data: an alpha band, or a mask inside or beside. */
public final class TiffMasks {
  private static final int SUBFILE_TYPE_TAG = 254;
  private static final int OVERVIEW = 1;
  private static final int MASK = 4;

  private TiffMasks() {}

  /** Whether an image holds values, and is neither an overview nor a mask. */
  static boolean isPage(TiffTags image) {
    return (image.number(SUBFILE_TYPE_TAG, 0) & (OVERVIEW | MASK)) == 0;
  }

  /** The mask of the first image. */
  static Optional<TiffImage> internal(List<TiffTags> images, RasterFile file) {
    return images.stream()
        .skip(1)
        .takeWhile(image -> !isPage(image))
        .filter(image -> (image.number(SUBFILE_TYPE_TAG, 0) & (OVERVIEW | MASK)) == MASK)
        .findFirst()
        .map(tags -> new TiffImage(tags, file));
  }

  /** A raster's numbers with the mask beside its file applied. */
  public static CellSource withSidecar(Path mask, StoredRaster raster, RasterFile file)
      throws IOException {
    try (TiffFile tiff = new TiffFile(mask)) {
      RasterFile maskFile = new RasterFile(mask, new FolderNames());
      if (!maskFile.isTiff()) {
        throw new BadInput("a mask must be a TIFF");
      }
      TiffTags tags = tiff.images().get(0);
      if (new GdalItems(tags).named("INTERNAL_MASK_FLAGS_1").isEmpty()) {
        file.warn(
            mask.getFileName() + " is not applied, because it lacks GDAL's INTERNAL_MASK_FLAGS_1");
        return raster.numbers();
      }
      checkSize(new TiffImage(tags, maskFile), raster.rows(), raster.columns());
      return window -> applySidecar(maskFile, raster, window);
    } catch (BadInput e) {
      throw RasterFile.inSidecar(mask, e);
    }
  }

  private static Cells applySidecar(RasterFile maskFile, StoredRaster raster, Window window)
      throws IOException {
    Cells cells = raster.numbers().read(window);
    try (TiffFile tiff = new TiffFile(maskFile.path())) {
      TiffImage mask = new TiffImage(tiff.images().get(0), maskFile);
      checkSize(mask, raster.rows(), raster.columns());
      apply(mask, 0, window, cells);
      return cells;
    } catch (BadInput e) {
      throw RasterFile.inSidecar(maskFile.path(), e);
    }
  }

  static void checkSize(TiffImage mask, int rows, int columns) {
    if (mask.rows() != rows || mask.columns() != columns) {
      throw new BadInput(
          ("the mask has " + mask.rows() + " rows of " + mask.columns())
              + (", but the raster has " + rows + " of " + columns));
    }
  }

  /** The cells are those of the window. */
  static void apply(TiffImage mask, int band, Window window, Cells cells) {
    mask.read(
        band,
        window,
        0,
        (row, firstColumn, values) -> {
          for (int i = 0; i < values.length; i++) {
            if (!(values[i] > 0)) {
              cells.set(row * cells.columns() + firstColumn + i, Double.NaN);
            }
          }
        });
  }
}
