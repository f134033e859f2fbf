/** Finds out why a leg has no route. */
@NullMarked
package io.github.orienteering4j.maps.internal.noroute;

import org.jspecify.annotations.NullMarked;
