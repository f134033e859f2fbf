package io.github.orienteering4j.internal.search;

import io.github.orienteering4j.cost.CostModel;
import io.github.orienteering4j.internal.bound.BoundScale;
import io.github.orienteering4j.internal.grid.Grid;
import io.github.orienteering4j.internal.grid.IntList;
import io.github.orienteering4j.internal.grid.Interrupts;
import io.github.orienteering4j.internal.grid.MemoryBudget;
import io.github.orienteering4j.internal.grid.Moves;
import io.github.orienteering4j.internal.grid.Watch;
import io.github.orienteering4j.internal.pricing.Costs;
import io.github.orienteering4j.internal.pricing.PricedTerrain;
import io.github.orienteering4j.internal.pricing.StepPricer;
import io.github.orienteering4j.internal.pricing.StepTable;
import io.github.orienteering4j.internal.storage.TerrainLayers;
import io.github.orienteering4j.terrain.TerrainMap;
import io.github.orienteering4j.terrain.Tile;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The entry to this package: one map under one cost model and connectivity, with the tables that
 * its searches share. Thread-safe. Callers check that tiles are on the map and passable.
 */
public final class SearchIndex {
  private final TerrainMap map;

  final PricedTerrain terrain;
  final Grid grid;
  final StepTable outward;
  final StepTable inward;
  final BoundScale scale;

  /** Prepares to search with 4, 8 or 16 moves. Prices nothing yet. */
  public SearchIndex(TerrainMap map, CostModel model, int moves) {
    this(map, model, moves, MemoryBudget.forMap(map));
  }

  SearchIndex(TerrainMap map, CostModel model, int moves, MemoryBudget budget) {
    this.map = map;
    grid = new Grid(map.rows(), map.columns(), moves);
    terrain = new PricedTerrain(map, model, grid);
    outward = new StepTable(grid, false, budget);
    inward = new StepTable(grid, true, budget);
    scale = new BoundScale(terrain, budget);
  }

  private SearchIndex(SearchIndex original, Map<Tile, Double> changes) {
    map = (TerrainMap) TerrainLayers.withRunnability(original.map, changes);
    grid = original.grid;
    terrain = original.terrain.on(map);
    IntList blocks = grid.blocksAround(changes.keySet());
    outward = original.outward.without(blocks);
    inward = original.inward.without(blocks);
    scale = original.scale.after(terrain, changes.keySet(), blocks);
  }

  /** The index of a map with other runnabilities, which it checks. This one stays as it is. */
  public SearchIndex withRunnability(Map<Tile, Double> changes) {
    return new SearchIndex(this, changes);
  }

  public TerrainMap map() {
    return map;
  }

  /** Prices the map and makes its landmarks, as far as memory allows. */
  public void prepare() {
    int seed = grid.node(OpenTile.nearMiddleOf(map));
    int corner = grid.node(0, 0);
    scale
        .table(
            seed, seed == corner ? grid.node(grid.rows - 1, grid.columns - 1) : corner, newPricer())
        .preparation
        .complete(seed);
  }

  /** Finds a cheapest path: the same one with a lower bound as without. */
  public FoundPath findPath(Tile from, Tile to, boolean useBound) {
    return findPath(from, to, useBound, new Work());
  }

  FoundPath findPath(Tile from, Tile to, boolean useBound, Work work) {
    Interrupts.check();
    if (from.equals(to)) {
      return new FoundPath(0, List.of(from));
    }
    SearchMemory memory = SearchMemory.take(grid);
    LegSearch search = new LegSearch(this, outward, memory, work);
    FoundPath path =
        search.find(grid.node(from), new int[] {grid.node(to)}, Costs.FORBIDDEN, useBound);
    memory.giveBack();
    return path;
  }

  /** Finds a route of straight lines, and lists its turning points. Needs sixteen moves. */
  public FoundPath findLines(Tile from, Tile to) {
    return from.equals(to) ? findPath(from, to, true) : atAnyAngle(search -> search.find(from, to));
  }

  /** Turns a path into straight lines that go the same way. Needs sixteen moves. */
  public FoundPath straightenInPlace(FoundPath path) {
    return atAnyAngle(search -> search.straightenInPlace(path));
  }

  /** Answers a query for tiles on the map, passable or not. The timeout is 0 or more. */
  public Answer answer(
      Tile start, List<Tile> targets, double maxCost, long timeoutNanos, boolean orClosest) {
    long beganNanos = System.nanoTime();
    Interrupts.check();
    if (!map.isPassable(start)) {
      return new Answer(Answer.Verdict.NO_ROUTE, FoundPath.NONE);
    }
    if (targets.contains(start)) {
      return new Answer(Answer.Verdict.FOUND, new FoundPath(0, List.of(start)));
    }
    SearchMemory memory = SearchMemory.take(grid);
    LegSearch search = new LegSearch(this, outward, memory, new Work());
    if (timeoutNanos != Long.MAX_VALUE) {
      search.watch.setDeadline(beganNanos + timeoutNanos);
    }
    Answer answer;
    try {
      search.watch.checkTime();
      answer = new QuerySearch(map, grid, start, targets, maxCost, orClosest).run(search);
    } catch (Watch.TimeIsUp e) {
      answer = new Answer(Answer.Verdict.TIMED_OUT, FoundPath.NONE);
    }
    memory.giveBack();
    return answer;
  }

  /**
   * The costs from one tile to others on the map, by one search that stops at the last of them:
   * infinite where there is no route, and {@code Double.MAX_VALUE} on overflow.
   */
  public double[] costsFrom(Tile origin, List<Tile> destinations) {
    Interrupts.check();
    double[] costs = new double[destinations.size()];
    Arrays.fill(costs, Costs.FORBIDDEN);
    if (map.isPassable(origin)) {
      SearchMemory memory = SearchMemory.take(grid);
      LegSearch search = new LegSearch(this, outward, memory, new Work());
      search.labelAll(
          grid.node(origin),
          destinations.stream().filter(map::isPassable).mapToInt(grid::node).toArray());
      Arrays.setAll(costs, i -> search.labels.get(grid.node(destinations.get(i))));
      memory.giveBack();
    }
    return costs;
  }

  /** Searches from some tiles, or against the direction of travel toward them, up to a cost. */
  public CostField spread(
      List<Tile> sources, boolean toward, double maxCost, @Nullable Executor executor) {
    return new CostField(
        terrain, toward ? inward : outward, sources, CostField.Limit.fixed(maxCost), executor);
  }

  /** The same from one tile, up to the cost of the dearest of some passable targets. */
  public CostField spreadUntil(Tile source, boolean toward, List<Tile> targets) {
    int[] nodes = targets.stream().mapToInt(grid::node).toArray();
    CostField.Limit dearest =
        (sweep, labels) -> {
          sweep.runToAll(nodes);
          return Arrays.stream(nodes).mapToDouble(labels::get).max().orElse(0);
        };
    return new CostField(terrain, toward ? inward : outward, List.of(source), dearest, null);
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

  private FoundPath atAnyAngle(Function<AnyAngleSearch, FoundPath> job) {
    Interrupts.check();
    SearchMemory memory = SearchMemory.take(grid);
    FoundPath path = job.apply(new AnyAngleSearch(this, memory));
    memory.giveBack();
    return path;
  }

  private StepPricer newPricer() {
    return new StepPricer(terrain);
  }
}
