package io.github.orienteering4j.internal.bound;

import io.github.orienteering4j.internal.grid.BlockQueue;
import io.github.orienteering4j.internal.grid.Frame;
import io.github.orienteering4j.internal.grid.Grid;

/**
 * What a {@link BoundSweep} writes to. It serves any map of so many blocks, and holds on to none.
 */
public final class SweepMemory {
  final int[] frame = new int[Frame.LENGTH];

  /** The spots of the rim that improve a neighboring block, and then their cells. */
  final int[] improved = new int[2 * Grid.SIDE];

  BoundField field;
  BlockQueue queue;

  private final int blocks;

  public SweepMemory(int blocks) {
    this.blocks = blocks;
    field = new BoundField(blocks);
    queue = new BlockQueue(blocks);
  }

  /** Moves what has been written into another memory, and leaves this one blank. */
  SweepMemory detach() {
    SweepMemory heir = new SweepMemory(blocks);
    BoundField blank = heir.field;
    BlockQueue empty = heir.queue;
    heir.field = field;
    heir.queue = queue;
    field = blank;
    queue = empty;
    return heir;
  }
}
