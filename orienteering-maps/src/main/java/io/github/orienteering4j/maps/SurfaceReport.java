package io.github.orienteering4j.maps;

import io.github.orienteering4j.maps.internal.analysis.Surface;
import io.github.orienteering4j.maps.internal.analysis.SurfaceBands;
import io.github.orienteering4j.maps.internal.output.BandTable;
import io.github.orienteering4j.maps.internal.output.Format;
import io.github.orienteering4j.maps.internal.output.GeoJsonBands;
import io.github.orienteering4j.maps.internal.output.Outputs;
import io.github.orienteering4j.maps.internal.picture.Bands;
import io.github.orienteering4j.maps.internal.picture.Scene;
import io.github.orienteering4j.maps.internal.terrain.Terrain;
import io.github.orienteering4j.maps.internal.work.Workers;
import io.github.orienteering4j.terrain.TerrainMap;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.stream.Stream;

/**
 * A reach or a corridor from {@link GeoAnalysis}: a cost for each tile, as a grid, as polygons or
 * as a picture. Immutable and thread-safe.
 */
public final class SurfaceReport {
  private static final int MAX_BANDS = 50;

  private final Surface surface;
  private final List<Double> bands;

  private final Executor executor;

  private SurfaceReport(Surface surface, List<Double> bands, Executor executor) {
    this.surface = surface;
    this.bands = bands;
    this.executor = executor;
  }

  static SurfaceReport of(Surface surface) {
    return new SurfaceReport(surface, SurfaceBands.roundLimits(surface), Workers.executor());
  }

  /**
   * Sets the costs at which the table, the polygons and the picture part their bands. By default
   * there are up to ten round ones.
   *
   * @param maxCosts 1 to 50 costs, in any order
   * @return a report with these bands
   * @throws IllegalArgumentException if one is not positive and finite, or is past the limit of the
   *     reach
   */
  public SurfaceReport withBands(double... maxCosts) {
    List<Double> sorted = Arrays.stream(maxCosts).sorted().distinct().boxed().toList();
    if (sorted.isEmpty()
        || sorted.size() > MAX_BANDS
        || !sorted.stream()
            .allMatch(cost -> cost > 0 && Double.isFinite(cost) && cost <= surface.limit())) {
      throw new IllegalArgumentException(
          "there must be 1 to "
              + MAX_BANDS
              + " bands, above 0 and within any limit, but they are "
              + sorted);
    }
    return new SurfaceReport(surface, sorted, executor);
  }

  /** {@return the ground that was taken} */
  public GeoTerrain terrain() {
    return new GeoTerrain(surface.terrain());
  }

  /**
   * Returns the cost or loss of each tile of the {@link #terrain}.
   *
   * @return infinity for a tile that is not reached, and {@code Double.MAX_VALUE} for one whose
   *     cost is too large for a double
   */
  public TerrainMap.Layer costs() {
    return surface.values();
  }

  /** {@return what had to be assumed, moved or left out, the terrain's own warnings included} */
  public List<String> warnings() {
    return Stream.of(
            surface.points().allWarnings(),
            surface.warnings(),
            Workers.on(executor, () -> SurfaceBands.vastCostWarning(surface)).stream().toList())
        .flatMap(List::stream)
        .distinct()
        .toList();
  }

  /** {@return lines of text with the area within each band} */
  public String table() {
    return Workers.on(executor, () -> BandTable.format(surface, bands));
  }

  /**
   * Writes files, each in the format of its extension. None is replaced until all are complete.
   *
   * <ul>
   *   <li>{@code .tif} or {@code .asc}: a GeoTIFF or an Esri ASCII grid, with no data where a tile
   *       is not reached.
   *   <li>{@code .geojson} or {@code .json}: for each band a valid multipolygon of all the ground
   *       within its {@code cost}.
   *   <li>{@code .png}: the bands over the shaded ground, with a legend.
   * </ul>
   *
   * @param files where to write
   * @throws IOException if one cannot be written
   * @throws IllegalArgumentException if an extension is none of these
   * @throws IllegalStateException if GeoJSON is asked of a terrain that is not {@linkplain
   *     GeoTerrain#isGeoreferenced georeferenced}
   */
  public void write(Path... files) throws IOException {
    Terrain terrain = surface.terrain();
    new Outputs(terrain.frame().crs())
        .withGrids(terrain.frame(), () -> Surface.withoutOverflow(surface.values()))
        .with(Format.GEOJSON, out -> GeoJsonBands.write(surface, bands, out))
        .withPicture(
            () ->
                Scene.of(
                    surface, new Bands(surface.values(), bands, terrain.costUnit()::formatLimit)))
        .write(executor, files);
  }
}
