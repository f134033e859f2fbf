package io.github.orienteering4j.internal.jump;

import io.github.orienteering4j.internal.grid.BandQueue;
import io.github.orienteering4j.internal.grid.Pool;
import java.lang.ref.SoftReference;
import java.util.Arrays;

/**
 * The tiles that a search has reached, each with its best way so far, and the queue of them. They
 * are few and far between, so they are hashed. It holds on to no map. One thread at a time.
 */
final class JumpPoints {
  private static final Pool<JumpPoints> IDLE = new Pool<>();
  private static final int FIRST_BITS = 10;

  final BandQueue queue = new BandQueue();

  // For each point, by its number.
  int[] rows = new int[1 << (FIRST_BITS - 2)];
  int[] columns = new int[rows.length];
  int[] parents = new int[rows.length];
  byte[] lastMoves = new byte[rows.length];
  double[] meters = new double[rows.length];

  private final SoftReference<JumpPoints> self = new SoftReference<>(this);

  /**
   * A tile's key above its point's number, or 0. Each search begins with the first few, which stay
   * in the processor's cache.
   */
  private long[] slots = new long[1 << FIRST_BITS];

  private int bits;
  private int count;

  private JumpPoints() {}

  /** An empty set that no one else is using. Thread-safe. */
  static JumpPoints take() {
    JumpPoints idle = IDLE.take();
    JumpPoints points = idle != null ? idle : new JumpPoints();
    points.count = 0;
    points.clear(FIRST_BITS);
    return points;
  }

  void giveBack() {
    IDLE.giveBack(self);
  }

  /** The number of a tile's point, given a positive key for it. A new one is infinitely far. */
  int at(int key, int row, int column) {
    int slot = slotOf(key);
    if (slots[slot] != 0) {
      return (int) slots[slot];
    }
    rows[count] = row;
    columns[count] = column;
    meters[count] = Double.POSITIVE_INFINITY;
    slots[slot] = (long) key << Integer.SIZE | count;
    if (++count == 1 << (bits - 2)) {
      grow();
    }
    return count - 1;
  }

  private int slotOf(int key) {
    int slot = (key * 0x9e3779b9) >>> (Integer.SIZE - bits);
    while (slots[slot] != 0 && slots[slot] >> Integer.SIZE != key) {
      slot = (slot + 1) & ((1 << bits) - 1);
    }
    return slot;
  }

  private void grow() {
    long[] entries = Arrays.copyOf(slots, 1 << bits);
    clear(bits + 2);
    for (long entry : entries) {
      if (entry != 0) {
        slots[slotOf((int) (entry >> Integer.SIZE))] = entry;
      }
    }
  }

  private void clear(int newBits) {
    bits = newBits;
    if (slots.length < 1 << bits) {
      slots = new long[1 << bits];
      rows = Arrays.copyOf(rows, slots.length / 4);
      columns = Arrays.copyOf(columns, rows.length);
      parents = Arrays.copyOf(parents, rows.length);
      lastMoves = Arrays.copyOf(lastMoves, rows.length);
      meters = Arrays.copyOf(meters, rows.length);
    }
    Arrays.fill(slots, 0, 1 << bits, 0);
  }
}
