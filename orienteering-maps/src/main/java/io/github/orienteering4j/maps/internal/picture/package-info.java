/** The PNG picture, drawn without a display or fonts. Not API. */
@NullMarked
package io.github.orienteering4j.maps.internal.picture;

import org.jspecify.annotations.NullMarked;
