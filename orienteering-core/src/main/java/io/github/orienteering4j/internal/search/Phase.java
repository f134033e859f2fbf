package io.github.orienteering4j.internal.search;

import io.github.orienteering4j.internal.grid.Watch;
import org.jspecify.annotations.Nullable;

/**
 * A part of a search that can be cut into slices. If the time runs out, the phase throws {@link
 * Watch.TimeIsUp}, and running it again goes on from there. So whatever must happen only once is
 * done when the phase is made.
 */
interface Phase {
  /** Returns the next phase, or null at the end of the search. */
  @Nullable Phase run();
}
