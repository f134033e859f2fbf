package io.github.orienteering4j.maps.internal.overlay;

import io.github.orienteering4j.maps.internal.geo.Crs;
import io.github.orienteering4j.maps.internal.geo.GridFrame;
import io.github.orienteering4j.maps.internal.geo.Xy;
import io.github.orienteering4j.maps.internal.terrain.Friction;
import io.github.orienteering4j.maps.internal.terrain.Terrain;
import io.github.orienteering4j.maps.internal.text.BadInput;
import io.github.orienteering4j.maps.internal.text.Numbers;
import io.github.orienteering4j.maps.internal.vector.VectorFeature;
import io.github.orienteering4j.terrain.TerrainMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Barriers and ways from vector files, to be laid over a terrain.
 *
 * @param wayField the field that gives a way's value: "runnability", or "friction", which may be 0
 */
public record Overlay(List<NamedVectors> barriers, List<NamedVectors> ways, String wayField) {
  private static final String FRICTION = "friction";

  /**
   * Lines this near each other touch. Degrees with seven decimals are only good to a centimeter.
   */
  private static final double TOUCH_METERS = 0.02;

  private static final double MAX_TOUCH_TILES = 0.01;

  public Overlay {
    barriers = List.copyOf(barriers);
    ways = List.copyOf(ways);
  }

  /**
   * The terrain with these barriers and ways, and with warnings about their files.
   *
   * @throws IllegalArgumentException if a way lacks a valid value
   */
  public Terrain applyTo(Terrain terrain) {
    if (barriers.isEmpty() && ways.isEmpty()) {
      return terrain;
    }
    GridFrame frame = terrain.frame();
    List<String> warnings = new ArrayList<>();
    BarrierTiles barrierTiles = new BarrierTiles(frame);
    barriers.forEach(layer -> addBarriers(layer, terrain, barrierTiles, warnings));
    barrierTiles.joinLines();
    WayTiles wayTiles = new WayTiles(frame);
    WayPainter painter = new WayPainter(terrain, barrierTiles, wayTiles, touchTiles(terrain));
    for (NamedVectors layer : ways) {
      long before = wayTiles.visits();
      if (addWays(layer, terrain, painter, warnings) && wayTiles.visits() == before) {
        warnings.add(missesTerrain(layer, "way"));
      }
    }
    BridgeHeights heights = new BridgeHeights(terrain.map(), frame, wayTiles.tiles());
    for (int tile : heights.tiles()) {
      // Such a way is joined to no ground at all.
      if (Double.isNaN(heights.metersAt(tile / frame.columns(), tile % frame.columns()))) {
        wayTiles.remove(tile);
      }
    }
    OverlaidTiles tiles = new OverlaidTiles(frame, barrierTiles, wayTiles);
    return terrain.with(tiles, tiles.over(terrain.map(), heights), warnings);
  }

  private static void addBarriers(
      NamedVectors layer, Terrain terrain, BarrierTiles tiles, List<String> warnings) {
    CellShapes shapes = shapes(layer, terrain, "barrier", warnings);
    long before = tiles.visits();
    for (VectorFeature feature : layer.data().features()) {
      for (List<Xy> line : feature.lines()) {
        shapes.lines(line).forEach(part -> tiles.addLine(layer.name(), part));
      }
      for (List<List<Xy>> rings : feature.polygons()) {
        CellPolygon polygon = CellPolygon.of(rings, shapes);
        if (!polygon.outlines().isEmpty()) {
          tiles.addArea(layer.name(), polygon);
        }
      }
    }
    if (tiles.visits() == before) {
      warnings.add(missesTerrain(layer, "barrier"));
    }
  }

  /** False if barriers break one of them. */
  private boolean addWays(
      NamedVectors layer, Terrain terrain, WayPainter painter, List<String> warnings) {
    CellShapes shapes = shapes(layer, terrain, "way", warnings);
    List<VectorFeature> broken = new ArrayList<>();
    for (VectorFeature feature : layer.data().features()) {
      if (feature.lines().isEmpty() && feature.polygons().isEmpty()) {
        continue;
      }
      double runnability = runnability(layer, feature);
      boolean whole = true;
      for (List<Xy> line : feature.lines()) {
        for (List<Xy> part : shapes.lines(line)) {
          whole &= painter.addLine(part, runnability);
        }
      }
      for (List<List<Xy>> rings : feature.polygons()) {
        whole &= painter.addArea(CellPolygon.of(rings, shapes), runnability);
      }
      if (!whole) {
        broken.add(feature);
      }
    }
    if (!broken.isEmpty()) {
      warnings.add(
          (layer.name() + ": barriers leave no room on the tiles for ")
              + layer.nameOf(broken.get(0))
              + (broken.size() > 1 ? " and " + (broken.size() - 1) + " more" : "")
              + ", so a way is broken there; choose smaller tiles");
    }
    return broken.isEmpty();
  }

  private double runnability(NamedVectors layer, VectorFeature feature) {
    Optional<String> text = feature.field(wayField);
    double value = text.map(Numbers::parse).orElse(Double.NaN);
    boolean mayBeZero = wayField.equals(FRICTION);
    if (value > 0 || (mayBeZero && value == 0)) {
      return Math.max(value, Friction.FREE);
    }
    throw new IllegalArgumentException(
        (layer.name() + ": " + layer.nameOf(feature) + " has ")
            + text.map(found -> wayField + " " + BadInput.quote(found)).orElse("no " + wayField)
            + ("; a way needs a field \"" + wayField + "\" with ")
            + (mayBeZero ? "a number of 0 or more" : "a positive number"));
  }

  /** Places a layer, and warns of what in it is guessed or not used. */
  private static CellShapes shapes(
      NamedVectors layer, Terrain terrain, String kind, List<String> warnings) {
    String lead = layer.name() + ": ";
    layer.data().warnings().forEach(warning -> warnings.add(lead + warning));
    long points = layer.data().features().stream().mapToLong(each -> each.points().size()).sum();
    if (points > 0) {
      warnings.add(
          (lead + points + (points > 1 ? " points are" : " point is"))
              + (" ignored, since a " + kind + " is a line or a polygon"));
    }
    GridFrame frame = terrain.frame();
    Crs crs = layer.data().crs();
    if (!crs.isKnown()) {
      warnings.add(lead + crs.text() + ", so it is taken to be in that of the terrain");
      crs = terrain.locator().crs();
    } else if (!frame.crs().isKnown()) {
      warnings.add(
          lead + "the terrain has no known coordinate system, so it is taken to be in this file's");
      crs = frame.crs();
    } else {
      Xy middle = frame.crs().to(crs).apply(frame.world(frame.columns() / 2.0, frame.rows() / 2.0));
      if (Double.isFinite(middle.x() + middle.y())) {
        crs.doubtAt(middle).ifPresent(doubt -> warnings.add(layer.name() + " " + doubt));
        crs = crs.near(middle);
      }
    }
    return new CellShapes(crs, frame, touchTiles(terrain) / 2);
  }

  private static double touchTiles(Terrain terrain) {
    TerrainMap map = terrain.map();
    double tileMeters = Math.max(map.tileWidthMeters(), map.tileHeightMeters());
    return Math.min(MAX_TOUCH_TILES, TOUCH_METERS / tileMeters);
  }

  private static String missesTerrain(NamedVectors layer, String kind) {
    return layer.name()
        + (": no "
            + kind
            + " in it touches the terrain; if one should, check its coordinate system");
  }
}
