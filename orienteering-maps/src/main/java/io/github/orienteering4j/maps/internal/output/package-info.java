/** One writer for each format of table, track and grid. Not API. */
@NullMarked
package io.github.orienteering4j.maps.internal.output;

import org.jspecify.annotations.NullMarked;
