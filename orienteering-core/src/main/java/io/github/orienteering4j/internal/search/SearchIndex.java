package io.github.orienteering4j.internal.search;

import io.github.orienteering4j.cost.CostModel;
import io.github.orienteering4j.terrain.Course;
import io.github.orienteering4j.terrain.TerrainMap;
import io.github.orienteering4j.terrain.Tile;
import java.util.ArrayDeque;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;

/**
 * The entry to this package: one map under one cost model and connectivity, with the tables that
 * its searches share. Thread-safe. Callers check that tiles are on the map and passable.
 */
public final class SearchIndex {
  /** Landmarks take up to four sweeps of the whole map, and save about half of each leg's. */
  private static final int WHOLE_SWEEPS_FOR_LANDMARKS = 8;

  private final TerrainMap map;
  private final CostModel model;
  private final Grid grid;
  private final StepTable outward;
  private final StepTable inward;
  private final BoundScale scale;

  /** Working memory between legs: as many as have ever run at once. */
  private final ArrayDeque<LegSearch> idle = new ArrayDeque<>();

  /** Rough counts of the tiles that unsteered sweeps cover: of legs so far, and of a course. */
  private final AtomicLong sweptTiles = new AtomicLong();

  private volatile long expectedTiles;

  /** Prepares to search with 4, 8 or 16 moves. Prices nothing yet. */
  public SearchIndex(TerrainMap map, CostModel model, int moves) {
    this(map, model, moves, MemoryBudget.forMap(map));
  }

  SearchIndex(TerrainMap map, CostModel model, int moves, MemoryBudget budget) {
    this.map = map;
    this.model = model;
    grid = new Grid(map.rows(), map.columns(), moves);
    outward = new StepTable(grid, false, budget);
    inward = new StepTable(grid, true, budget);
    scale = new BoundScale(grid, budget);
  }

  /** Announces the legs to come, so that tables worth their cost are built from the first. */
  public void expect(Course course) {
    List<Tile> tiles = course.tiles();
    long sum = 0;
    for (int i = 1; i < tiles.size(); i++) {
      sum += tilesToSweep(grid.node(tiles.get(i - 1)), grid.node(tiles.get(i)));
    }
    expectedTiles = sum;
  }

  private long tilesToSweep(int source, int target) {
    long steps = grid.manhattanSteps(source, target);
    return Math.min(steps * steps, (long) grid.rows * grid.columns);
  }

  private boolean landmarksPay(int source, int target) {
    long tiles = Math.max(sweptTiles.addAndGet(tilesToSweep(source, target)), expectedTiles);
    return tiles > (long) WHOLE_SWEEPS_FOR_LANDMARKS * grid.rows * grid.columns;
  }

  /** Finds a cheapest path: the same one with a lower bound as without. */
  public FoundPath findPath(Tile from, Tile to, boolean useBound) {
    Interrupts.check();
    if (from.equals(to)) {
      return new FoundPath(0, List.of(from));
    }
    LegSearch search = borrow();
    int source = grid.node(from);
    int target = grid.node(to);
    FoundPath path =
        useBound
            ? search.bounded(source, target, landmarksPay(source, target))
            : search.plain(source, target);
    // Not reached if the search threw, so half-updated memory is never reused.
    synchronized (idle) {
      idle.push(search);
    }
    return path;
  }

  /** Searches from some tiles, or against the direction of travel toward them, up to a cost. */
  public Field spread(List<Tile> sources, boolean toward, double maxCost) {
    return new Field(grid, toward ? inward : outward, newPricer(), sources, maxCost);
  }

  /** Finds the plateaus of at least some cost, on routes of at most some cost. */
  public Plateaus plateaus(Field fromStart, Field toEnd, double maxCost, double minPlateauCost) {
    return new Plateaus(outward, newPricer(), fromStart, toEnd, maxCost, minPlateauCost);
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
      if (cost != StepPricer.FORBIDDEN) {
        cost = Dijkstra.add(cost, pricer.priceMove(grid.node(from), move, false));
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
    return new LegSearch(grid, outward, scale, newPricer());
  }

  private StepPricer newPricer() {
    return new StepPricer(map, model, grid);
  }
}
