/** Reads GeoTIFF, with its codecs and masks. */
@NullMarked
package io.github.orienteering4j.maps.internal.tiff;

import org.jspecify.annotations.NullMarked;
