package io.github.orienteering4j.maps.internal.build;

import io.github.orienteering4j.maps.internal.geo.Box;
import io.github.orienteering4j.maps.internal.geo.Globe;
import io.github.orienteering4j.maps.internal.geo.GridFrame;
import io.github.orienteering4j.maps.internal.geo.MetricGrid;
import io.github.orienteering4j.maps.internal.geo.Xy;
import io.github.orienteering4j.maps.internal.raster.Cells;
import io.github.orienteering4j.maps.internal.terrain.Locator;
import io.github.orienteering4j.maps.internal.text.BadInput;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Chooses a terrain's grid. A size or margin of NaN asks for the default.
 *
 * @param extent what to crop to, if anything
 * @param growth how many times the default margin to take
 * @param detourTimes how many times a leg's straight length its routes may be; 0 if that is not
 *     known
 */
public record GridChoice(
    double tileMeters,
    @Nullable Extent extent,
    double marginMeters,
    double growth,
    double detourTimes) {
  private static final int DEFAULT_MARGIN_TILES = 1000;
  private static final int BYTES_PER_TILE = 32;

  /** Ground that nobody asked for must leave room for route choices and pictures. */
  private static final int BYTES_PER_GROWN_TILE = 48;

  /** A grid is past the limits, or would not fit in the heap. */
  public static final class TooManyTiles extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    public TooManyTiles(BadInput cause) {
      super(cause.getMessage() + "; choose larger tiles or a smaller margin", cause);
    }
  }

  public GridChoice(double tileMeters, @Nullable Extent extent, double marginMeters) {
    this(tileMeters, extent, marginMeters, 1, 0);
  }

  public GridChoice widened(double times) {
    return new GridChoice(tileMeters, extent, marginMeters, times * growth, detourTimes);
  }

  /** With twice the default margin, if a leg's detours would plainly reach past it. */
  public GridChoice forDetours(double times) {
    return new GridChoice(tileMeters, extent, marginMeters, growth, times);
  }

  /** Those of the points, which may explain why one is off the terrain. */
  List<String> warnings() {
    return extent == null ? List.of() : extent.warnings();
  }

  /** The grid of the first layer or of a much finer one, where all of them have ground. */
  MetricGrid over(List<GridFrame> layers, Locator locator) {
    GridFrame finest =
        layers.stream().reduce((a, b) -> cellArea(b) < cellArea(a) / 2 ? b : a).orElseThrow();
    GridFrame base = unbroken(finest, locator);
    Box box = crop(base, locator, at -> MetricGrid.measured(base, at));
    for (GridFrame layer : layers) {
      if (!layer.equals(finest) && box.hasArea()) {
        box = sharedWith(layer, base, box);
      }
    }
    if (!box.hasArea()) {
      throw new IllegalArgumentException(
          "the layers do not overlap"
              + (extent == null ? "" : " around the course")
              + "; check their coordinate systems");
    }
    GridFrame frame = base.crop(box);
    MetricGrid grid =
        MetricGrid.covering(
            frame, extent == null ? frame.box() : locator.bounds(extent.points(), frame));
    return checked(Double.isNaN(tileMeters) ? grid : grid.withTileSize(tileMeters));
  }

  /** The part around the course of a grid whose tiles already have their size. */
  MetricGrid cropped(MetricGrid grid, Locator locator) {
    GridFrame frame = grid.frame().crop(crop(grid.frame(), locator, at -> grid));
    return checked(new MetricGrid(frame, grid.widthMeters(), grid.heightMeters()));
  }

  /** The same ground on a grid that has neither a seam nor a pole in the course's way. */
  private GridFrame unbroken(GridFrame frame, Locator locator) {
    if (!frame.crs().isGeographic()) {
      return frame;
    }
    List<Xy> cells =
        extent == null ? List.of(frame.box().at(0.5, 0.5)) : locator.cells(extent.points(), frame);
    return cells.stream()
        .filter(cell -> Globe.isPolar(frame, cell))
        .findFirst()
        .map(cell -> Globe.polarGrid(frame, cell))
        .orElseGet(() -> extent == null ? frame : Globe.centeredOn(frame, cells));
  }

  /** The part of a box of the base's cells that a layer covers. */
  private static Box sharedWith(GridFrame layer, GridFrame base, Box box) {
    GridFrame turned =
        Globe.centeredOn(layer, List.of(base.cellsTo(layer).apply(box.at(0.5, 0.5))));
    Box shared = box.converted(base.cellsTo(turned)).within(turned.box());
    if (!shared.hasArea()) {
      return Box.EMPTY;
    }
    // Round a pole, bounds in degrees say nothing about bounds on the grid.
    boolean roundAPole =
        layer.crs().isGeographic()
            && !base.crs().isGeographic()
            && shared.width() * Math.abs(layer.across().x()) > 180;
    return roundAPole ? box : box.within(shared.converted(turned.cellsTo(base)));
  }

  private Box crop(GridFrame frame, Locator locator, Function<Xy, MetricGrid> sizeAt) {
    if (extent == null) {
      return frame.box();
    }
    locator.requireShortWays(extent.points(), frame);
    List<Xy> cells = locator.cells(extent.points(), frame);
    Box controls = Box.around(cells);
    MetricGrid cell = sizeAt.apply(controls.at(0.5, 0.5));
    double margin = marginMeters;
    if (Double.isNaN(margin)) {
      double span =
          Math.max(controls.width() * cell.widthMeters(), controls.height() * cell.heightMeters());
      double tile = Double.isNaN(tileMeters) ? cell.widthMeters() : tileMeters;
      margin = Math.max(DEFAULT_MARGIN_TILES * tile, span / 2);
      margin *= growth * (detourTimes * longestLegMeters(cells, cell) > 2 * margin ? 2 : 1);
    }
    // Even with no margin, the controls' own tiles must be whole.
    margin = Math.max(margin, Double.isNaN(tileMeters) ? cell.widthMeters() / 2 : tileMeters);
    return controls
        .grown(margin / cell.widthMeters(), margin / cell.heightMeters())
        .within(frame.box());
  }

  private static double longestLegMeters(List<Xy> cells, MetricGrid cell) {
    return IntStream.range(1, cells.size())
        .mapToObj(i -> cells.get(i).minus(cells.get(i - 1)))
        .mapToDouble(leg -> Math.hypot(leg.x() * cell.widthMeters(), leg.y() * cell.heightMeters()))
        .max()
        .orElse(0);
  }

  private MetricGrid checked(MetricGrid result) {
    int bytes = growth > 1 || detourTimes > 0 ? BYTES_PER_GROWN_TILE : BYTES_PER_TILE;
    try {
      Cells.checkSize("terrain", result.frame().rows(), result.frame().columns(), bytes);
    } catch (BadInput e) {
      throw new TooManyTiles(e);
    }
    return result;
  }

  private static double cellArea(GridFrame frame) {
    return MetricGrid.measured(frame, frame.box().at(0.5, 0.5)).areaSquareMeters();
  }
}
