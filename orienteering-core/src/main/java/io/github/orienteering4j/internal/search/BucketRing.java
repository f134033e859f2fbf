package io.github.orienteering4j.internal.search;

import java.util.Arrays;

/** Unordered lists of keyed nodes, for a window of consecutive bucket numbers. */
final class BucketRing {
  static final int BUCKETS = 1 << 14;
  static final long NONE = Long.MAX_VALUE;

  private static final int MASK = BUCKETS - 1;

  /** Entry 0 ends every list. */
  private final int[] heads = new int[BUCKETS];

  /** A bit for each bucket in use, and a bit for each word of those that is not zero. */
  private final long[] used = new long[BUCKETS / Long.SIZE];

  private final long[] usedWords = new long[used.length / Long.SIZE];

  private int[] nodes = new int[1];
  private long[] keys = new long[1];
  private int[] links = new int[1];
  private int free;

  void add(long bucket, int node, long key) {
    if (free == 0) {
      grow();
    }
    int slot = (int) bucket & MASK;
    int entry = free;
    free = links[entry];
    nodes[entry] = node;
    keys[entry] = key;
    links[entry] = heads[slot];
    heads[slot] = entry;
    used[slot >> 6] |= 1L << slot;
    usedWords[slot >> 12] |= 1L << (slot >> 6);
  }

  /** The first bucket in use in the window that starts at the given one, or NONE. */
  long firstFrom(long start) {
    int slot = (int) start & MASK;
    long bits = used[slot >> 6] >>> slot;
    if (bits != 0) {
      return start + Long.numberOfTrailingZeros(bits);
    }
    int word = (slot >> 6) + 1;
    for (int turn = 0; turn <= usedWords.length; turn++) {
      word %= used.length;
      long words = usedWords[word >> 6] >>> word;
      if (words != 0) {
        word += Long.numberOfTrailingZeros(words);
        return start + (((word << 6) + Long.numberOfTrailingZeros(used[word]) - slot) & MASK);
      }
      word = (word | (Long.SIZE - 1)) + 1;
    }
    return NONE;
  }

  /** Empties a bucket onto the end of a batch. */
  void drain(long bucket, Batch batch) {
    int slot = (int) bucket & MASK;
    for (int entry = heads[slot]; entry != 0; ) {
      batch.add(nodes[entry], keys[entry]);
      int next = links[entry];
      links[entry] = free;
      free = entry;
      entry = next;
    }
    heads[slot] = 0;
    used[slot >> 6] &= ~(1L << slot);
    if (used[slot >> 6] == 0) {
      usedWords[slot >> 12] &= ~(1L << (slot >> 6));
    }
  }

  void drainAll(Batch batch) {
    for (long bucket = firstFrom(0); bucket != NONE; bucket = firstFrom(bucket)) {
      drain(bucket, batch);
    }
  }

  private void grow() {
    int old = links.length;
    nodes = Arrays.copyOf(nodes, Math.max(256, 2 * old));
    keys = Arrays.copyOf(keys, nodes.length);
    links = Arrays.copyOf(links, nodes.length);
    for (int entry = old; entry < links.length - 1; entry++) {
      links[entry] = entry + 1;
    }
    free = old;
  }
}
