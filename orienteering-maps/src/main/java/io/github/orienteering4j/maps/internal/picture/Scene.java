package io.github.orienteering4j.maps.internal.picture;

import io.github.orienteering4j.maps.internal.geo.Xy;
import io.github.orienteering4j.maps.internal.symbols.Covers;
import io.github.orienteering4j.route.Leg;
import io.github.orienteering4j.terrain.TerrainMap;
import java.util.List;

/**
 * All that a picture shows.
 *
 * @param choices for each leg, its routes, best first
 */
public record Scene(
    TerrainMap map,
    Covers covers,
    String title,
    String summary,
    List<Mark> marks,
    List<List<Leg>> choices) {
  /** A point of the course, in cell coordinates. */
  public record Mark(Xy cell, boolean crossing) {}
}
