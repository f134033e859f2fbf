package io.github.orienteering4j.maps.internal.terrain;

import io.github.orienteering4j.maps.internal.course.CourseData;
import io.github.orienteering4j.maps.internal.geo.Box;
import io.github.orienteering4j.maps.internal.geo.GridFrame;
import io.github.orienteering4j.maps.internal.geo.MetricGrid;
import io.github.orienteering4j.maps.internal.geo.Xy;
import io.github.orienteering4j.maps.internal.raster.Cells;
import io.github.orienteering4j.maps.internal.text.BadInput;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Chooses a terrain's grid. A size or margin of NaN asks for the default.
 *
 * @param course what to crop to, if anything
 */
public record Tiling(double tileMeters, @Nullable CourseData course, double marginMeters) {
  private static final int DEFAULT_MARGIN_TILES = 1000;
  private static final int BYTES_PER_TILE = 32;

  /** The grid of the first layer or of a much finer one, where all of them have ground. */
  MetricGrid over(List<GridFrame> layers, Locator locator) {
    GridFrame base =
        layers.stream().reduce((a, b) -> cellArea(b) < cellArea(a) / 2 ? b : a).orElseThrow();

    Box box = crop(base, locator, at -> MetricGrid.measured(base, at));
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
    MetricGrid grid =
        MetricGrid.covering(frame, course == null ? frame.box() : locator.bounds(course, frame));
    return checked(Double.isNaN(tileMeters) ? grid : grid.withTileSize(tileMeters));
  }

  /** The part around the course of a grid whose tiles already have their size. */
  MetricGrid cropped(MetricGrid grid, Locator locator) {
    GridFrame frame = grid.frame().crop(crop(grid.frame(), locator, at -> grid));
    return checked(new MetricGrid(frame, grid.widthMeters(), grid.heightMeters()));
  }

  private Box crop(GridFrame frame, Locator locator, Function<Xy, MetricGrid> sizeAt) {
    if (course == null) {
      return frame.box();
    }
    Box controls = locator.bounds(course, frame);
    MetricGrid cell = sizeAt.apply(controls.at(0.5, 0.5));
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

  private static MetricGrid checked(MetricGrid result) {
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
