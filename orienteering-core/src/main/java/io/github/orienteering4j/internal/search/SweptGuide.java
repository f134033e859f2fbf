package io.github.orienteering4j.internal.search;

import io.github.orienteering4j.internal.bound.BoundSweep;
import io.github.orienteering4j.internal.grid.Grid;
import io.github.orienteering4j.internal.grid.Moves;

/** A guide from a sweep in whole units, and so a little low. One thread at a time. */
final class SweptGuide implements GridGuide {
  /** Enough for the front of a long search, where the graph has no memory to keep its pages. */
  private static final int PAGE_BITS = 10;

  private final BoundSweep sweep;
  private final double costPerUnit;

  /** The pages at hand and their blocks, each in the place that its block's hash gives. */
  private final int[][] pages = new int[1 << PAGE_BITS][];

  /** No move lands in block 0, which is off the map. */
  private final int[] blocks = new int[pages.length];

  SweptGuide(BoundSweep sweep) {
    this.sweep = sweep;
    costPerUnit = 1 / sweep.table.unitsPerCost;
  }

  @Override
  public double rest(int node) {
    return sweep.field().get(node) * costPerUnit;
  }

  @Override
  public double moveInto(int node, int move) {
    int block = Grid.block(node);
    int place = (block * 0x9e3779b9) >>> (Integer.SIZE - PAGE_BITS);
    if (blocks[place] != block) {
      pages[place] = sweep.unitsInto(block);
      blocks[place] = block;
    }
    return pages[place][Grid.step(node, Moves.opposite(move))] * costPerUnit;
  }
}
