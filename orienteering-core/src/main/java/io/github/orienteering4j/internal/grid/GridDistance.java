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

  /** With fewer than sixteen moves, some of the pieces are the same. */
  public static final int PIECES = 4;

  /** Far more than rounding can add, even on tiles that are 10^18 times as long as wide. */
  private static final double MARGIN = 1 - 1e-9;

  /** The bound that says nothing. */
  public static final GridDistance NONE = new GridDistance(new double[PIECES], new double[PIECES]);

  private final double[] perColumn;
  private final double[] perRow;
  private final double[] perMove = new double[Moves.ALL];

  private GridDistance(double[] perColumn, double[] perRow) {
    this.perColumn = perColumn;
    this.perRow = perRow;
    for (int move = 0; move < Moves.ALL; move++) {
      perMove[move] = across(Moves.rows(move), Moves.columns(move));
    }
  }

  /** The distance in meters. */
  public static GridDistance of(int moves, double tileWidthMeters, double tileHeightMeters) {
    int[][] fan = FANS[moves / 8];
    double[] perColumn = new double[PIECES];
    double[] perRow = new double[PIECES];
    for (int i = 0; i < perRow.length; i++) {
      int[] a = fan[i * (fan.length - 1) / PIECES];
      int[] b = fan[i * (fan.length - 1) / PIECES + 1];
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
  public static int pieceAt(int rows, int columns) {
    int down = Math.abs(rows);
    int along = Math.abs(columns);
    return ((along - 2 * down) >>> 31) + ((along - down) >>> 31) + ((2 * along - down) >>> 31);
  }

  /** At most the distance of one move. */
  public double ofMove(int move) {
    return perMove[move];
  }

  public double perRow(int piece) {
    return perRow[piece];
  }

  public double perColumn(int piece) {
    return perColumn[piece];
  }

  /** At most the distance between two nodes. */
  public double between(Grid grid, int a, int b) {
    return across(grid.row(a) - grid.row(b), grid.column(a) - grid.column(b));
  }

  /** At most the distance across so many rows and columns, of either sign. */
  public double across(int rows, int columns) {
    int piece = pieceAt(rows, columns);
    return Math.abs(columns) * perColumn[piece] + Math.abs(rows) * perRow[piece];
  }
}
