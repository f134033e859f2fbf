package io.github.orienteering4j.maps.internal.raster;

import io.github.orienteering4j.maps.internal.text.BadInput;
import java.io.IOException;

/**
 * The numbers of a file in the order in which it stores them, and all that is said about them.
 *
 * @param numbers NaN where a mask hides them, but with the no-data value and scale not yet applied
 * @param hasOwnMask whether a mask inside the file is applied, which overrules one beside it
 */
public record StoredRaster(
    int rows,
    int columns,
    CellSource numbers,
    SampleType type,
    Metadata metadata,
    boolean hasOwnMask) {

  public StoredRaster(
      int rows, int columns, CellSource numbers, SampleType type, Metadata metadata) {
    this(rows, columns, numbers, type, metadata, false);
  }

  public StoredRaster withNumbers(CellSource other) {
    return new StoredRaster(rows, columns, other, type, metadata, hasOwnMask);
  }

  /** Applies the metadata. */
  public RasterSource interpret(RasterFile file) {
    Placement placement = checkedPlacement(file);
    file.withExtension(".aux")
        .ifPresent(
            aux ->
                file.warn(
                    aux.getFileName()
                        + " is not read; any coordinate system or no-data value in it is not applied"));
    return new RasterSource(
        placement.northUpFrame(metadata.crs(), rows, columns),
        window -> values(window, placement.down().y() > 0, placement.across().x() < 0),
        type,
        metadata.scaling().changesValues(),
        metadata.heightUnit(),
        file.warnings());
  }

  private Cells values(Window window, boolean southFirst, boolean eastFirst) throws IOException {
    Cells cells =
        numbers.read(
            new Window(
                southFirst ? rows - window.bottom() : window.top(),
                eastFirst ? columns - window.right() : window.left(),
                window.rows(),
                window.columns()));
    metadata.noData().ifPresent(mark -> cells.clearIf(value -> NoData.matches(value, mark, type)));
    cells.flip(southFirst, eastFirst);
    return cells.scaled(metadata.scaling());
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
    if (placement.isRotated(rows, columns)) {
      throw file.warpable("the grid is rotated", type.resampling());
    }
    return placement;
  }
}
