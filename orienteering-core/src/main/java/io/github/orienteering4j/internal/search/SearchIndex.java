package io.github.orienteering4j.internal.search;

import io.github.orienteering4j.cost.CostModel;
import io.github.orienteering4j.internal.bound.BoundScale;
import io.github.orienteering4j.internal.grid.Grid;
import io.github.orienteering4j.internal.grid.GridDistance;
import io.github.orienteering4j.internal.grid.Interrupts;
import io.github.orienteering4j.internal.grid.MemoryBudget;
import io.github.orienteering4j.internal.grid.Moves;
import io.github.orienteering4j.internal.pricing.Costs;
import io.github.orienteering4j.internal.pricing.PricedTerrain;
import io.github.orienteering4j.internal.pricing.StepPricer;
import io.github.orienteering4j.internal.pricing.StepTable;
import io.github.orienteering4j.terrain.TerrainMap;
import io.github.orienteering4j.terrain.Tile;
import java.util.ArrayDeque;
import java.util.List;

/**
 * The entry to this package: one map under one cost model and connectivity, with the tables that
 * its searches share. Thread-safe. Callers check that tiles are on the map and passable.
 */
public final class SearchIndex {
  private final PricedTerrain terrain;
  private final Grid grid;
  private final StepTable outward;
  private final StepTable inward;
  private final BoundScale scale;

  /** Working memory between legs: as many as have ever run at once. */
  private final ArrayDeque<LegSearch> idle = new ArrayDeque<>();

  /** Prepares to search with 4, 8 or 16 moves. Prices nothing yet. */
  public SearchIndex(TerrainMap map, CostModel model, int moves) {
    this(map, model, moves, MemoryBudget.forMap(map));
  }

  SearchIndex(TerrainMap map, CostModel model, int moves, MemoryBudget budget) {
    grid = new Grid(map.rows(), map.columns(), moves);
    terrain = new PricedTerrain(map, model, grid);
    outward = new StepTable(grid, false, budget);
    inward = new StepTable(grid, true, budget);
    scale = new BoundScale(terrain, budget);
  }

  /** Finds a cheapest path: the same one with a lower bound as without. */
  public FoundPath findPath(Tile from, Tile to, boolean useBound) {
    Interrupts.check();
    if (from.equals(to)) {
      return new FoundPath(0, List.of(from));
    }
    LegSearch search = borrow();
    FoundPath path =
        useBound ? search.bounded(from, to) : search.plain(grid.node(from), grid.node(to));
    // Not reached if the search threw, so half-updated memory is never reused.
    synchronized (idle) {
      idle.push(search);
    }
    return path;
  }

  /** Searches from some tiles, or against the direction of travel toward them, up to a cost. */
  public CostField spread(List<Tile> sources, boolean toward, double maxCost) {
    return new CostField(
        grid, toward ? inward : outward, newPricer(), sources, maxCost, RestBound.NONE);
  }

  /**
   * Finds the plateaus of at least some cost, on routes of at most some cost. The costs through
   * tiles are exact up to a reach, and only that ground is searched.
   */
  public Plateaus plateaus(
      Tile from, Tile to, double reach, double maxCost, double minPlateauCost) {
    StepPricer pricer = newPricer();
    GridDistance leastCost =
        scale.table(grid.node(from), grid.node(to), pricer).preparation.leastCost();
    RestBound toEndAtLeast = new RestBound.ByDistance(leastCost, to.row(), to.column());
    // On level ground, pricing a block again takes less time than the memory to keep it would.
    StepTable out = terrain.isQuickToPrice() ? StepTable.ofUniformBlocks(grid, false) : outward;
    StepTable in = terrain.isQuickToPrice() ? StepTable.ofUniformBlocks(grid, true) : inward;
    CostField fromStart = new CostField(grid, out, pricer, List.of(from), reach, toEndAtLeast);
    RestBound fromStartAtLeast = new RestBound.ByLabels(fromStart.labels);
    CostField toEnd = new CostField(grid, in, pricer, List.of(to), reach, fromStartAtLeast);
    return new Plateaus(outward, pricer, fromStart, toEnd, maxCost, minPlateauCost);
  }

  /** What the searches for legs have done, apart from those that are running. */
  List<Work> work() {
    synchronized (idle) {
      return idle.stream().map(LegSearch::work).toList();
    }
  }

  /**
   * Adds up a path's steps as a search would: infinite if one is forbidden, and {@code
   * Double.MAX_VALUE} on overflow. A tile may repeat, for nothing.
   *
   * @throws IllegalArgumentException if no move joins two tiles in a row
   */
  public double price(List<Tile> path) {
    StepPricer pricer = newPricer();
    double cost = 0;
    for (int i = 1; i < path.size(); i++) {
      Tile from = path.get(i - 1);
      Tile to = path.get(i);
      if (from.equals(to)) {
        continue;
      }
      int move = Moves.find(grid.moves, to.row() - from.row(), to.column() - from.column());
      if (move < 0) {
        throw new IllegalArgumentException(
            to + " is not one of the " + grid.moves + " neighbors of " + from);
      }
      if (cost != Costs.FORBIDDEN) {
        cost = Costs.add(cost, pricer.price(from.row(), from.column(), move));
      }
    }
    return cost;
  }

  private LegSearch borrow() {
    synchronized (idle) {
      if (!idle.isEmpty()) {
        return idle.pop();
      }
    }
    return new LegSearch(terrain, outward, scale);
  }

  private StepPricer newPricer() {
    return new StepPricer(terrain);
  }
}
