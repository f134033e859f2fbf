package io.github.orienteering4j.internal.search;

import java.util.Arrays;

/** Nodes with their costs, as the bits of non-negative doubles, which order as the doubles do. */
final class Batch {
  int[] nodes = new int[64];
  long[] keys = new long[64];
  int size;

  void add(int node, long key) {
    reserve(size + 1);
    nodes[size] = node;
    keys[size++] = key;
  }

  /** Keeps the entries whose key is at most their node's label plus a margin, in bits. */
  void keepAtMost(Labels labels, int margin) {
    int kept = 0;
    for (int i = 0; i < size; i++) {
      int node = nodes[i];
      long key = keys[i];
      nodes[kept] = node;
      keys[kept] = key;
      kept += (int) (~(labels.key(node) + margin - key) >>> 63);
    }
    size = kept;
  }

  void reserve(int capacity) {
    if (capacity > nodes.length) {
      nodes = Arrays.copyOf(nodes, 2 * capacity);
      keys = Arrays.copyOf(keys, 2 * capacity);
    }
  }
}
