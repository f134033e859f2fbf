package io.github.orienteering4j.internal.grid;

/**
 * The order in which a sweep takes the changed rows of a block: on in one direction while there are
 * any, then back. A <em>turn</em> is a row's number, plus 16 when heading north.
 */
public final class RowOrder {
  public static final int SOUTH_FIRST = 0;
  public static final int NORTH_FIRST = 2 * Grid.SIDE - 1;

  private RowOrder() {}

  /** The turn after another, given a bit for each changed row, of which there is at least one. */
  public static int next(int turn, int changedRows) {
    int southward = turn < Grid.SIDE ? changedRows & (-1 << turn) : 0;
    int northward = turn < Grid.SIDE ? changedRows : changedRows & ((2 << row(turn)) - 1);
    if (southward == 0 && northward != 0) {
      return Grid.SIDE + Integer.SIZE - 1 - Integer.numberOfLeadingZeros(northward);
    }
    return Integer.numberOfTrailingZeros(southward != 0 ? southward : changedRows);
  }

  public static int row(int turn) {
    return turn & (Grid.SIDE - 1);
  }
}
