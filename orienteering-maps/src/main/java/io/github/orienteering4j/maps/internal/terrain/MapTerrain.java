package io.github.orienteering4j.maps.internal.terrain;

import io.github.orienteering4j.maps.internal.course.CourseData;
import io.github.orienteering4j.maps.internal.geo.Crs;
import io.github.orienteering4j.maps.internal.geo.GridFrame;
import io.github.orienteering4j.maps.internal.geo.MetricGrid;
import io.github.orienteering4j.maps.internal.symbols.CourseMark;
import io.github.orienteering4j.maps.internal.symbols.Interpretation;
import io.github.orienteering4j.maps.internal.symbols.PaintedTiles;
import io.github.orienteering4j.maps.internal.symbols.SymbolMap;
import io.github.orienteering4j.maps.internal.text.Numbers;
import io.github.orienteering4j.terrain.TerrainMap;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Builds a terrain from an orienteering map, on a grid that follows its sheet. */
public final class MapTerrain {
  private MapTerrain() {}

  public static Terrain build(
      SymbolMap source, @Nullable Layers heights, GridChoice gridChoice, double forestRunnability) {
    Interpretation reading = source.interpret();
    Locator locator = new Locator(source.paper().crs(), source.paper());
    double tileMeters =
        Double.isNaN(gridChoice.tileMeters())
            ? reading.defaultTileMeters()
            : gridChoice.tileMeters();
    GridFrame whole = reading.frame(tileMeters);
    MetricGrid grid = gridChoice.cropped(new MetricGrid(whole, tileMeters, tileMeters), locator);
    GridFrame frame = grid.frame();
    CourseData course = gridChoice.course();
    List<CourseMark> marks = course == null ? List.of() : course.marks();
    PaintedTiles tiles =
        reading.paint(
            frame, course == null ? marks : CourseOverprint.toPaint(course, locator, whole));
    TerrainMap.Layer runnability = (row, column) -> forestRunnability * tiles.slowness(row, column);
    List<String> warnings = new ArrayList<>(source.warnings());
    warnings.addAll(reading.warnings());
    frame.crs().doubtAt(frame.corner()).ifPresent(doubt -> warnings.add("the map " + doubt));
    if (tileMeters > 1.5 * reading.defaultTileMeters()) {
      warnings.add(
          "tiles of "
              + Numbers.format(tileMeters)
              + " m may close gates and alleys that are open on the map");
    }
    if (heights == null) {
      warnings.add("no elevation model was given, so the ground is taken as level");
      TerrainMap level =
          TerrainMap.of(frame.rows(), frame.columns(), runnability, (row, column) -> 0);
      return new Terrain(
          level.withTileSize(tileMeters, tileMeters),
          frame,
          locator,
          () -> tiles,
          false,
          warnings,
          List.of(),
          OpenEdge.of(level, frame, List.of(whole)),
          marks);
    }
    TerrainMap map = heights.sample(grid, runnability);
    warnings.addAll(heights.warnings());
    checkCoverage(map, tiles, frame.crs(), warnings);
    OpenEdge edge = OpenEdge.of(map, frame, List.of(whole, heights.frames().get(0)));
    return new Terrain(
        map, frame, locator, () -> tiles, true, warnings, heights.resampled(), edge, marks);
  }

  private static void checkCoverage(
      TerrainMap map, PaintedTiles tiles, Crs crs, List<String> warnings) {
    long passable = 0;
    long lost = 0;
    for (int row = 0; row < map.rows(); row++) {
      for (int column = 0; column < map.columns(); column++) {
        if (Double.isFinite(tiles.slowness(row, column))) {
          passable++;
          lost += Double.isNaN(map.elevation(row, column)) ? 1 : 0;
        }
      }
    }
    if (lost == passable) {
      throw new IllegalArgumentException(
          "the elevation model does not cover the map" + (crs.isKnown() ? "" : ": " + crs.text()));
    }
    if (!crs.isKnown()) {
      warnings.add(crs.text() + ", so its grid is taken to be that of the elevation model");
    }
    if (lost > 0) {
      warnings.add(
          "the elevation model lacks "
              + (long) Math.ceil(100.0 * lost / passable)
              + "% of the map, which is therefore impassable");
    }
  }
}
