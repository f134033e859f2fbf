package io.github.orienteering4j.internal.search;

import io.github.orienteering4j.cost.CostModel;
import io.github.orienteering4j.internal.bound.BoundScale;
import io.github.orienteering4j.internal.grid.Grid;
import io.github.orienteering4j.internal.grid.IntList;
import io.github.orienteering4j.internal.grid.Interrupts;
import io.github.orienteering4j.internal.grid.Links;
import io.github.orienteering4j.internal.grid.MemoryBudget;
import io.github.orienteering4j.internal.pricing.Costs;
import io.github.orienteering4j.internal.pricing.PathPricer;
import io.github.orienteering4j.internal.pricing.PricedTerrain;
import io.github.orienteering4j.internal.pricing.StepPricer;
import io.github.orienteering4j.internal.pricing.StepTable;
import io.github.orienteering4j.internal.storage.TerrainLayers;
import io.github.orienteering4j.terrain.TerrainMap;
import io.github.orienteering4j.terrain.Tile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/**
 * The entry to this package: one map with its cost model, connectivity and links, and with the
 * tables that its searches share. Thread-safe. Callers check that tiles are on the map and
 * passable.
 */
public final class SearchIndex {
  private final TerrainMap map;
  private final CostModel model;
  private final MemoryBudget budget;
  private final TimedOutSearches timedOut = new TimedOutSearches();

  /** The same without links, once lines have been asked for. */
  private volatile @Nullable SearchIndex unlinked;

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
    this.model = model;
    this.budget = budget;
    grid = new Grid(map.rows(), map.columns(), moves);
    terrain = new PricedTerrain(map, model, grid);
    outward = new StepTable(grid, false, budget);
    inward = new StepTable(grid, true, budget);
    scale = new BoundScale(terrain, budget);
  }

  private SearchIndex(
      SearchIndex original,
      TerrainMap map,
      CostModel model,
      Links links,
      Collection<Tile> changed) {
    this.map = map;
    this.model = model;
    budget = original.budget;
    grid = original.grid;
    terrain = original.terrain.with(map, model, links);
    IntList blocks = grid.blocksAround(changed);
    boolean isSameModel = model.equals(original.model);
    // A model that ignores place lets blocks share pages, and one priced in bulk rounds its own
    // way.
    boolean sharesSteps = isSameModel || !terrain.ignoresPlace();
    outward = sharesSteps ? original.outward.without(blocks) : new StepTable(grid, false, budget);
    inward = sharesSteps ? original.inward.without(blocks) : new StepTable(grid, true, budget);
    scale =
        isSameModel || (sharesSteps && !original.terrain.isPricedInBulk())
            ? original.scale.after(terrain, changed, blocks)
            : new BoundScale(terrain, budget);
  }

  /**
   * The index of a map and a model that price a move differently only if it needs one of some
   * tiles. This one stays as it is.
   */
  public SearchIndex after(TerrainMap newMap, CostModel newModel, Collection<Tile> changed) {
    return new SearchIndex(
        this, newMap, newModel, terrain.links(false).after(changed, grid, newMap), changed);
  }

  /** The same for other runnabilities, which it checks. */
  public SearchIndex withRunnability(Map<Tile, Double> changes) {
    return after((TerrainMap) TerrainLayers.withRunnability(map, changes), model, changes.keySet());
  }

  /** The index with other links, between tiles on the map. */
  public SearchIndex withLinks(List<Tile> starts, List<Tile> ends, double[] costs) {
    List<Links.Entry> links = new ArrayList<>();
    for (int i = 0; i < costs.length; i++) {
      links.add(new Links.Entry(grid.node(starts.get(i)), grid.node(ends.get(i)), costs[i], i));
    }
    return new SearchIndex(this, map, model, Links.of(links, grid, map), List.of());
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
            seed,
            seed == corner ? grid.node(grid.rows - 1, grid.columns - 1) : corner,
            new StepPricer(terrain))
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
    Searcher searcher = new Searcher(this, work);
    int[] target = {grid.node(to)};
    FoundPath path =
        new LegSearch(searcher, grid.node(from), target, Costs.FORBIDDEN, useBound).run();
    searcher.memory.giveBack();
    return path;
  }

  /** Finds a cheapest path where turns cost something too. */
  public FoundPath findWithTurns(Tile from, Tile to, TurnCosts turns) {
    return findWithTurns(from, to, turns, new Work());
  }

  FoundPath findWithTurns(Tile from, Tile to, TurnCosts turns, Work work) {
    FoundPath withoutTurns = findPath(from, to, true, work);
    if (from.equals(to) || !withoutTurns.exists()) {
      return withoutTurns;
    }
    Searcher searcher = new Searcher(this, work);
    FoundPath path = new TurnSearch(searcher, turns, withoutTurns).find();
    searcher.memory.giveBack();
    return path;
  }

  /**
   * Finds a route of straight lines and links, and lists its turning points. Needs sixteen moves.
   */
  public FoundPath findLines(Tile from, Tile to) {
    if (terrain.links(false).isEmpty()) {
      return atAnyAngle(List.of(from, to), false);
    }
    return betweenLinks(findPath(from, to, true), false);
  }

  /** Turns a path into straight lines that go the same way. Needs sixteen moves. */
  public FoundPath straightenInPlace(FoundPath path) {
    return betweenLinks(path, true);
  }

  private FoundPath betweenLinks(FoundPath path, boolean inPlace) {
    if (path.cost() >= Costs.NEAR_OVERFLOW) {
      return path;
    }
    List<Tile> tiles = path.tiles();
    List<Tile> points = new ArrayList<>();
    PathPricer moves = pricer(false);
    for (int first = 0, end = 1; first < tiles.size(); end++) {
      if (end == tiles.size()
          || moves.linkBetween(tiles.get(end - 1), tiles.get(end)) != Links.NO_LINK) {
        points.addAll(unlinked().atAnyAngle(tiles.subList(first, end), inPlace).tiles());
        first = end;
      }
    }
    return new FoundPath(Math.min(path.cost(), pricer(true).price(points)), points);
  }

  private SearchIndex unlinked() {
    SearchIndex ground = terrain.links(false).isEmpty() ? this : unlinked;
    if (ground == null) {
      ground = new SearchIndex(this, map, model, Links.NONE, List.of());
      unlinked = ground;
    }
    return ground;
  }

  /** Lines between the ends of a path, which keep to its way or take any. */
  private FoundPath atAnyAngle(List<Tile> path, boolean inPlace) {
    Interrupts.check();
    Tile from = path.get(0);
    Tile to = path.get(path.size() - 1);
    if (from.equals(to)) {
      return new FoundPath(0, List.of(from));
    }
    Searcher searcher = new Searcher(this, new Work());
    AnyAngleSearch search = new AnyAngleSearch(searcher);
    FoundPath lines =
        inPlace
            ? search.straightenInPlace(new FoundPath(price(path), path))
            : search.find(from, to);
    searcher.memory.giveBack();
    return lines;
  }

  /** Answers a question within so long, going on from an earlier try if that is still kept. */
  public Answer answer(QuerySearch.Question question, long timeoutNanos) {
    QuerySearch search =
        timeoutNanos == 0 || timeoutNanos == Long.MAX_VALUE ? null : timedOut.take(question);
    search = search != null ? search : new QuerySearch(this, question);
    Answer answer = search.advance(timeoutNanos);
    if (answer.verdict() == Answer.Verdict.TIMED_OUT) {
      timedOut.keep(search);
    }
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
      Searcher searcher = new Searcher(this, new Work());
      searcher
          .labelSweep(grid.node(origin), RestBound.NONE)
          .runToAll(destinations.stream().filter(map::isPassable).mapToInt(grid::node).toArray());
      Arrays.setAll(costs, i -> searcher.labels.get(grid.node(destinations.get(i))));
      searcher.memory.giveBack();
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

  /** Adds up a path of moves and links, as {@link PathPricer#price} does. */
  public double price(List<Tile> path) {
    return pricer(false).price(path);
  }

  /** A pricer of paths of moves, or of lines. */
  public PathPricer pricer(boolean ofLines) {
    return new PathPricer(terrain, ofLines);
  }
}
