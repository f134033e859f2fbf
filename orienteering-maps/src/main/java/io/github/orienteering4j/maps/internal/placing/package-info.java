/** Puts controls and other points on the tiles of a terrain. */
@NullMarked
package io.github.orienteering4j.maps.internal.placing;

import org.jspecify.annotations.NullMarked;
