package io.github.orienteering4j.maps.internal.build;

import org.jspecify.annotations.Nullable;

/**
 * A raster that says how hard the ground is to cross.
 *
 * @param legend null unless its values are classes
 * @param isFriction whether its values are costs per meter, of which 0 is allowed
 */
public record GroundRaster(NamedRaster raster, @Nullable ClassTable legend, boolean isFriction) {}
