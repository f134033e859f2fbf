/** The answer to a problem in arbitrary precision. See docs/exactness.md for the proof. */
@NullMarked
package io.github.orienteering4j.internal.exact;

import org.jspecify.annotations.NullMarked;
