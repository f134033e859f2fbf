package io.github.orienteering4j.maps.internal.terrain;

import io.github.orienteering4j.maps.internal.symbols.Covers;
import io.github.orienteering4j.terrain.TerrainMap;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * How a terrain and its costs are shown.
 *
 * @param covers are worked out only if they are asked for
 * @param costsAreSeconds false for a terrain of friction, whose unit is the user's own
 */
public record Looks(
    Supplier<Covers> covers, Optional<SheetContours> contours, boolean costsAreSeconds) {
  /** Tints by speed, and no contours but those that follow from the heights. */
  public static Looks bySpeed(TerrainMap map, boolean costsAreSeconds) {
    return new Looks(() -> Covers.bySpeed(map), Optional.empty(), costsAreSeconds);
  }
}
