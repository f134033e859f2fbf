/** Does a job on as much ground as it needs, on several threads. */
@NullMarked
package io.github.orienteering4j.maps.internal.site;

import org.jspecify.annotations.NullMarked;
