package io.github.orienteering4j.internal.pricing;

import io.github.orienteering4j.internal.grid.Moves;
import io.github.orienteering4j.terrain.TerrainMap;
import io.github.orienteering4j.terrain.Tile;

/** A move, or half of a knight's move, as the model sees it. Tiles are made only if it asks. */
final class MoveStep extends ReusedStep {
  int row;
  int column;
  int move;

  /** Counts only for a knight's move. */
  boolean isSecondHalf;

  private final TerrainMap map;

  MoveStep(TerrainMap map) {
    this.map = map;
  }

  /** In this form the mean cannot overflow for two positive numbers, nor fall to zero. */
  static double mean(double a, double b) {
    return a + (b - a) * 0.5;
  }

  @Override
  public double eastMeters() {
    return Moves.columns(move) * map.tileWidthMeters() * shareOfMove();
  }

  @Override
  public double northMeters() {
    return -Moves.rows(move) * map.tileHeightMeters() * shareOfMove();
  }

  private double shareOfMove() {
    return move < Moves.FIRST_KNIGHT ? 1 : 0.5;
  }

  @Override
  public Tile from() {
    return new Tile(row, column);
  }

  @Override
  public Tile to() {
    return new Tile(row + Moves.rows(move), column + Moves.columns(move));
  }

  @Override
  public double meanOf(TerrainMap.Layer layer) {
    double start = valueOf(layer, Moves.START);
    double landing = valueOf(layer, Moves.LANDING);
    boolean passes = Moves.tilesNeeded(move) > Moves.FIRST_PASSED;
    double near = passes ? valueOf(layer, Moves.FIRST_PASSED) : start;
    double far = passes ? valueOf(layer, Moves.SECOND_PASSED) : landing;
    if (StepPricer.eitherImpassable(start, landing) || StepPricer.eitherImpassable(near, far)) {
      return Costs.FORBIDDEN;
    }
    if (move < Moves.FIRST_KNIGHT) {
      return mean(start, landing);
    }
    return isSecondHalf ? mean(far, landing) : mean(start, near);
  }

  private double valueOf(TerrainMap.Layer layer, int role) {
    return layer.at(row + Moves.rowsTo(move, role), column + Moves.columnsTo(move, role));
  }

  @Override
  public String toString() {
    return "step from " + from() + " to " + to();
  }
}
