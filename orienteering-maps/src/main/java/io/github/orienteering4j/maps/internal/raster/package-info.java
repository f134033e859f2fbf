/** Raster files, and sampling them onto another grid. Not API. */
@NullMarked
package io.github.orienteering4j.maps.internal.raster;

import org.jspecify.annotations.NullMarked;
