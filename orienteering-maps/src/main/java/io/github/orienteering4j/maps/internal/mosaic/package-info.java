/** Opens files of any raster format, folders and .vrt files as one raster. */
@NullMarked
package io.github.orienteering4j.maps.internal.mosaic;

import org.jspecify.annotations.NullMarked;
