package io.github.orienteering4j.internal.grid;

/**
 * The length of the shortest chain of moves over open ground, times a cost per meter. Any two moves
 * that are next to each other in direction span a flat piece of that function, and as it is convex,
 * it is the greatest of those pieces. Immutable.
 */
public final class GridDistance {
  /** The moves from east round to south, as columns and rows, for 4, 8 and 16 neighbors. */
  private static final int[][][] FANS = {
    {{1, 0}, {0, 1}}, {{1, 0}, {1, 1}, {0, 1}}, {{1, 0}, {2, 1}, {1, 1}, {1, 2}, {0, 1}}
  };

  /** Far more than rounding can add, even on tiles that are 10^18 times as long as wide. */
  private static final double MARGIN = 1 - 1e-9;

  private final int[][] fan;
  private final double[] perColumn;
  private final double[] perRow;
  private final double[] leastDetours;

  private GridDistance(int[][] fan, double[] perColumn, double[] perRow) {
    this.fan = fan;
    this.perColumn = perColumn;
    this.perRow = perRow;
    leastDetours = new double[perRow.length];
    for (int piece = 0; piece < perRow.length; piece++) {
      leastDetours[piece] = findLeastDetour(piece);
    }
  }

  /** The distance in meters. */
  public static GridDistance of(int moves, double tileWidthMeters, double tileHeightMeters) {
    int[][] fan = FANS[moves / 8];
    double[] perColumn = new double[fan.length - 1];
    double[] perRow = new double[fan.length - 1];
    for (int i = 0; i < perRow.length; i++) {
      int[] a = fan[i];
      int[] b = fan[i + 1];
      double aMeters = Math.hypot(a[0] * tileWidthMeters, a[1] * tileHeightMeters);
      double bMeters = Math.hypot(b[0] * tileWidthMeters, b[1] * tileHeightMeters);
      // Cramer's rule, with a determinant of 1. The limits undo cancellation on narrow tiles.
      perColumn[i] = within(aMeters * b[1] - bMeters * a[1], tileWidthMeters);
      perRow[i] = within(bMeters * a[0] - aMeters * b[0], tileHeightMeters);
    }
    return new GridDistance(fan, perColumn, perRow);
  }

  private static double within(double meters, double maxMeters) {
    return Math.max(0, Math.min(meters, maxMeters)) * MARGIN;
  }

  public GridDistance times(double factor) {
    double[] columns = perColumn.clone();
    double[] rows = perRow.clone();
    for (int i = 0; i < rows.length; i++) {
      columns[i] *= factor;
      rows[i] *= factor;
    }
    return new GridDistance(fan, columns, rows);
  }

  /** The piece that is greatest across so many rows and columns. Each is a lower bound anywhere. */
  public int pieceAt(int rows, int columns) {
    int piece = 0;
    while (piece + 1 < perRow.length
        && Math.abs(rows) * fan[piece + 1][0] > Math.abs(columns) * fan[piece + 1][1]) {
      piece++;
    }
    return piece;
  }

  /** The rows south of a move. A piece lies between the move of its own number and the next. */
  public int moveRows(int index) {
    return fan[index][1];
  }

  /** The columns east of that move. */
  public int moveColumns(int index) {
    return fan[index][0];
  }

  /** The least that a chain of moves adds to a piece's value by one move other than its two. */
  public double leastDetour(int piece) {
    return leastDetours[piece];
  }

  private double findLeastDetour(int piece) {
    double least = Double.POSITIVE_INFINITY;
    for (int move = 0; move < 4 * perRow.length; move++) {
      int rows = Moves.rows(move);
      int columns = Moves.columns(move);
      boolean own =
          (rows == moveRows(piece) && columns == moveColumns(piece))
              || (rows == moveRows(piece + 1) && columns == moveColumns(piece + 1));
      double detour = across(rows, columns) - rows * perRow[piece] - columns * perColumn[piece];
      least = own ? least : Math.min(least, detour);
    }
    return least;
  }

  public double perRow(int piece) {
    return perRow[piece];
  }

  public double perColumn(int piece) {
    return perColumn[piece];
  }

  /** At most the distance across so many rows and columns, of either sign. */
  public double across(int rows, int columns) {
    double down = Math.abs(rows);
    double along = Math.abs(columns);
    // Numbers that are not negative order as their bits do, and those compare without a branch.
    long greatest = Double.doubleToRawLongBits(along * perColumn[0] + down * perRow[0]);
    for (int i = 1; i < perRow.length; i++) {
      long gap = Double.doubleToRawLongBits(along * perColumn[i] + down * perRow[i]) - greatest;
      greatest += gap & ~(gap >> 63);
    }
    return Double.longBitsToDouble(greatest);
  }
}
