package io.github.orienteering4j.internal.bound;

/** The inner loop of the bound's sweep. Every kernel leaves the same values. Stateless. */
interface BlockKernel {
  /**
   * Spreads values through one block until no step inside it improves any.
   *
   * @param values a page of a {@link BoundField}
   * @param frame a {@link io.github.orienteering4j.internal.grid.Frame} to work in. Its rim is left
   *     with what the block offers its neighbors, on the spots that those rows reach
   * @param units the block's steps
   * @param changedRows a bit for each row that has changed since the block was last relaxed
   * @param firstTurn which way to head first, as {@link RowOrder} has it
   * @return a bit for each row that had changed or did so now
   */
  int relax(int[] values, int[] frame, int[] units, int moves, int changedRows, int firstTurn);
}
