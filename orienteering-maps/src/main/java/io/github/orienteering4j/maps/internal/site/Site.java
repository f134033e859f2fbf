package io.github.orienteering4j.maps.internal.site;

import io.github.orienteering4j.maps.internal.build.GridChoice;
import io.github.orienteering4j.maps.internal.build.TerrainRecipe;
import io.github.orienteering4j.maps.internal.course.CourseData;
import io.github.orienteering4j.maps.internal.terrain.Terrain;
import io.github.orienteering4j.maps.internal.text.Numbers;
import io.github.orienteering4j.maps.internal.work.SearchCount;
import io.github.orienteering4j.maps.internal.work.Workers;
import io.github.orienteering4j.route.TerrainGraph;
import io.github.orienteering4j.terrain.TerrainMap;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Some ground, and how one moves on it. Every job runs here, on more and more ground for as long as
 * the margin may matter to its result.
 *
 * @param marginMeters NaN for as much as a result needs
 * @param maxMoveMeters how far a point may move off impassable ground; NaN for the default
 */
public record Site(
    TerrainRecipe recipe, LegRules rules, double marginMeters, double maxMoveMeters) {
  /** A terrain and the tables that its graph needs. */
  private static final int KEPT_BYTES_PER_TILE = 24;

  /** One search, if it spreads over the whole terrain. */
  private static final int SEARCH_BYTES_PER_TILE = 16;

  private static final double DOUBLING = 2;
  private static final String MEMORY_ADVICE =
      "; choose larger tiles, or run java with a larger -Xmx";

  /**
   * A job that has begun on one terrain.
   *
   * @param doubt says what may lie beyond the margin, if anything; asked only if ground was cut off
   * @param result finishes the job, given a warning about the margin or none
   */
  public record Trial<T>(Supplier<Optional<String>> doubt, Function<List<String>, T> result) {}

  /** Begins some work on a terrain and its graph. */
  public interface Job<T> {
    Trial<T> begin(Terrain terrain, TerrainGraph graph);
  }

  /** How many searches of a map the heap has room for at once. */
  public static int threadsFor(TerrainMap map) {
    long bytesPerTile = Runtime.getRuntime().maxMemory() / map.rows() / map.columns();
    return (int)
        Math.max(
            1,
            Math.min(
                Integer.MAX_VALUE, (bytesPerTile - KEPT_BYTES_PER_TILE) / SEARCH_BYTES_PER_TILE));
  }

  public Site withRules(LegRules newRules) {
    return new Site(recipe, newRules, marginMeters, maxMoveMeters);
  }

  public Site withMarginMeters(double meters) {
    return new Site(recipe, rules, meters, maxMoveMeters);
  }

  public Site withMaxMoveMeters(double meters) {
    return new Site(recipe, rules, marginMeters, meters);
  }

  /** Does a job around some points. The default margin grows until no doubt is left. */
  public <T> T run(List<CourseData> around, SearchCount searches, Job<T> job) {
    Runnable countAnew = searches.mark();
    GridChoice grid = recipe.around(around, marginMeters);
    Terrain terrain = build(grid);
    Trial<T> trial = job.begin(terrain, rules.graph(terrain.map()));
    while (true) {
      Optional<String> hidden;
      try {
        hidden = terrain.openEdge().tiles().isEmpty() ? Optional.empty() : trial.doubt.get();
      } catch (OutOfMemoryError e) {
        return warned(trial, "a faster route", ", but there is no memory to check" + MEMORY_ADVICE);
      }
      if (hidden.isEmpty()) {
        return trial.result.apply(List.of());
      }
      if (!Double.isNaN(marginMeters)) {
        return warned(
            trial,
            hidden.get(),
            Double.isFinite(marginMeters)
                ? " of "
                    + Numbers.format(marginMeters)
                    + " m; choose a larger margin, or the default"
                : " of the terrain; build it with a larger one");
      }
      try {
        grid = grid.widened(DOUBLING);
        Terrain wider;
        try {
          wider = build(grid);
        } catch (IllegalArgumentException e) {
          return warned(
              trial,
              hidden.get(),
              e instanceof GridChoice.TooManyTiles
                  ? ", but there is no memory for more ground" + MEMORY_ADVICE
                  : ", but more ground cannot be taken: " + e.getMessage());
        }
        if (wider.frame().equals(terrain.frame())) {
          return trial.result.apply(List.of());
        }
        countAnew.run();
        trial = job.begin(wider, rules.graph(wider.map()));
        terrain = wider;
      } catch (OutOfMemoryError e) {
        return warned(
            trial, hidden.get(), ", but there is no memory for more ground" + MEMORY_ADVICE);
      }
    }
  }

  private Terrain build(GridChoice grid) {
    Workers.checkInterrupt();
    try {
      Terrain terrain = recipe.onGrid().apply(grid);
      return terrain.withWarnings(rules.warningsOn(terrain));
    } catch (UncheckedIOException e) {
      // An interrupt closes the file that is being read.
      Workers.checkInterrupt();
      throw e;
    }
  }

  private static <T> T warned(Trial<T> trial, String hidden, String why) {
    return trial.result.apply(List.of(hidden + " may lie beyond the margin" + why));
  }
}
