package io.github.orienteering4j.maps.internal.terrain;

import io.github.orienteering4j.maps.internal.symbols.Covers;
import io.github.orienteering4j.terrain.TerrainMap;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * How a terrain and its costs are shown.
 *
 * @param covers are worked out only if they are asked for
 */
public record Presentation(
    Supplier<Covers> covers, Optional<SheetContours> contours, CostUnit costUnit) {
  /** Tints by speed, and no contours but those that follow from the heights. */
  public static Presentation bySpeed(TerrainMap map, CostUnit costUnit) {
    return new Presentation(() -> Covers.bySpeed(map), Optional.empty(), costUnit);
  }
}
