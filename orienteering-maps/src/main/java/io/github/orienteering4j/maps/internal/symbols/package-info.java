/** What a map's symbols mean on the ground, and painting them onto tiles. Not API. */
@NullMarked
package io.github.orienteering4j.maps.internal.symbols;

import org.jspecify.annotations.NullMarked;
