/** The jar's command. */
@NullMarked
package io.github.orienteering4j.cli;

import org.jspecify.annotations.NullMarked;
