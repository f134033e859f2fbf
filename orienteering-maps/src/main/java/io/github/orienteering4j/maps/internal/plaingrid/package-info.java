/** Reads the rasters that are bare rows of numbers, as text or as bytes. */
@NullMarked
package io.github.orienteering4j.maps.internal.plaingrid;

import org.jspecify.annotations.NullMarked;
