package io.github.orienteering4j.internal.pricing;

import io.github.orienteering4j.internal.grid.Grid;
import io.github.orienteering4j.internal.grid.Links;
import io.github.orienteering4j.internal.grid.Moves;
import io.github.orienteering4j.internal.grid.Watch;
import io.github.orienteering4j.internal.storage.PagedLayer;
import io.github.orienteering4j.terrain.TerrainMap;
import org.jspecify.annotations.Nullable;

/**
 * Asks the cost model what moves cost, and holds the rules for what a move may pass. Making one
 * takes next to nothing. One thread at a time.
 */
public final class StepPricer {
  /** Every loop of a search has a pricer, so this is where it finds out when to stop. */
  public final Watch watch = new Watch();

  private final PricedTerrain terrain;
  private final MoveStep step;
  private @Nullable BlockPricer blocks;

  public StepPricer(PricedTerrain terrain) {
    this.terrain = terrain;
    step = new MoveStep(terrain.map);
  }

  /** The pricer of whole blocks that goes with this one. */
  public BlockPricer blocks() {
    if (blocks == null) {
      blocks = new BlockPricer(terrain, this);
    }
    return blocks;
  }

  /** The terrain's links, for a search in the direction of travel or against it. */
  public Links links(boolean inward) {
    return terrain.links(inward);
  }

  /** How many blocks this has been asked to price. */
  public long blocksLoaded() {
    return blocks == null ? 0 : blocks.loaded();
  }

  /** Prices one move from a tile, which need not be on the map. */
  public double price(int row, int column, int move) {
    Grid grid = terrain.grid;
    if (!grid.contains(row, column)
        || !grid.contains(row + Moves.rows(move), column + Moves.columns(move))) {
      return Costs.FORBIDDEN;
    }
    PagedLayer runnability = terrain.layers.runnability();
    PagedLayer elevation = terrain.layers.elevation();
    int from = row * grid.columns + column;
    int to = from + Moves.rows(move) * grid.columns + Moves.columns(move);
    select(move);
    startAt(row, column);
    double start = runnability.get(from);
    double landing = runnability.get(to);
    if (move < Moves.FIRST_DIAGONAL
        || (move < Moves.FIRST_KNIGHT && runnability.greatest() < TerrainMap.IMPASSABLE)) {
      return priceStep(start, landing, elevation.get(to) - elevation.get(from));
    }
    int passing =
        Moves.rowsTo(move, Moves.FIRST_PASSED) * grid.columns
            + Moves.columnsTo(move, Moves.FIRST_PASSED);
    double near = runnability.get(from + passing);
    double far = runnability.get(to - passing);
    if (move < Moves.FIRST_KNIGHT) {
      return eitherImpassable(near, far)
          ? Costs.FORBIDDEN
          : priceStep(start, landing, elevation.get(to) - elevation.get(from));
    }
    double middle = middleHeight(elevation.get(from + passing), elevation.get(to - passing));
    return priceHalves(
        start, near, middle - elevation.get(from), far, landing, elevation.get(to) - middle);
  }

  /** Prices the step to a tile from the neighbor that a move from that tile points at. */
  public double priceInward(int row, int column, int move) {
    return price(row + Moves.rows(move), column + Moves.columns(move), Moves.opposite(move));
  }

  /** The height at which the halves of a knight's move meet, between the tiles that it passes. */
  static double middleHeight(double firstMeters, double secondMeters) {
    return firstMeters * 0.5 + secondMeters * 0.5;
  }

  static boolean eitherImpassable(double a, double b) {
    return a == TerrainMap.IMPASSABLE || b == TerrainMap.IMPASSABLE;
  }

  void select(int move) {
    step.move = move;
    step.lengthMeters = terrain.stepMeters(move);
  }

  void startAt(int row, int column) {
    step.row = row;
    step.column = column;
  }

  /** Prices the selected move, which is one step between two runnabilities. */
  double priceStep(double start, double landing, double riseMeters) {
    return eitherImpassable(start, landing) ? Costs.FORBIDDEN : ask(start, landing, riseMeters);
  }

  /** Prices the selected knight's move from the runnabilities and the rise of each half. */
  double priceHalves(
      double start, double near, double firstRise, double far, double landing, double secondRise) {
    if (eitherImpassable(start, near) || eitherImpassable(far, landing)) {
      return Costs.FORBIDDEN;
    }
    step.isSecondHalf = false;
    double first = ask(start, near, firstRise);
    step.isSecondHalf = true;
    double second = ask(far, landing, secondRise);
    return inTurn(first, second);
  }

  static double inTurn(double first, double second) {
    return first == Costs.FORBIDDEN ? Costs.FORBIDDEN : Costs.add(first, second);
  }

  private double ask(double a, double b, double riseMeters) {
    step.runnability = MoveStep.mean(a, b);
    step.riseMeters = riseMeters;
    return terrain.costOf(step);
  }
}
