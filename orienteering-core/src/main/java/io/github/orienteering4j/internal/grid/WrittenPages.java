package io.github.orienteering4j.internal.grid;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Gives a block a page of its own when it is first written to, and takes the pages back for the
 * next search. Until then the block has a shared blank page, so that reading needs no test. One
 * thread at a time.
 *
 * <p>The owner reads the array of pages itself, so that its inner loops need no cast.
 *
 * @param <P> an array of {@link Grid#CELLS} numbers
 */
public final class WrittenPages<P> {
  private final P[] pages;
  private final P blank;
  private final IntList blocks = new IntList();

  /** Every page made so far. The first of them belong to the blocks above. */
  private final List<P> made = new ArrayList<>();

  /** Takes an array with a place for each block, and fills it with the blank page. */
  public WrittenPages(P[] pages, P blank) {
    this.pages = pages;
    this.blank = blank;
    Arrays.fill(pages, blank);
  }

  /** Replaces a block's blank page by a copy that may be written to. */
  public P open(int block) {
    if (blocks.size() == made.size()) {
      made.add(newPage());
    }
    P page = made.get(blocks.size());
    System.arraycopy(blank, 0, page, 0, Grid.CELLS);
    pages[block] = page;
    blocks.add(block);
    return page;
  }

  /** The blocks that have been opened, in that order. */
  public IntList blocks() {
    return blocks;
  }

  /** Makes every block blank again, in a time that depends only on how many were opened. */
  public void clear() {
    for (int i = 0; i < blocks.size(); i++) {
      pages[blocks.get(i)] = blank;
    }
    blocks.clear();
  }

  @SuppressWarnings("unchecked") // The new array has the class of the blank one.
  private P newPage() {
    return (P) Array.newInstance(blank.getClass().getComponentType(), Grid.CELLS);
  }
}
