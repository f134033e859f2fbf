/** Text, CSV and XML as people really save them, and files written whole. Not API. */
@NullMarked
package io.github.orienteering4j.maps.internal.text;

import org.jspecify.annotations.NullMarked;
