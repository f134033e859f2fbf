package io.github.orienteering4j.maps;

import static java.util.Objects.requireNonNull;

import io.github.orienteering4j.cost.CostModel;
import io.github.orienteering4j.maps.internal.event.EventPlanning;
import io.github.orienteering4j.maps.internal.event.Settings;
import io.github.orienteering4j.maps.internal.placing.CourseOnTiles;
import io.github.orienteering4j.maps.internal.text.Require;
import io.github.orienteering4j.route.Connectivity;
import java.util.List;
import java.util.function.BiConsumer;

/**
 * Plans all courses of an event, and each distinct leg once. Immutable and thread-safe.
 *
 * <pre>{@code
 * List<PlacedCourse> courses = GeoTerrain.builder().map(map).placeAll(GeoCourse.readAll(file));
 * EventPlanner.of(CostModel.tobler(), Connectivity.SIXTEEN).plan(courses).write(Path.of("report.html"));
 * }</pre>
 */
public final class EventPlanner {
  private static final int DEFAULT_CHOICES = 3;
  private static final double DEFAULT_EXTRA_SHARE = 0.2;

  private final Settings settings;
  private final BiConsumer<Integer, Integer> progress;

  private EventPlanner(Settings settings, BiConsumer<Integer, Integer> progress) {
    this.settings = settings;
    this.progress = progress;
  }

  /**
   * Returns a planner that looks for up to three choices on each leg, within 20% of the fastest.
   *
   * @param model the price of a step, in seconds
   * @param connectivity the moves from a tile
   * @return the planner
   */
  public static EventPlanner of(CostModel model, Connectivity connectivity) {
    requireNonNull(model, "model");
    requireNonNull(connectivity, "connectivity");
    return new EventPlanner(
        new Settings(model, connectivity, false, DEFAULT_CHOICES, DEFAULT_EXTRA_SHARE),
        (done, total) -> {});
  }

  /**
   * Sets which choices are looked for, as for {@link io.github.orienteering4j.route.RouteChoices}.
   *
   * @param maxChoices how many at most on a leg, the fastest included; with 1, none is looked for
   * @param maxExtraShare how much slower than the fastest a choice may be: 0.2 is 20%
   * @return a planner with these limits
   * @throws IllegalArgumentException if the count is below 1 or the share is negative
   */
  public EventPlanner withChoices(int maxChoices, double maxExtraShare) {
    if (maxChoices < 1) {
      throw new IllegalArgumentException("maxChoices must be 1 or more, but is " + maxChoices);
    }
    Require.notNegative("maxExtraShare", maxExtraShare);
    return new EventPlanner(
        new Settings(
            settings.model(),
            settings.connectivity(),
            settings.anyAngle(),
            maxChoices,
            maxExtraShare),
        progress);
  }

  /**
   * {@return a planner whose routes are straight lines in any direction, whatever the connectivity}
   */
  public EventPlanner withAnyAngle() {
    return new EventPlanner(
        new Settings(
            settings.model(),
            settings.connectivity(),
            true,
            settings.maxChoices(),
            settings.maxExtraShare()),
        progress);
  }

  /**
   * Sets who is told how far planning has come.
   *
   * @param listener takes the number of searches that are done and their total, which is two for
   *     each distinct leg. One {@link #plan} calls it from several threads, but never from two at
   *     once.
   * @return a planner that tells it
   */
  public EventPlanner withProgress(BiConsumer<Integer, Integer> listener) {
    return new EventPlanner(settings, requireNonNull(listener, "listener"));
  }

  /**
   * Finds the choices and the shortest legal way of each leg. Legs that join the same tiles of the
   * same terrain are planned once. It uses as many cores as the heap has room for, and the result
   * does not depend on their number.
   *
   * @param courses one or more, as {@link GeoTerrainBuilder#placeAll} or {@link GeoTerrain#place}
   *     gives them
   * @return the report
   * @throws IllegalArgumentException if there is no course, or a leg has no route. The message then
   *     names the course, the leg and what is in the way, and the cause is a {@link
   *     io.github.orienteering4j.route.NoRouteException}.
   */
  public EventReport plan(List<PlacedCourse> courses) {
    List<PlacedCourse> copy = List.copyOf(courses);
    if (copy.isEmpty()) {
      throw new IllegalArgumentException("an event needs at least one course");
    }
    List<CourseOnTiles> placements = copy.stream().map(PlacedCourse::placement).toList();
    try {
      return new EventReport(copy, EventPlanning.plan(placements, settings, progress));
    } catch (EventPlanning.Impasse e) {
      PlacedCourse course = copy.get(e.courseIndex());
      throw new IllegalArgumentException(
          course.placement().course().label() + ": " + course.explain(e.failure()).message(),
          e.failure());
    }
  }
}
