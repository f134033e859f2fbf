/** Jump point search, for maps on which only the walls count. Not exported. */
@NullMarked
package io.github.orienteering4j.internal.jump;

import org.jspecify.annotations.NullMarked;
