package io.github.orienteering4j.internal.exact;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Gives back one layer's decimals as they were written. A <em>short</em> decimal follows from its
 * double, since no two of them share one; the text of the others is kept. Immutable.
 */
public final class Decimals {
  /** The most digits that a short decimal has. */
  public static final int SHORT_DIGITS = 15;

  /** The most places after the point that a short decimal has. */
  public static final int SHORT_SCALE = 22;

  private static final int PAGE = 1 << 10;
  private static final double[] POWERS_OF_TEN = new double[SHORT_SCALE + 1];

  static {
    POWERS_OF_TEN[0] = 1;
    for (int i = 1; i <= SHORT_SCALE; i++) {
      POWERS_OF_TEN[i] = 10 * POWERS_OF_TEN[i - 1];
    }
  }

  private final List<@Nullable Page> pages;

  /** Spellings end to end: a string for each would take three times the memory. */
  private static final class Page {
    final StringBuilder text = new StringBuilder();

    /** For each tile, its spelling's start times 256 plus its length; 0 if it is short. */
    final int[] spans = new int[PAGE];
  }

  /** Collects the decimals that are not short. */
  public static final class Builder {
    private final List<@Nullable Page> pages = new ArrayList<>();

    /** Starts with every value short. */
    public Builder() {}

    /** Keeps a spelling of under 256 characters for the tile with the given row-major index. */
    public void add(int index, String spelling) {
      while (pages.size() <= index / PAGE) {
        pages.add(null);
      }
      Page page = pages.get(index / PAGE);
      if (page == null) {
        page = new Page();
        pages.set(index / PAGE, page);
      }
      page.spans[index % PAGE] = page.text.length() << 8 | spelling.length();
      page.text.append(spelling);
    }

    /** Ends the collecting. */
    public Decimals build() {
      return new Decimals(pages);
    }
  }

  private Decimals(List<@Nullable Page> pages) {
    this.pages = pages;
  }

  /** The double nearest to a short decimal: one division of two exact doubles rounds correctly. */
  public static double shortValue(long digits, int scale) {
    return (double) digits / POWERS_OF_TEN[scale];
  }

  /** The decimal that was written for a tile, given the double that it was read as. */
  BigDecimal at(int index, double nearest) {
    Page page = index / PAGE < pages.size() ? pages.get(index / PAGE) : null;
    if (page != null && page.spans[index % PAGE] != 0) {
      int span = page.spans[index % PAGE];
      return new BigDecimal(page.text.substring(span >> 8, (span >> 8) + (span & 0xFF)))
          .stripTrailingZeros();
    }
    int scale = 0;
    while (shortValue(Math.round(nearest * POWERS_OF_TEN[scale]), scale) != nearest) {
      scale++;
    }
    return BigDecimal.valueOf(Math.round(nearest * POWERS_OF_TEN[scale]), scale);
  }
}
