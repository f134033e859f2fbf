package io.github.orienteering4j.route;

import io.github.orienteering4j.terrain.Course;
import io.github.orienteering4j.terrain.Tile;
import java.util.List;

/**
 * The really different ways to run a leg: left or right of the lake, over the hill or around it.
 *
 * <p>The first choice is the planners' optimum. Each later one is the cheapest found that
 *
 * <ul>
 *   <li><b>is locally optimal:</b> it has no loop or spur, and no part of it that costs up to a
 *       tenth of the best leg can be improved;
 *   <li><b>lies apart on the ground</b> from each earlier choice: somewhere by 7% of the best leg's
 *       length and by 4 tiles;
 *   <li><b>has a reason:</b> between it and each earlier choice is ground that is impassable, or
 *       dearer to pass through than either, and more than a boulder. Featureless ground therefore
 *       has one choice.
 * </ul>
 *
 * <p>Each choice is the cheapest route through some tile, so one that needs two unrelated detours
 * can be missed. A call takes about the time of two {@linkplain CostSurface cost surfaces} that
 * keep to the ground on routes within the slowest cost allowed. Thread-safe, and the same input
 * gives the same choices.
 */
public final class RouteChoices {
  private static final int DEFAULT_CHOICES = 3;
  private static final double DEFAULT_EXTRA = 0.2;

  private RouteChoices() {}

  /**
   * Returns up to three choices, at most 20% dearer than the best.
   *
   * @param graph the steps and their costs
   * @param from where the leg starts
   * @param to where it ends
   * @return an unmodifiable list, best first and never empty
   * @throws NoRouteException if there is no way
   * @throws CostOverflowException if the cheapest way costs more than a double holds
   * @throws IllegalArgumentException if a tile is off the map or impassable
   */
  public static List<Leg> between(TerrainGraph graph, Tile from, Tile to) {
    return between(graph, from, to, DEFAULT_CHOICES, DEFAULT_EXTRA);
  }

  /**
   * Returns the choices on every leg of a course: up to three, at most 20% dearer than the best.
   *
   * @param graph the steps and their costs
   * @param course the tiles to visit
   * @return an unmodifiable list with, for each leg, what {@link #between(TerrainGraph, Tile,
   *     Tile)} returns
   * @throws NoRouteException if a leg has no way; it names the leg
   * @throws CostOverflowException if a leg's cheapest way costs more than a double holds
   * @throws IllegalArgumentException if a tile is off the map or impassable
   */
  public static List<List<Leg>> along(TerrainGraph graph, Course course) {
    return new AStarPlanner(graph)
        .plan(course).legs().stream()
            .map(best -> besides(graph, best, DEFAULT_CHOICES, DEFAULT_EXTRA))
            .toList();
  }

  /**
   * Returns as many choices as asked for, if the terrain has them.
   *
   * @param graph the steps and their costs
   * @param from where the leg starts
   * @param to where it ends
   * @param maxChoices how many at most, the best included; 1 or more
   * @param maxExtraShare how much dearer than the best a choice may be: 0.2 is 20%
   * @return an unmodifiable list, best first and never empty
   * @throws NoRouteException if there is no way
   * @throws CostOverflowException if the cheapest way costs more than a double holds
   * @throws IllegalArgumentException if a tile is off the map or impassable, or a limit is invalid
   */
  public static List<Leg> between(
      TerrainGraph graph, Tile from, Tile to, int maxChoices, double maxExtraShare) {
    if (maxChoices < 1) {
      throw new IllegalArgumentException("maxChoices must be 1 or more, but is " + maxChoices);
    }
    if (!(maxExtraShare >= 0)) {
      throw new IllegalArgumentException(
          "maxExtraShare must be 0 or more, but is " + maxExtraShare);
    }
    return besides(graph, graph.search(from, to, true), maxChoices, maxExtraShare);
  }

  private static List<Leg> besides(
      TerrainGraph graph, Leg best, int maxChoices, double maxExtraShare) {
    if (maxChoices == 1 || best.cost() == 0) {
      return List.of(best);
    }
    return new ChoiceSearch(graph, best, maxExtraShare).find(maxChoices);
  }
}
