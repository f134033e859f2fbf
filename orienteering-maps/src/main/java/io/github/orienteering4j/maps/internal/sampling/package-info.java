/** Takes a raster's values at the tiles of another grid. */
@NullMarked
package io.github.orienteering4j.maps.internal.sampling;

import org.jspecify.annotations.NullMarked;
