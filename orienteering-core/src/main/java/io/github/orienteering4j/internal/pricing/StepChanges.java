package io.github.orienteering4j.internal.pricing;

import io.github.orienteering4j.internal.grid.Grid;
import io.github.orienteering4j.internal.grid.IntList;
import io.github.orienteering4j.internal.grid.Moves;
import io.github.orienteering4j.terrain.Tile;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/**
 * The steps that need some changed tiles, and what they cost now. A model may respond to a change
 * in any way, so they are priced one by one. Immutable.
 */
public final class StepChanges {
  /** Past this many tiles, pricing their steps would cost more than it saves. */
  private static final int MAX_TILES = 256;

  private final PricedTerrain terrain;

  /** For each step, the node that it lands on and the move that points from there to its start. */
  private final IntList landings = new IntList();

  private final IntList movesBack = new IntList();
  private final double[] costs;

  private StepChanges(PricedTerrain terrain, Collection<Tile> tiles) {
    this.terrain = terrain;
    Grid grid = terrain.grid;
    for (Tile tile : tiles) {
      for (int move = 0; move < grid.moves; move++) {
        for (int role = Moves.START; role < Moves.tilesNeeded(move); role++) {
          int row = tile.row() - Moves.rowsTo(move, role);
          landings.add(grid.node(row, tile.column() - Moves.columnsTo(move, role)));
          movesBack.add(move);
        }
      }
    }
    StepPricer pricer = new StepPricer(terrain);
    costs = new double[landings.size()];
    for (int i = 0; i < costs.length; i++) {
      costs[i] = price(i, pricer);
    }
  }

  /** Null if there are too many tiles, or if the model fails on a step. */
  public static @Nullable StepChanges of(PricedTerrain changed, Collection<Tile> tiles) {
    try {
      return tiles.size() > MAX_TILES ? null : new StepChanges(changed, tiles);
    } catch (RuntimeException e) {
      // A search that needs the step will report it.
      return null;
    }
  }

  private double price(int index, StepPricer pricer) {
    int node = landings.get(index);
    return pricer.priceInward(terrain.grid.row(node), terrain.grid.column(node), moveBack(index));
  }

  public int size() {
    return costs.length;
  }

  public int landing(int index) {
    return landings.get(index);
  }

  public int moveBack(int index) {
    return movesBack.get(index);
  }

  public double cost(int index) {
    return costs[index];
  }

  /** None of the steps costs less for its length. */
  public double leastCostPerMeter() {
    double least = Costs.FORBIDDEN;
    for (int i = 0; i < costs.length; i++) {
      least = Math.min(least, costs[i] / terrain.moveMeters(moveBack(i)));
    }
    return least;
  }

  /** Whether a step or a link may cost less than it did on some earlier terrain. */
  public boolean anyCheaperThan(PricedTerrain earlier) {
    if (terrain.links(false).mayBeCheaperThan(earlier.links(false))) {
      return true;
    }
    StepPricer pricer = new StepPricer(earlier);
    try {
      for (int i = 0; i < costs.length; i++) {
        if (costs[i] < price(i, pricer)) {
          return true;
        }
      }
      return false;
    } catch (RuntimeException e) {
      return true;
    }
  }
}
