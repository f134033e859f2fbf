package io.github.orienteering4j.maps;

import io.github.orienteering4j.maps.internal.geo.Box;
import io.github.orienteering4j.maps.internal.geo.GridFrame;
import io.github.orienteering4j.maps.internal.geo.MetricGrid;
import io.github.orienteering4j.maps.internal.raster.Cells;
import io.github.orienteering4j.maps.internal.text.BadInput;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Chooses a terrain's grid. A size or margin of NaN asks for the default.
 *
 * @param course what to crop to, if anything
 */
record Tiling(double tileMeters, @Nullable GeoCourse course, double marginMeters) {
  private static final int DEFAULT_MARGIN_TILES = 1000;
  private static final int BYTES_PER_TILE = 32;

  /** The grid of the first layer or of a much finer one, where all of them have ground. */
  MetricGrid over(List<GridFrame> layers, Locator locator) {
    GridFrame base = layers.get(0);
    for (GridFrame layer : layers) {
      base = cellArea(layer) < cellArea(base) / 2 ? layer : base;
    }
    Box box = crop(base, locator);
    for (GridFrame layer : layers) {
      if (!layer.equals(base)) {
        Box shared = box.converted(base.cellsTo(layer)).within(layer.box());
        box = shared.hasArea() ? box.within(shared.converted(layer.cellsTo(base))) : Box.EMPTY;
      }
    }
    if (!box.hasArea()) {
      throw new IllegalArgumentException(
          "the layers do not overlap"
              + (course == null ? "" : " around the course")
              + "; check their coordinate systems");
    }
    GridFrame frame = base.crop(box);
    return resized(
        MetricGrid.covering(frame, course == null ? frame.box() : locator.bounds(course, frame)));
  }

  private Box crop(GridFrame frame, Locator locator) {
    if (course == null) {
      return frame.box();
    }
    Box controls = locator.bounds(course, frame);
    MetricGrid cell = MetricGrid.measured(frame, controls.at(0.5, 0.5));
    double margin = marginMeters;
    if (Double.isNaN(margin)) {
      double extent =
          Math.max(controls.width() * cell.widthMeters(), controls.height() * cell.heightMeters());
      double tile = Double.isNaN(tileMeters) ? cell.widthMeters() : tileMeters;
      margin = Math.max(DEFAULT_MARGIN_TILES * tile, extent / 2);
    }
    // Even with no margin, the controls' own tiles must be whole.
    margin = Math.max(margin, Double.isNaN(tileMeters) ? cell.widthMeters() / 2 : tileMeters);
    return controls
        .grown(margin / cell.widthMeters(), margin / cell.heightMeters())
        .within(frame.box());
  }

  private MetricGrid resized(MetricGrid grid) {
    MetricGrid result = Double.isNaN(tileMeters) ? grid : grid.withTileSize(tileMeters);
    try {
      Cells.checkSize("terrain", result.frame().rows(), result.frame().columns(), BYTES_PER_TILE);
    } catch (BadInput e) {
      throw new IllegalArgumentException(
          e.getMessage() + "; choose larger tiles or a smaller margin", e);
    }
    return result;
  }

  private static double cellArea(GridFrame frame) {
    MetricGrid cell = MetricGrid.measured(frame, frame.box().at(0.5, 0.5));
    return cell.widthMeters() * cell.heightMeters();
  }
}
