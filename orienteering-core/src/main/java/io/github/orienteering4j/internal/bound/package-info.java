/** The lower bound of A*: a sweep of integers, its scale and its steering. Not exported. */
@NullMarked
package io.github.orienteering4j.internal.bound;

import org.jspecify.annotations.NullMarked;
