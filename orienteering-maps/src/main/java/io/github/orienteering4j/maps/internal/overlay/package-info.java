/** Lays the barriers and ways of vector files over a terrain. */
@NullMarked
package io.github.orienteering4j.maps.internal.overlay;

import org.jspecify.annotations.NullMarked;
