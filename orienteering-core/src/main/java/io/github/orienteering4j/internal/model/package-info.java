/** What the search may assume of the built-in cost models. Not exported. */
@NullMarked
package io.github.orienteering4j.internal.model;

import org.jspecify.annotations.NullMarked;
