/**
 * Step tables, queues, labels and sweeps, on primitive arrays. Not exported.
 *
 * <p>Everything is kept in pages of one 16 x 16 block, made when a search first reaches the block.
 * {@link io.github.orienteering4j.internal.search.SearchIndex} is shared between threads; the
 * searches that it hands out belong to one thread at a time. docs/architecture.md explains how they
 * fit together.
 */
@NullMarked
package io.github.orienteering4j.internal.search;

import org.jspecify.annotations.NullMarked;
