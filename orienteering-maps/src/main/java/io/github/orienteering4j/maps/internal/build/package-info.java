/** Chooses a grid, and builds a terrain on it from rasters or a map. */
@NullMarked
package io.github.orienteering4j.maps.internal.build;

import org.jspecify.annotations.NullMarked;
