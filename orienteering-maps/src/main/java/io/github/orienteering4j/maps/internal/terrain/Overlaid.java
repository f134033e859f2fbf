package io.github.orienteering4j.maps.internal.terrain;

import io.github.orienteering4j.maps.internal.geo.Xy;
import io.github.orienteering4j.maps.internal.symbols.Covers;
import java.util.Optional;

/** What the barriers and ways of vector files have made of a terrain's tiles. Immutable. */
public interface Overlaid {
  boolean isClosed(int row, int column);

  boolean isWay(int row, int column);

  /** Whether a move in cell coordinates crosses a barrier, other than to get out of an area. */
  boolean separates(Xy from, Xy to);

  /** Names the file of a barrier that touches or covers a tile, even if a way opens it. */
  Optional<String> barrierAt(int row, int column);

  Covers over(Covers ground);
}
