package io.github.orienteering4j.internal.search;

/**
 * Spreads a {@link BoundField} backward from a target, a block at a time. Blocks wait in a heap
 * under the least value that has entered them, so every node whose true value is below the heap's
 * least key already has it. One thread at a time.
 */
final class BlockSweep {
  private final Grid grid;
  private final StepPricer pricer;
  private final Border[] borders;
  private final BoundField field;
  private final MinHeap queue = new MinHeap();
  private final double[] spareCosts;
  private final int[] spareUnits;

  /** For each block, a bit for each row that changed since it was relaxed; 0 unless it waits. */
  private final int[] changedRows;

  private final int[] waitingKeys;

  BlockSweep(Grid grid, StepPricer pricer) {
    this.grid = grid;
    this.pricer = pricer;
    borders = Border.allOf(grid);
    field = new BoundField(grid);
    spareCosts = new double[Grid.CELLS * grid.moves];
    spareUnits = new int[Grid.CELLS * grid.moves];
    changedRows = new int[grid.blocks];
    waitingKeys = new int[grid.blocks];
  }

  BoundField field() {
    return field;
  }

  void start(int target) {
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
    BlockRelaxer.relax(page, table.units(block, pricer, spareCosts, spareUnits), grid.moves, rows);
    for (Border border : borders) {
      spill(page, border, block + border.blockOffset);
    }
  }

  /** Hands the values in a page's padding to the block that they belong to. */
  private void spill(int[] page, Border border, int neighbor) {
    int[] outer = border.outer;
    int[] inner = border.inner;
    int[] theirs = field.read(neighbor);
    int improved = 0;
    for (int i = 0; i < outer.length; i++) {
      improved |= ((page[outer[i]] - theirs[inner[i]]) >>> 31) << i;
    }
    if (improved == 0) {
      return;
    }
    theirs = field.write(neighbor);
    int rows = 0;
    int key = Integer.MAX_VALUE;
    for (; improved != 0; improved &= improved - 1) {
      int i = Integer.numberOfTrailingZeros(improved);
      int value = page[outer[i]];
      theirs[inner[i]] = value;
      rows |= border.rowBits[i];
      key = Math.min(key, value);
    }
    enqueue(neighbor, rows, key);
  }

  private void enqueue(int block, int rows, int key) {
    if (changedRows[block] == 0 || key < waitingKeys[block]) {
      waitingKeys[block] = key;
      queue.push(key, block);
    }
    changedRows[block] |= rows;
  }
}
