package io.github.orienteering4j.internal.grid;

import java.util.Arrays;

/**
 * The nodes that a search has yet to step from, roughly by their totals. Totals are cut into
 * <em>bands</em> of equal width, each first in and first out, so adding and taking need no
 * comparisons. Nodes beyond the last band wait in a heap until the bands are empty. One thread at a
 * time.
 */
public final class BandQueue {
  /** Their lists begin at the entries of the same numbers, which hold no node. */
  private static final int BANDS = Long.SIZE;

  /** Far more than rounding can move the edge of a band. */
  private static final double MARGIN = 1 - 0x1p-40;

  private final MinHeap beyond = new MinHeap();
  private final int[] lastInBand = new int[BANDS];

  /** A bit for each band. All are set at first, so that the first reset readies them all. */
  private long occupiedBands = -1;

  private double firstTotal;
  private double bandsPerCost;

  private int entries;
  private int[] nextEntries = new int[4 * BANDS];
  private int[] nodes = new int[nextEntries.length];
  private double[] labels = new double[nextEntries.length];

  /** Empties the queue. The width is positive, and any width gives every node its turn. */
  public void reset(double leastTotal, double bandWidth) {
    for (; occupiedBands != 0; occupiedBands &= occupiedBands - 1) {
      int band = Long.numberOfTrailingZeros(occupiedBands);
      lastInBand[band] = band;
    }
    beyond.clear();
    entries = BANDS;
    firstTotal = leastTotal;
    bandsPerCost = Math.min(1 / bandWidth, Double.MAX_VALUE);
  }

  /** Takes a finite total of 0 or more. */
  public void add(int node, double label, double total) {
    int entry = entries++;
    if (entry == nodes.length) {
      grow();
    }
    nodes[entry] = node;
    labels[entry] = label;
    double band = band(total);
    if (band < BANDS) {
      append(entry, Math.max(0, (int) band));
    } else {
      beyond.push(Double.doubleToRawLongBits(total), entry);
    }
  }

  /** Removes the next entry and returns it, or -1 if all totals left are above a limit. */
  public int poll(double maxTotal) {
    if (occupiedBands == 0 && !refill(maxTotal)) {
      return -1;
    }
    int band = Long.numberOfTrailingZeros(occupiedBands);
    if (band > band(maxTotal) && band > 0) {
      return -1;
    }
    int entry = nextEntries[band];
    nextEntries[band] = nextEntries[entry];
    if (entry == lastInBand[band]) {
      lastInBand[band] = band;
      occupiedBands ^= 1L << band;
    }
    return entry;
  }

  public int node(int entry) {
    return nodes[entry];
  }

  public double label(int entry) {
    return labels[entry];
  }

  /** No total in the queue is less, if none was added below one that had been taken. */
  public double leastTotal() {
    if (occupiedBands == 0 && !refill(Double.MAX_VALUE)) {
      return Double.POSITIVE_INFINITY;
    }
    return (firstTotal + Long.numberOfTrailingZeros(occupiedBands) / bandsPerCost) * MARGIN;
  }

  private double band(double total) {
    return (total - firstTotal) * bandsPerCost;
  }

  private void append(int entry, int band) {
    nextEntries[lastInBand[band]] = entry;
    lastInBand[band] = entry;
    occupiedBands |= 1L << band;
  }

  /** Moves the bands on to the least total in the heap, if there is one within a limit. */
  private boolean refill(double maxTotal) {
    if (beyond.size() == 0 || leastBeyond() > maxTotal) {
      return false;
    }
    firstTotal = leastBeyond();
    while (beyond.size() > 0 && band(leastBeyond()) < BANDS) {
      int band = (int) band(leastBeyond());
      append(beyond.pop(), band);
    }
    return true;
  }

  private double leastBeyond() {
    return Double.longBitsToDouble(beyond.minKey());
  }

  private void grow() {
    nextEntries = Arrays.copyOf(nextEntries, 2 * nodes.length);
    labels = Arrays.copyOf(labels, nextEntries.length);
    nodes = Arrays.copyOf(nodes, nextEntries.length);
  }
}
