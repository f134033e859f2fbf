/** JMH benchmarks, their terrain and their contenders. See docs/performance.md. */
@NullMarked
package io.github.orienteering4j.bench;

import org.jspecify.annotations.NullMarked;
