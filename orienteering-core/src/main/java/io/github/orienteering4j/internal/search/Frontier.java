package io.github.orienteering4j.internal.search;

/**
 * Dijkstra's queue, which hands out nodes a bucket of costs at a time. Where no step is cheaper
 * than a bucket is wide, the nodes of the first bucket cannot improve each other, so all are final
 * at once. The width is found by trial: it halves whenever a step ends in the bucket that it began
 * in. A heap holds what lies beyond the buckets, and everything if no width will do.
 */
final class Frontier {
  private static final int MAX_HALVINGS = 32;

  /** Bucket numbers from here on might not be exact. */
  private static final long MAX_BUCKET = 1L << 52;

  private final BucketRing ring = new BucketRing();
  private final MinHeap heap = new MinHeap();
  private final Batch moving = new Batch();

  /** A power of two, or 0 while there are no buckets. */
  private double bucketsPerCost;

  private long current;
  private int halvings;

  /** No key in the queue is below this. */
  private double floor;

  void clear() {
    moving.size = 0;
    ring.drainAll(moving);
    heap.clear();
    bucketsPerCost = 0;
    halvings = 0;
    floor = 0;
  }

  /** Adds a node that costs no less than the last batch did. */
  void push(int node, long key) {
    long bucket = bucket(key);
    if (bucket > current && bucket - current < BucketRing.BUCKETS) {
      ring.add(bucket, node, key);
      return;
    }
    heap.push(key, node);
    if (bucket == current && bucketsPerCost > 0) {
      halvings++;
      rescale(halvings > MAX_HALVINGS ? 0 : 2 * bucketsPerCost);
    }
  }

  /** Refills a batch with the cheapest nodes, unless they are sure to cost more than a limit. */
  boolean takeCheapest(double maxCost, Batch batch) {
    batch.size = 0;
    if (bucketsPerCost == 0) {
      return takeFromHeap(maxCost, batch);
    }
    long first = Math.min(ring.firstFrom(current), firstInHeap());
    if (first >= MAX_BUCKET) {
      halvings = MAX_HALVINGS + 1;
      rescale(0);
      return takeFromHeap(maxCost, batch);
    }
    current = first;
    floor = (double) first / bucketsPerCost;
    ring.drain(first, batch);
    while (firstInHeap() == first) {
      long key = heap.minKey();
      batch.add(heap.pop(), key);
    }
    return floor <= maxCost;
  }

  private boolean takeFromHeap(double maxCost, Batch batch) {
    long key = heap.minKey();
    if (key > Double.doubleToRawLongBits(maxCost)) {
      return false;
    }
    floor = Double.longBitsToDouble(key);
    if (floor > 0 && halvings == 0) {
      // The first step taken is the first guess at a width.
      halvings++;
      rescale(Math.scalb(1.0, -Math.getExponent(floor)));
      return takeCheapest(maxCost, batch);
    }
    batch.add(heap.pop(), key);
    return true;
  }

  private long firstInHeap() {
    long key = heap.minKey();
    return key == Long.MAX_VALUE ? BucketRing.NONE : bucket(key);
  }

  private long bucket(long key) {
    return (long) (Double.longBitsToDouble(key) * bucketsPerCost);
  }

  private void rescale(double scale) {
    moving.size = 0;
    ring.drainAll(moving);
    for (int i = 0; i < moving.size; i++) {
      heap.push(moving.keys[i], moving.nodes[i]);
    }
    bucketsPerCost = Double.isFinite(scale) ? scale : 0;
    current = (long) (floor * bucketsPerCost);
  }
}
