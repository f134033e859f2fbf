/** The exact search: labels, the loops that lower them, and tracing. Not exported. */
@NullMarked
package io.github.orienteering4j.internal.search;

import org.jspecify.annotations.NullMarked;
