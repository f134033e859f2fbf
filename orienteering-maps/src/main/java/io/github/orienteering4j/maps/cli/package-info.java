/** The command in the self-contained jar. Not API. */
@NullMarked
package io.github.orienteering4j.maps.cli;

import org.jspecify.annotations.NullMarked;
