/** Course files. Not API. */
@NullMarked
package io.github.orienteering4j.maps.internal.course;

import org.jspecify.annotations.NullMarked;
