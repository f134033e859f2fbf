/** OpenOrienteering Mapper files, and the terrain that their symbols describe. Not API. */
@NullMarked
package io.github.orienteering4j.maps.internal.omap;

import org.jspecify.annotations.NullMarked;
