package io.github.orienteering4j.route;

import io.github.orienteering4j.internal.grid.Interrupts;
import io.github.orienteering4j.internal.grid.TilePath;
import io.github.orienteering4j.internal.jump.JumpSearch;
import io.github.orienteering4j.terrain.Course;
import io.github.orienteering4j.terrain.TerrainMap;
import io.github.orienteering4j.terrain.Tile;
import java.util.Objects;
import java.util.concurrent.Executor;

/**
 * Finds the shortest way in meters, with {@linkplain Connectivity#EIGHT eight neighbors}, on a map
 * where only the walls count. It reads whether a tile is passable and nothing else, and cuts no
 * corners. On such a map it is several times as fast as {@link AStarPlanner}.
 *
 * <p>A leg lists every tile, and costs its length. That is the cost of {@code AStarPlanner} under
 * {@code Step::lengthMeters} to within rounding, but among equal routes this may choose another.
 *
 * <p>This is jump point search (Harabor and Grastien 2011). A leg takes time in proportion to the
 * corners of walls that A* would pass, and to its own length. Making a planner takes no time: what
 * it learns of the walls is kept with the map, at 2.5 bytes for each tile in the patches of 64 x 64
 * that it has looked at. The map of {@link TerrainGraph#withRunnability} inherits all but the
 * patches that changed, so after a door opens, just make a new planner on it. Thread-safe, and the
 * same input gives the same route.
 */
public final class JumpPointPlanner implements RoutePlanner {
  private final TerrainMap map;

  /**
   * Plans on a map's walls.
   *
   * @param map the terrain
   */
  public JumpPointPlanner(TerrainMap map) {
    this.map = Objects.requireNonNull(map, "map");
  }

  @Override
  public Leg plan(Tile from, Tile to) {
    TileChecks.requireEnds(map, from, to);
    Interrupts.check();
    TilePath path = new JumpSearch(map, to).from(from);
    if (path == null) {
      throw new NoRouteException(from, to);
    }
    return Leg.costingItsLength(map, path);
  }

  @Override
  public Route plan(Course course, Executor executor) {
    TileChecks.requirePassable(map, course);
    return CoursePlanning.plan(this, course, executor);
  }
}
