package io.github.orienteering4j.maps.internal.build;

import io.github.orienteering4j.maps.internal.terrain.Terrain;
import java.util.function.Function;

/**
 * A terrain's layers, ready to be put on any grid.
 *
 * @param tileMeters NaN for the layers' own
 */
public record TerrainRecipe(Function<GridChoice, Terrain> onGrid, double tileMeters) {}
