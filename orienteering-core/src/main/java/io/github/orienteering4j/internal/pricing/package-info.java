/** Asks the cost model, keeps its answers, and rules what a move may pass. Not exported. */
@NullMarked
package io.github.orienteering4j.internal.pricing;

import org.jspecify.annotations.NullMarked;
