/** A map's symbols and objects, and the readers of map files. Not API. */
@NullMarked
package io.github.orienteering4j.maps.internal.drawing;

import org.jspecify.annotations.NullMarked;
