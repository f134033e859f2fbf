package io.github.orienteering4j.maps.internal.placing;

import io.github.orienteering4j.maps.internal.course.CoursePoint;
import io.github.orienteering4j.maps.internal.geo.Xy;
import io.github.orienteering4j.maps.internal.terrain.Terrain;
import io.github.orienteering4j.maps.internal.text.Numbers;
import io.github.orienteering4j.terrain.Tile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;

/** Warns of different places that fall on one tile, since the way between them costs nothing. */
final class SharedTiles {
  private static final int MAX_NAMED = 3;

  /** Less is the rounding of one place's coordinates. */
  private static final double SAME_PLACE_METERS = 0.05;

  private final Terrain terrain;
  private final List<CoursePoint> points;
  private final List<Xy> given;
  private final List<Xy> placed;

  /** Takes each point's cell coordinates before and after any move. */
  SharedTiles(Terrain terrain, List<CoursePoint> points, List<Xy> given, List<Xy> placed) {
    this.terrain = terrain;
    this.points = points;
    this.given = given;
    this.placed = placed;
  }

  List<String> ofSuccessiveControls() {
    return warnings("controls", i -> i > 0 && tile(i - 1).equals(tile(i)) ? i - 1 : i);
  }

  List<String> ofAnyPoints() {
    Map<Integer, Integer> firstOnTile = new HashMap<>();
    int columns = terrain.frame().columns();
    return warnings(
        "points",
        i -> firstOnTile.computeIfAbsent(tile(i).row() * columns + tile(i).column(), unused -> i));
  }

  /** The function gives an earlier point on the same tile, or else the point itself. */
  private List<String> warnings(String noun, IntUnaryOperator earlier) {
    List<String> warnings = new ArrayList<>();
    int count = 0;
    for (int i = 0; i < points.size(); i++) {
      int other = earlier.applyAsInt(i);
      double meters = CourseOnTiles.meters(terrain.map(), given.get(other), given.get(i));
      if (meters >= SAME_PLACE_METERS && ++count <= MAX_NAMED) {
        warnings.add(
            (noun + " " + points.get(other) + " and " + points.get(i))
                + (" are " + Numbers.format(meters, 1) + " m apart but fall on one tile,")
                + " so the way between them costs 0; choose smaller tiles");
      }
    }
    int more = count - MAX_NAMED;
    if (more > 0) {
      warnings.add(
          more == 1
              ? "1 more pair of " + noun + " falls on one tile"
              : more + " more pairs of " + noun + " fall on one tile each");
    }
    return warnings;
  }

  private Tile tile(int index) {
    return terrain.frame().tile(placed.get(index));
  }
}
