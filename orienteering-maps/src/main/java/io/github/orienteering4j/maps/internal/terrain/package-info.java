/** From layers to tiles, and from controls to places on them. Not API. */
@NullMarked
package io.github.orienteering4j.maps.internal.terrain;

import org.jspecify.annotations.NullMarked;
