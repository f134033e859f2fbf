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

  private final double[] perColumn;
  private final double[] perRow;

  private GridDistance(double[] perColumn, double[] perRow) {
    this.perColumn = perColumn;
    this.perRow = perRow;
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
    return new GridDistance(perColumn, perRow);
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
    return new GridDistance(columns, rows);
  }

  /** The piece that is greatest across so many rows and columns. Each is a lower bound anywhere. */
  public int pieceAt(int rows, int columns) {
    double down = Math.abs(rows);
    double along = Math.abs(columns);
    int piece = 0;
    while (piece + 1 < perRow.length
        && along * (perColumn[piece] - perColumn[piece + 1]) < down * (perRow[piece + 1] - perRow[piece])) {
      piece++;
    }
    return piece;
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
