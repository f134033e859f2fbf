/** Blocks of 16 x 16 tiles, moves, queues and the memory that pages take. Not exported. */
@NullMarked
package io.github.orienteering4j.internal.grid;

import org.jspecify.annotations.NullMarked;
