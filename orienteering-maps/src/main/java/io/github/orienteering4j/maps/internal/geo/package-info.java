/** Coordinate systems, and grids that are placed in them. Not API. */
@NullMarked
package io.github.orienteering4j.maps.internal.geo;

import org.jspecify.annotations.NullMarked;
