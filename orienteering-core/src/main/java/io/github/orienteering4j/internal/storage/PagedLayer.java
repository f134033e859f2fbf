package io.github.orienteering4j.internal.storage;

import java.util.Arrays;

/**
 * One double for each tile, row by row, cut into pages so that equal pages can be shared: level
 * ground takes next to no memory. Immutable.
 */
public final class PagedLayer {
  private static final int PAGE_BITS = 10;
  private static final int PAGE_LENGTH = 1 << PAGE_BITS;

  /** Pages are listed in volumes, so that a change copies two short lists and not one long one. */
  private static final int VOLUME_BITS = 7;

  private static final int VOLUME_PAGES = 1 << VOLUME_BITS;

  private final double[][][] volumes;
  private final double least;
  private final double greatest;

  private PagedLayer(double[][][] volumes, double least, double greatest) {
    this.volumes = volumes;
    this.least = least;
    this.greatest = greatest;
  }

  public double get(int index) {
    return pageOf(index)[index & (PAGE_LENGTH - 1)];
  }

  private double[] pageOf(int index) {
    return volumes[index >>> (PAGE_BITS + VOLUME_BITS)][index >>> PAGE_BITS & (VOLUME_PAGES - 1)];
  }

  /** Copies a run of values, which may span pages. */
  public void copy(int index, double[] target, int offset, int length) {
    for (int done = 0; done < length; ) {
      int inPage = (index + done) & (PAGE_LENGTH - 1);
      int count = Math.min(length - done, PAGE_LENGTH - inPage);
      System.arraycopy(pageOf(index + done), inPage, target, offset + done, count);
      done += count;
    }
  }

  /** A layer with other values at some indexes. It shares every other page with this one. */
  public PagedLayer with(int[] indexes, double[] values) {
    double[][][] changed = volumes.clone();
    double newLeast = least;
    double newGreatest = greatest;
    for (int i = 0; i < indexes.length; i++) {
      int volume = indexes[i] >>> (PAGE_BITS + VOLUME_BITS);
      int page = indexes[i] >>> PAGE_BITS & (VOLUME_PAGES - 1);
      if (changed[volume] == volumes[volume]) {
        changed[volume] = volumes[volume].clone();
      }
      if (changed[volume][page] == volumes[volume][page]) {
        changed[volume][page] = volumes[volume][page].clone();
      }
      changed[volume][page][indexes[i] & (PAGE_LENGTH - 1)] = values[i];
      newLeast = Math.min(newLeast, values[i]);
      newGreatest = Math.max(newGreatest, values[i]);
    }
    return new PagedLayer(changed, newLeast, newGreatest);
  }

  /** No value is greater than this. */
  public double greatest() {
    return greatest;
  }

  /** No value is less than this. */
  public double least() {
    return least;
  }

  /** True only if all values other than NaN are equal. */
  public boolean isConstant() {
    return least == greatest;
  }

  /** Takes a layer's values in order. One thread at a time. */
  public static final class Builder {
    private final double[][] pages;
    private double[] page;
    private int size;
    private double least = Double.POSITIVE_INFINITY;
    private double greatest = Double.NEGATIVE_INFINITY;

    public Builder(int length) {
      pages = new double[(length + PAGE_LENGTH - 1) >>> PAGE_BITS][];
      page = new double[Math.min(length, PAGE_LENGTH)];
    }

    public void add(double value) {
      page[size++ & (PAGE_LENGTH - 1)] = value;
      if (value < least) {
        least = value;
      }
      if (value > greatest) {
        greatest = value;
      }
      if ((size & (PAGE_LENGTH - 1)) == 0) {
        turnPage();
      }
    }

    private void turnPage() {
      int full = (size >>> PAGE_BITS) - 1;
      if (full > 0 && Arrays.equals(page, pages[full - 1])) {
        pages[full] = pages[full - 1];
      } else {
        pages[full] = page;
        page = new double[PAGE_LENGTH];
      }
    }

    public PagedLayer build() {
      if ((size & (PAGE_LENGTH - 1)) != 0) {
        pages[pages.length - 1] = page;
      }
      double[][][] volumes = new double[(pages.length + VOLUME_PAGES - 1) >>> VOLUME_BITS][][];
      for (int i = 0; i < volumes.length; i++) {
        int first = i * VOLUME_PAGES;
        volumes[i] = Arrays.copyOfRange(pages, first, Math.min(first + VOLUME_PAGES, pages.length));
      }
      return new PagedLayer(volumes, least, greatest);
    }
  }
}
