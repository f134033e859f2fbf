package io.github.orienteering4j.internal.search;

/**
 * Spreads a {@link BoundField} backward from a target, a block at a time. A block waits in a heap
 * under the shortest path from the source that the values entering it allow. So every node on a
 * path shorter than the heap's least key already has its true value. One thread at a time.
 */
final class BlockSweep {
  private final Grid grid;
  private final StepPricer pricer;
  private final boolean outward;
  private final Border[] borders;
  private final BoundField field;
  private final MinHeap queue = new MinHeap();

  private final int[] spareUnits;

  /** For each block, a bit for each row that changed since it was relaxed; 0 unless it waits. */
  private final int[] changedRows;

  private final int[] waitingKeys;
  private Steering steering = Steering.NONE;

  /** An outward sweep follows the direction of travel, and needs a table that is all kept. */
  BlockSweep(Grid grid, StepPricer pricer, boolean outward) {
    this.outward = outward;
    this.grid = grid;
    this.pricer = pricer;
    borders = Border.allOf(grid);
    field = new BoundField(grid);

    spareUnits = new int[Grid.CELLS * grid.moves];
    changedRows = new int[grid.blocks];
    waitingKeys = new int[grid.blocks];
  }

  BoundField field() {
    return field;
  }

  void start(int target, Steering steering) {
    this.steering = steering;
    IntList blocks = field.blocks();
    for (int i = 0; i < blocks.size(); i++) {
      changedRows[blocks.get(i)] = 0;
    }
    field.clear();
    queue.clear();
    field.write(Grid.block(target))[Grid.paddedCell(target)] = 0;
    enqueue(Grid.block(target), 1 << (Grid.cell(target) / Grid.SIDE), 0);
  }

  /** Sweeps until the source has its true value, and returns it. */
  int reach(int source, BoundTable table) {
    while (queue.minKey() < field.get(source)) {
      relaxNextBlock(table);
    }
    return field.get(source);
  }

  /** Sweeps until every node on a path of at most so many units has its true value. */
  void cover(int limitUnits, BoundTable table) {
    while (queue.minKey() <= limitUnits) {
      relaxNextBlock(table);
    }
  }

  private void relaxNextBlock(BoundTable table) {
    long key = queue.minKey();
    int block = queue.pop();
    int rows = changedRows[block];
    if (rows == 0 || key != waitingKeys[block]) {
      return;
    }
    Interrupts.check();
    changedRows[block] = 0;
    int[] page = field.write(block);
    int[] units =
        outward ? table.outwardUnits(block, spareUnits) : table.units(block, pricer, spareUnits);
    BlockRelaxer.relax(page, units, grid.moves, rows);
    for (Border border : borders) {
      spill(page, border, block + border.blockOffset);
    }
  }

  /** Hands the values in a page's padding to the block that they belong to. */
  private void spill(int[] page, Border border, int neighbor) {
    int improved = border.improvements(page, field.read(neighbor));
    if (improved != 0) {
      int[] theirs = field.write(neighbor);
      int rows = border.copy(improved, page, theirs);
      enqueue(neighbor, rows, steering.leastTotal(neighbor, theirs, border.inner, improved));
    }
  }

  private void enqueue(int block, int rows, int key) {
    if (changedRows[block] == 0 || key < waitingKeys[block]) {
      waitingKeys[block] = key;
      queue.push(key, block);
    }
    changedRows[block] |= rows;
  }
}
