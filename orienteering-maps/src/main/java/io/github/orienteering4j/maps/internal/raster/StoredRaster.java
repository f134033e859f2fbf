package io.github.orienteering4j.maps.internal.raster;

import io.github.orienteering4j.maps.internal.text.BadInput;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;

/**
 * The numbers of a file in the order in which it stores them, and all that is said about them.
 *
 * @param hasOwnMask whether a mask inside the file has been applied, which overrules one beside it
 */
record StoredRaster(Cells cells, SampleType type, Metadata metadata, boolean hasOwnMask) {
  StoredRaster(Cells cells, SampleType type, Metadata metadata) {
    this(cells, type, metadata, false);
  }

  /** Applies the metadata to the cells, in place. */
  RasterData interpret(RasterFile file) throws IOException {
    Placement placement = checkedPlacement(file);
    Optional<Path> mask = file.withSuffix(".msk");
    if (mask.isPresent() && hasOwnMask) {
      file.warn(mask.get().getFileName() + " is not applied, because there is a mask inside");
    } else if (mask.isPresent()) {
      TiffMasks.applySidecar(mask.get(), cells, file);
    }
    metadata.noData().ifPresent(mark -> cells.clearIf(value -> NoData.matches(value, mark, type)));
    cells.flip(placement.down().y() > 0, placement.across().x() < 0);
    file.withExtension(".aux")
        .ifPresent(
            aux ->
                file.warn(
                    aux.getFileName()
                        + " is not read; any coordinate system or no-data value in it is not applied"));
    return new RasterData(
        placement.northUpFrame(metadata.crs(), cells.rows(), cells.columns()),
        cells.scaled(metadata.scaling()),
        metadata.heightUnit(),
        file.warnings());
  }

  private Placement checkedPlacement(RasterFile file) {
    Placement placement =
        metadata
            .placement()
            .orElseThrow(
                () ->
                    new BadInput(
                        "it has no origin and cell size, and no world file beside it gives them"));
    if (!placement.isUsable()) {
      throw new BadInput("its origin or cell size is not a number, or its cells have no area");
    }
    if (placement.isRotated(cells)) {
      throw file.warpable("the grid is rotated", type.resampling());
    }
    return placement;
  }
}
