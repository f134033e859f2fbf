package io.github.orienteering4j.internal.grid;

/** The blocks that a sweep has yet to visit, least key first. One thread at a time. */
public final class BlockQueue {
  /** The least key of an empty queue. */
  public static final long EMPTY = Long.MAX_VALUE;

  private final MinHeap heap = new MinHeap();

  /** For each block, a bit for each row that changed since its last visit; 0 unless it waits. */
  private final char[] changedRows;

  private final long[] keys;

  public BlockQueue(int blocks) {
    changedRows = new char[blocks];
    keys = new long[blocks];
  }

  /** Adds a block, or adds rows to one that waits and gives it the lesser key. */
  public void offer(int block, int rows, long key) {
    if (changedRows[block] == 0 || key < keys[block]) {
      keys[block] = key;
      heap.push(key, block);
    }
    changedRows[block] |= (char) rows;
  }

  public long leastKey() {
    while (heap.minKey() != EMPTY && isOutdated(heap.peek())) {
      heap.pop();
    }
    return heap.minKey();
  }

  /** After {@link #leastKey}: the block that has it. */
  public int first() {
    return heap.peek();
  }

  /** Removes the {@link #first} block, and returns its changed rows. */
  public int removeFirst() {
    int block = heap.pop();
    int rows = changedRows[block];
    changedRows[block] = 0;
    return rows;
  }

  public void clear() {
    for (int i = 0; i < heap.size(); i++) {
      changedRows[heap.itemAt(i)] = 0;
    }
    heap.clear();
  }

  private boolean isOutdated(int block) {
    return changedRows[block] == 0 || keys[block] != heap.minKey();
  }
}
