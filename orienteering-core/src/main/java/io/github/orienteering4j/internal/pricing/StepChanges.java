package io.github.orienteering4j.internal.pricing;

import io.github.orienteering4j.internal.grid.Moves;
import io.github.orienteering4j.terrain.Tile;
import java.util.Collection;

/**
 * What changing some tiles did to the costs of the steps that pass them. A model may respond to
 * runnability in any way, so the steps are priced before and after.
 *
 * @param anyCheaper whether a step may cost less than it did
 * @param leastCostPerMeter none of those steps now costs less for its length
 */
public record StepChanges(boolean anyCheaper, double leastCostPerMeter) {
  /** Past this many tiles, finding out would cost more than it saves. */
  private static final int MAX_TILES = 256;

  private static final StepChanges UNKNOWN = new StepChanges(true, 0);

  public static StepChanges between(
      PricedTerrain before, PricedTerrain after, Collection<Tile> tiles) {
    if (tiles.size() > MAX_TILES) {
      return UNKNOWN;
    }
    StepPricer old = new StepPricer(before);
    StepPricer now = new StepPricer(after);
    boolean anyCheaper = false;
    double least = Costs.FORBIDDEN;
    try {
      for (Tile tile : tiles) {
        for (int move = 0; move < after.grid.moves; move++) {
          for (int role = 0; role < (move < Moves.FIRST_DIAGONAL ? 2 : 4); role++) {
            Tile from = startOf(move, role, tile);
            double cost = now.price(from.row(), from.column(), move);
            anyCheaper = anyCheaper || cost < old.price(from.row(), from.column(), move);
            least = Math.min(least, cost / after.moveMeters(move));
          }
        }
      }
    } catch (RuntimeException e) {
      // The model fails on one of these steps. A search that needs the step will report it.
      return UNKNOWN;
    }
    return new StepChanges(anyCheaper, least);
  }

  /**
   * Where a move starts that has a tile as its start, its end, or the first or second it passes.
   */
  private static Tile startOf(int move, int role, Tile tile) {
    int south = role % 2 * Moves.rows(move);
    int east = role % 2 * Moves.columns(move);
    if (role >= 2) {
      int passing = Moves.toFirstTilePassed(move);
      south += role == 2 ? Moves.rows(passing) : -Moves.rows(passing);
      east += role == 2 ? Moves.columns(passing) : -Moves.columns(passing);
    }
    return new Tile(tile.row() - south, tile.column() - east);
  }
}
