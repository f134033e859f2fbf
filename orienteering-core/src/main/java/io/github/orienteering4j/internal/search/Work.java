package io.github.orienteering4j.internal.search;

/** What a search has done. Tests guard the speed with it, since they may not assert on time. */
final class Work {
  /** How many times a block of the bound was relaxed. */
  long boundVisits;

  /** How many times a block of exact labels was relaxed. */
  long exactVisits;

  /** How many times a single node was stepped from. */
  long nodeVisits;
}
