package io.github.orienteering4j.maps.internal.site;

import io.github.orienteering4j.maps.internal.build.GridChoice;
import io.github.orienteering4j.maps.internal.terrain.Terrain;
import io.github.orienteering4j.maps.internal.text.Numbers;
import java.util.Optional;
import java.util.function.Function;

/**
 * Does some work on a terrain, and again on more ground for as long as the margin may matter.
 *
 * @param work makes a result from a terrain
 * @param doubt says what may lie beyond the margin of a result's terrain, if anything
 */
public record MarginGrowth<T>(
    Function<GridChoice, Terrain> builder,
    Function<Terrain, T> work,
    Function<T, Optional<String>> doubt) {
  private static final String MEMORY_ADVICE =
      "; choose larger tiles, or run java with a larger -Xmx";

  /** A result, and a warning if doubt remains. */
  public record Outcome<T>(T result, Optional<String> warning) {}

  /** Doubles the default margin until no doubt is left. A margin that was given is kept. */
  public Outcome<T> run(GridChoice gridChoice) {
    Terrain terrain = builder.apply(gridChoice);
    T result = work.apply(terrain);
    Optional<String> hidden;
    try {
      hidden = doubt.apply(result);
    } catch (OutOfMemoryError e) {
      return warned(result, "a faster route", ", but there is no memory to check" + MEMORY_ADVICE);
    }
    if (hidden.isPresent() && !Double.isNaN(gridChoice.marginMeters())) {
      return warned(
          result,
          hidden.get(),
          " of "
              + Numbers.format(gridChoice.marginMeters())
              + " m; choose a larger margin, or the default");
    }
    for (GridChoice wide = gridChoice.widened(); hidden.isPresent(); wide = wide.widened()) {
      try {
        Terrain wider = builder.apply(wide);
        if (wider.frame().equals(terrain.frame())) {
          break;
        }
        T next = work.apply(wider);
        hidden = doubt.apply(next);
        terrain = wider;
        result = next;
      } catch (OutOfMemoryError | GridChoice.TooManyTiles e) {
        return warned(
            result,
            hidden.orElseThrow(),
            ", but there is no memory for more ground" + MEMORY_ADVICE);
      } catch (IllegalArgumentException e) {
        return warned(
            result, hidden.orElseThrow(), ", but more ground cannot be taken: " + e.getMessage());
      }
    }
    return new Outcome<>(result, Optional.empty());
  }

  private Outcome<T> warned(T result, String hidden, String why) {
    return new Outcome<>(result, Optional.of(hidden + " may lie beyond the margin" + why));
  }
}
