package io.github.orienteering4j.internal.search;

import io.github.orienteering4j.cost.CostModel;
import io.github.orienteering4j.cost.Step;
import io.github.orienteering4j.terrain.TerrainMap;
import io.github.orienteering4j.terrain.Tile;
import java.util.Arrays;

/**
 * Asks the cost model what moves cost, and holds the rules for what a move may pass. It works on a
 * small copy of the terrain in which tiles off the map are impassable. One thread at a time.
 */
final class StepPricer {
  static final double FORBIDDEN = Double.POSITIVE_INFINITY;

  private static final double[] OFF_MAP = new double[Grid.PADDED_CELLS];

  static {
    Arrays.fill(OFF_MAP, TerrainMap.IMPASSABLE);
  }

  private final TerrainMap map;
  private final CostModel model;
  private final Grid grid;
  private final double[] lengthsMeters;
  private final int[] leadOffsets;
  private final double[] runnability = new double[Grid.PADDED_CELLS];
  private final double[] elevation = new double[Grid.PADDED_CELLS];
  private final View step = new View();
  private int lead;
  private boolean inHalves;
  private int cornerRow;
  private int cornerColumn;

  StepPricer(TerrainMap map, CostModel model, Grid grid) {
    this.map = map;
    this.model = model;
    this.grid = grid;
    lengthsMeters = new double[grid.moves];
    leadOffsets = new int[grid.moves];
    for (int move = 0; move < grid.moves; move++) {
      double east = Moves.columns(move) * map.tileWidthMeters();
      double south = Moves.rows(move) * map.tileHeightMeters();
      double meters = Math.sqrt(east * east + south * south);
      lengthsMeters[move] = move < Moves.FIRST_KNIGHT ? meters : meters / 2;
      leadOffsets[move] = move < Moves.FIRST_DIAGONAL ? 0 : Grid.paddedOffset(Moves.lead(move));
    }
  }

  /**
   * Prices every move of a block into {@code costs[cell * moves + move]}. If {@code inward}, that
   * is the step to the cell from the neighbor that the move points at.
   */
  void priceBlock(int block, boolean inward, double[] costs) {
    load(block * Grid.CELLS, Grid.SIDE);
    for (int move = 0; move < grid.moves; move++) {
      for (int row = 0; row < Grid.SIDE; row++) {
        priceRow(row, move, inward, costs);
      }
    }
  }

  /** Prices the steps into a block's cells, rounded down, into {@code units[move * 256 + cell]}. */
  void priceBlockInUnits(int block, double unitsPerCost, int[] units) {
    load(block * Grid.CELLS, Grid.SIDE);
    for (int move = 0; move < grid.moves; move++) {
      priceInUnits(select(move, true), unitsPerCost, units, move * Grid.CELLS);
    }
  }

  private void priceInUnits(int shift, double unitsPerCost, int[] units, int first) {
    for (int cell = 0; cell < Grid.CELLS; cell++) {
      int scaled = (int) (price(shift + Grid.paddedCell(cell)) * unitsPerCost);
      units[first + cell] = Math.min(scaled, BoundTable.MAX_STEP_UNITS);
    }
  }

  /** Prices the moves of one node into {@code costs[move]}. */
  void priceNode(int node, boolean inward, double[] costs) {
    load(node, 1);
    for (int move = 0; move < grid.moves; move++) {
      costs[move] = price(select(move, inward) + Grid.padded(0, 0));
    }
  }

  double priceMove(int node, int move, boolean inward) {
    load(node, 1);
    return price(select(move, inward) + Grid.padded(0, 0));
  }

  private void priceRow(int row, int move, boolean inward, double[] costs) {
    int from = select(move, inward) + Grid.padded(row, 0);
    int moves = grid.moves;
    int at = row * Grid.SIDE * moves + move;
    for (int column = 0; column < Grid.SIDE; column++) {
      costs[at + column * moves] = price(from + column);
    }
  }

  /** Sets the move to price, and returns where it starts relative to the cell that lists it. */
  private int select(int move, boolean inward) {
    int made = inward ? Moves.opposite(move) : move;

    lead = leadOffsets[made];
    inHalves = made >= Moves.FIRST_KNIGHT;
    step.offset = Grid.paddedOffset(made);
    step.lengthMeters = lengthsMeters[made];
    return inward ? -step.offset : 0;
  }

  private double price(int from) {
    int to = from + step.offset;
    if (eitherImpassable(from, to)) {
      return FORBIDDEN;
    }
    step.fromCell = from;
    if (lead != 0 && eitherImpassable(from + lead, to - lead)) {
      return FORBIDDEN;
    }
    return inHalves
        ? priceHalves(from, from + lead, to - lead, to)
        : ask(runnability[from], runnability[to], elevation[to] - elevation[from]);
  }

  private double priceHalves(int from, int near, int far, int to) {
    double middle = elevation[near] * 0.5 + elevation[far] * 0.5;
    double first = ask(runnability[from], runnability[near], middle - elevation[from]);
    double second = ask(runnability[far], runnability[to], elevation[to] - middle);
    return first == FORBIDDEN ? FORBIDDEN : Dijkstra.add(first, second);
  }

  private boolean eitherImpassable(int a, int b) {
    return runnability[a] == TerrainMap.IMPASSABLE || runnability[b] == TerrainMap.IMPASSABLE;
  }

  private double ask(double runnabilityA, double runnabilityB, double riseMeters) {
    step.runnability = mean(runnabilityA, runnabilityB);
    step.riseMeters = riseMeters;
    double cost = model.cost(step);
    if (!(cost >= 0)) {
      throw invalidCost(cost);
    }
    return cost;
  }

  /** Cannot overflow for two positive numbers, nor fall to zero. */
  private static double mean(double a, double b) {
    return a + (b - a) * 0.5;
  }

  private IllegalArgumentException invalidCost(double cost) {
    return new IllegalArgumentException(
        "the cost model returned " + cost + " for the " + step + "; a cost must be 0 or more");
  }

  /** Copies a square of terrain, and what its moves can reach, with the node at its corner. */
  private void load(int node, int side) {
    cornerRow = grid.row(node);
    cornerColumn = grid.column(node);
    int reach = Moves.reach(grid.moves);
    int firstColumn = Math.max(cornerColumn - reach, 0);
    int endColumn = Math.min(cornerColumn + side + reach, grid.columns);
    int endRow = Math.min(cornerRow + side + reach, grid.rows);
    System.arraycopy(OFF_MAP, 0, runnability, 0, (side + 2 * Grid.PAD) * Grid.PADDED_SIDE);
    for (int row = Math.max(cornerRow - reach, 0); row < endRow; row++) {
      loadRow(row, firstColumn, endColumn);
    }
  }

  private void loadRow(int row, int firstColumn, int endColumn) {
    int origin = Grid.padded(row - cornerRow, -cornerColumn);
    for (int column = firstColumn; column < endColumn; column++) {
      runnability[origin + column] = map.runnability(row, column);
      elevation[origin + column] = map.elevation(row, column);
    }
  }

  /** The one step object that the model sees. Tiles are made only if it asks for them. */
  private final class View implements Step {
    private double runnability;
    private double lengthMeters;
    private double riseMeters;
    private int fromCell;

    private int offset;

    @Override
    public double runnability() {
      return runnability;
    }

    @Override
    public double lengthMeters() {
      return lengthMeters;
    }

    @Override
    public double riseMeters() {
      return riseMeters;
    }

    @Override
    public Tile from() {
      return tile(fromCell);
    }

    @Override
    public Tile to() {
      return tile(fromCell + offset);
    }

    private Tile tile(int cell) {
      return new Tile(
          cornerRow + cell / Grid.PADDED_SIDE - Grid.PAD,
          cornerColumn + cell % Grid.PADDED_SIDE - Grid.PAD);
    }

    @Override
    public String toString() {
      return "step from " + from() + " to " + to();
    }
  }
}
