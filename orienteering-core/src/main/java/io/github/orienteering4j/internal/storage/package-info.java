/** How a map keeps its values, and the way in for the search. Not exported. */
@NullMarked
package io.github.orienteering4j.internal.storage;

import org.jspecify.annotations.NullMarked;
