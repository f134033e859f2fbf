package io.github.orienteering4j.route;

import io.github.orienteering4j.internal.choice.ChoiceSearch;
import io.github.orienteering4j.internal.work.LegTasks;
import io.github.orienteering4j.internal.work.ParallelWork;
import io.github.orienteering4j.terrain.Course;
import io.github.orienteering4j.terrain.Tile;
import java.util.List;

/**
 * The really different ways to run a leg: left or right of the lake, straight through, or round by
 * the paths.
 *
 * <p>The first choice is the planners' optimum, and the others follow in order of cost. None has a
 * loop or a spur. Each later one is of one of three kinds.
 *
 * <ul>
 *   <li><b>Round an obstacle.</b> Between it and the best is ground that is impassable, or dearer
 *       to pass through than either, and more than a boulder. It is <em>locally optimal</em>: no
 *       part of it that costs up to a tenth of the best leg can be improved.
 *   <li><b>By the paths.</b> Where it leaves the best, much of it is on ground of lower runnability
 *       than is usual on the leg. Either the best uses much less of such ground, or an obstacle
 *       lies between the two.
 *   <li><b>Straight.</b> It keeps close to the straight line, over dear ground that the best avoids
 *       or beside the paths that the best takes.
 * </ul>
 *
 * <p>Featureless ground, level or sloping, therefore has one choice. A way of the last two kinds
 * need not be locally optimal, since it may follow a path round a bend or go over the top of a
 * hill. If it is not, it is very nearly the cheapest route under a surcharge, over the tiles that
 * lie on some route within the cost limit. The surcharge is up to 80% for leaving the paths, or up
 * to 50% for leaving the line, which the straight way never does by 7% of the best leg's length or
 * 4 tiles, whichever is more. The cost that is reported is always the graph's own.
 *
 * <p>That same distance says where two routes are <em>apart</em>. Each choice is apart somewhere
 * from each earlier one, and as a rule one of the two is so for 30% of its length. A route that
 * differs less only fills a spare place: if it is the straight way beside paths that the best
 * takes, if it passes the other side of a barrier, such as a small lake, or if the leg has no other
 * choice at all. A {@link Link} that spans that distance sets a way apart from all that take no
 * link like it, as a barrier between them would.
 *
 * <p>If there are more ways than places, the other side of a large barrier comes first, then a way
 * by the paths, then the straight way, and only then a second way of any kind. The choices are thus
 * not simply the cheapest, and a higher limit can change which are returned. A way round obstacles
 * is the cheapest route through some tile, so one that needs two unrelated detours can be missed.
 * Ways that cost over 64 times the best are not looked for.
 *
 * <p>A call sweeps the ground on routes within the slowest cost allowed two to four times, in whole
 * numbers, and searches exactly only along the ways that it returns. That typically takes three to
 * seven times as long as the best route alone. Thread-safe, and the same input gives the same
 * choices.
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
    return along(graph, course, DEFAULT_CHOICES, DEFAULT_EXTRA);
  }

  /**
   * Returns as many choices on every leg of a course as asked for, if the terrain has them. It
   * fails as {@link #along(TerrainGraph, Course)} does, and also if a limit is invalid.
   *
   * @param graph the steps and their costs
   * @param course the tiles to visit
   * @param maxChoices how many at most on a leg, the best included; 1 or more
   * @param maxExtraShare how much dearer than the best a choice may be: 0.2 is 20%
   * @return an unmodifiable list with each leg's choices
   */
  public static List<List<Leg>> along(
      TerrainGraph graph, Course course, int maxChoices, double maxExtraShare) {
    TileChecks.requirePassable(graph.map(), course);
    return List.copyOf(
        LegTasks.run(
            course,
            ParallelWork.CALLING_THREAD,
            (legNumber, from, to) -> {
              try {
                return between(graph, from, to, maxChoices, maxExtraShare);
              } catch (NoRouteException e) {
                throw new NoRouteException(legNumber, e);
              }
            }));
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
    if (maxChoices == 1 || from.equals(to)) {
      return List.of(graph.search(from, to, true));
    }
    TileChecks.requireEnds(graph.map(), from, to);
    return ChoiceSearch.between(graph.index(), from, to, maxChoices, maxExtraShare).stream()
        .map(path -> graph.legBetween(from, to, path))
        .toList();
  }
}
