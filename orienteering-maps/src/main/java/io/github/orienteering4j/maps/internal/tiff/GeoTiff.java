package io.github.orienteering4j.maps.internal.tiff;

import io.github.orienteering4j.maps.internal.geo.Crs;
import io.github.orienteering4j.maps.internal.raster.AuxXml;
import io.github.orienteering4j.maps.internal.raster.CellSource;
import io.github.orienteering4j.maps.internal.raster.Cells;
import io.github.orienteering4j.maps.internal.raster.Metadata;
import io.github.orienteering4j.maps.internal.raster.NoData;
import io.github.orienteering4j.maps.internal.raster.RasterFile;
import io.github.orienteering4j.maps.internal.raster.SampleType;
import io.github.orienteering4j.maps.internal.raster.Scaling;
import io.github.orienteering4j.maps.internal.raster.StoredRaster;
import io.github.orienteering4j.maps.internal.raster.Window;
import io.github.orienteering4j.maps.internal.raster.WorldFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** The first image of a GeoTIFF, or of a plain TIFF that the files beside it place. */
public final class GeoTiff {
  private static final int ORIENTATION_TAG = 274;
  private static final int EXTRA_SAMPLES_TAG = 338;
  private static final int GDAL_NO_DATA_TAG = 42113;
  private static final int MIN_IS_WHITE = 0;

  /** The file is opened again for each window, so that no handle is kept. */
  private record MaskedBand(RasterFile file, double leftOut, boolean hasAlpha)
      implements CellSource {
    @Override
    public Cells read(Window window) throws IOException {
      try (TiffFile tiff = new TiffFile(file.path())) {
        List<TiffTags> images = tiff.images();
        TiffImage image = new TiffImage(images.get(0), file);
        Cells cells = new Cells(window.rows(), window.columns(), image.type().needsDoubles());
        image.read(0, window, leftOut, cells::setRun);
        if (hasAlpha) {
          TiffMasks.apply(image, 1, window, cells);
        }
        TiffMasks.internal(images, file).ifPresent(mask -> TiffMasks.apply(mask, 0, window, cells));
        return cells;
      }
    }
  }

  private final RasterFile file;
  private final List<TiffTags> images;
  private final TiffTags tags;
  private final GdalItems items;

  private GeoTiff(RasterFile file, List<TiffTags> images) {
    this.file = file;
    this.images = images;
    tags = images.get(0);
    items = new GdalItems(tags);
  }

  public static StoredRaster read(RasterFile file, Metadata sidecar) throws IOException {
    try (TiffFile tiff = new TiffFile(file.path())) {
      return new GeoTiff(file, tiff.images()).describe(sidecar);
    } catch (UncheckedIOException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  private StoredRaster describe(Metadata sidecar) throws IOException {
    boolean hasAlpha = checkBands();
    TiffImage image = new TiffImage(tags, file);
    Metadata metadata = metadata(sidecar, image.type());
    warnOfWhatIsNotApplied();
    Optional<TiffImage> mask = TiffMasks.internal(images, file);
    mask.ifPresent(found -> TiffMasks.checkSize(found, image.rows(), image.columns()));
    return new StoredRaster(
        image.rows(),
        image.columns(),
        new MaskedBand(file, metadata.noData().isPresent() ? Double.NaN : 0, hasAlpha),
        image.type(),
        metadata,
        mask.isPresent());
  }

  /** Returns whether an alpha band follows the one band of values. */
  private boolean checkBands() throws IOException {
    long bands = tags.number(TiffImage.BANDS_TAG, 1);
    if (bands <= 1) {
      return false;
    }
    double[] extras = tags.numbers(EXTRA_SAMPLES_TAG);
    boolean endsWithAlpha =
        (extras.length > 0 && extras[extras.length - 1] != 0)
            || items.ofBand((int) bands - 1, "colorinterp").equalsIgnoreCase("Alpha")
            || AuxXml.namesAlpha(file, (int) bands);
    if (bands == 2 && endsWithAlpha) {
      return true;
    }
    throw file.tooManyBands(
        bands >= 3 ? "this is an RGB picture, or" : "the raster", bands, endsWithAlpha);
  }

  private Metadata metadata(Metadata sidecar, SampleType type) throws IOException {
    GeoKeys keys = new GeoKeys(tags);
    TiffPlacement model = new TiffPlacement(tags, keys, file);
    Scaling scaling = Scaling.parse(items.ofBand(0, "scale"), items.ofBand(0, "offset"));
    Metadata own =
        new Metadata(
            "",
            model.placement(),
            Optional.empty(),
            NoData.choose(tags.text(GDAL_NO_DATA_TAG), items.named("NODATA_VALUES"), file),
            scaling,
            Metadata.unitNamed(items.ofBand(0, "unittype"), file));
    Crs crs = keys.crs();
    Metadata ofKeys =
        new Metadata(
            "its georeferencing",
            Optional.empty(),
            Optional.of(new Metadata.Reference(crs, keys.heightUnit()))
                .filter(r -> !crs.equals(Crs.NONE)),
            OptionalDouble.empty(),
            model.heightScaling(),
            crs.equals(Crs.NONE) ? keys.heightUnit() : Double.NaN);
    Metadata all = own.completedBy(ofKeys, file).correctedBy(sidecar).completedBy(sidecar, file);
    all = WorldFile.complete(all, file).completedBy(Metadata.ofPrj(file), file);
    model.checkOtherPlacements(all.placement().isPresent(), type);
    return all;
  }

  private void warnOfWhatIsNotApplied() {
    long orientation = tags.number(ORIENTATION_TAG, 1);
    if (orientation != 1) {
      file.warn(
          "its TIFF Orientation "
              + orientation
              + " is not applied; as in GDAL, rows are taken in the order stored");
    }
    if (tags.number(TiffImage.PHOTOMETRIC_TAG, 1) == MIN_IS_WHITE) {
      file.warn(
          "it is marked MinIsWhite; as in GDAL, its values are taken as stored, not inverted");
    }
    long pages = 1 + images.stream().skip(1).filter(TiffMasks::isPage).count();
    if (pages > 1) {
      file.warn("it holds " + pages + " pages, and only the first is read");
    }
  }
}
