/** The different ways to run a leg: finding them, and picking among them. Not exported. */
@NullMarked
package io.github.orienteering4j.internal.choice;

import org.jspecify.annotations.NullMarked;
