package io.github.orienteering4j.maps;

import io.github.orienteering4j.maps.internal.geo.Box;
import io.github.orienteering4j.maps.internal.geo.Xy;
import io.github.orienteering4j.maps.internal.raster.Cover;
import io.github.orienteering4j.maps.internal.text.Numbers;
import io.github.orienteering4j.terrain.Course;
import io.github.orienteering4j.terrain.TerrainMap;
import io.github.orienteering4j.terrain.Tile;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A course on the tiles of one {@link GeoTerrain}. Immutable and thread-safe. */
public final class PlacedCourse {
  private final GeoTerrain terrain;
  private final GeoCourse source;
  private final List<Xy> cells;
  private final Course course;
  private final List<String> warnings;

  private PlacedCourse(
      GeoTerrain terrain, GeoCourse source, List<Xy> cells, Collection<String> warnings) {
    this.terrain = terrain;
    this.source = source;
    this.cells = List.copyOf(cells);
    this.warnings = List.copyOf(warnings);
    course = Course.of(cells.stream().map(terrain.frame()::tile).toList());
  }

  static PlacedCourse of(GeoTerrain terrain, GeoCourse source, double maxMoveMeters) {
    TerrainMap map = terrain.map();
    List<Xy> cells = new ArrayList<>(terrain.locator().cells(source, terrain.frame()));
    Set<String> warnings = new LinkedHashSet<>(source.warnings());
    terrain.locator().scaleWarning(source, terrain.frame()).ifPresent(warnings::add);
    for (int i = 0; i < cells.size(); i++) {
      Xy cell = cells.get(i);
      if (!map.isPassable(terrain.frame().tile(cell))) {
        String lead =
            "control "
                + source.controls().get(i)
                + " is "
                + ground(terrain, terrain.frame().tile(cell));
        Xy moved = nearestPassable(map, cell, maxMoveMeters);
        if (moved == null) {
          throw new IllegalArgumentException(
              lead + ", with no passable tile within " + Numbers.format(maxMoveMeters, 1) + " m");
        }
        warnings.add(lead + " and was moved " + Numbers.format(meters(map, cell, moved), 1) + " m");
        cells.set(i, moved);
      }
    }
    return new PlacedCourse(terrain, source, cells, warnings);
  }

  private static String ground(GeoTerrain terrain, Tile tile) {
    if (Double.isNaN(terrain.map().elevation(tile.row(), tile.column()))) {
      return "on ground with no elevation data";
    }
    boolean outside =
        terrain.locator().paper() != null
            && terrain.covers().at(tile.row(), tile.column()) == Cover.OUTSIDE;
    return outside ? "outside the mapped area" : "on impassable ground";
  }

  private static @Nullable Xy nearestPassable(TerrainMap map, Xy cell, double maxMeters) {
    Box reach =
        Box.EMPTY
            .with(cell)
            .grown(maxMeters / map.tileWidthMeters(), maxMeters / map.tileHeightMeters())
            .within(new Box(0, 0, map.columns(), map.rows()));
    Xy nearest = null;
    double limit = Math.nextUp(maxMeters);
    for (int row = (int) reach.top(); row < reach.bottom(); row++) {
      for (int column = (int) reach.left(); column < reach.right(); column++) {
        Xy center = new Xy(column + 0.5, row + 0.5);
        if (map.runnability(row, column) != TerrainMap.IMPASSABLE
            && meters(map, cell, center) < limit) {
          nearest = center;
          limit = meters(map, cell, center);
        }
      }
    }
    return nearest;
  }

  private static double meters(TerrainMap map, Xy a, Xy b) {
    return Math.hypot(
        (a.x() - b.x()) * map.tileWidthMeters(), (a.y() - b.y()) * map.tileHeightMeters());
  }

  /** {@return the course to plan, with a passable tile for each control} */
  public Course course() {
    return course;
  }

  /** {@return the controls, in the order of the course's tiles} */
  public List<Control> controls() {
    return source.controls();
  }

  /** {@return a sentence for each control that was moved, and for each oddity of the file} */
  public List<String> warnings() {
    return warnings;
  }

  String name() {
    return source.name();
  }

  GeoTerrain terrain() {
    return terrain;
  }

  /** Where each control stands after any move, more exactly than its tile says. */
  List<Xy> cells() {
    return cells;
  }

  @Override
  public String toString() {
    return "PlacedCourse[" + name() + ", " + course.tiles() + "]";
  }
}
