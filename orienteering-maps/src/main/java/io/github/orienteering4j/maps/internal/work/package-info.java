/** Spreads work over threads, and tells how far it has come. */
@NullMarked
package io.github.orienteering4j.maps.internal.work;

import org.jspecify.annotations.NullMarked;
