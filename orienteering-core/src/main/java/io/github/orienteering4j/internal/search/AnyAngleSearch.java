package io.github.orienteering4j.internal.search;

import io.github.orienteering4j.internal.bound.BoundField;
import io.github.orienteering4j.internal.bound.BoundSweep;
import io.github.orienteering4j.internal.bound.BoundTable;
import io.github.orienteering4j.internal.grid.Grid;
import io.github.orienteering4j.internal.line.LineRoute;
import io.github.orienteering4j.internal.line.Straightener;
import io.github.orienteering4j.internal.pricing.Costs;
import io.github.orienteering4j.internal.pricing.LinePricer;
import io.github.orienteering4j.internal.pricing.StepPricer;
import io.github.orienteering4j.terrain.TerrainMap;
import io.github.orienteering4j.terrain.Tile;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The phases of a search for a route of lines: the grid's costs to the target, a search with lines
 * near the best grid routes, and the straightening of what that finds. One thread at a time.
 */
final class AnyAngleSearch {
  /** Far more than rounding can put between two prices of the same ground. */
  private static final double SAME_COST = 1 + 1e-9;

  /** On very narrow tiles the grid's error would have the whole map searched. */
  private static final double MAX_SLACK = 0.25;

  /** Corners cost the grid about this much more, which on a short leg outweighs its angles. */
  private static final double SLACK_TILES = 3;

  /** With fewer units for each tile of a leg, their rounding would mislead the search. */
  private static final int MIN_UNITS_PER_TILE = 64;

  private final SearchIndex index;
  private final Grid grid;
  private final Searcher searcher;
  private final StepPricer pricer;
  private final LinePricer lines;
  private final LineSearch search;
  private final SearchMemory memory;

  /** The share by which the grid can make a straight line too long. */
  private final double gridError;

  /** Takes a searcher on terrain without links. */
  AnyAngleSearch(Searcher searcher) {
    this.searcher = searcher;
    index = searcher.index;
    memory = searcher.memory;
    grid = index.grid;
    pricer = searcher.pricer;
    lines = new LinePricer(index.terrain);
    search = new LineSearch(grid, lines, memory.labels);
    gridError = gridError(index.map());
  }

  /** The widest gap between moves lies next to the axis along which tiles are short. */
  private static double gridError(TerrainMap map) {
    double aspect = map.tileWidthMeters() / map.tileHeightMeters();
    return 1 / StrictMath.cos(StrictMath.atan(Math.max(aspect, 1 / aspect) / 2) / 2) - 1;
  }

  /** The share by which a grid route may be dearer than the best and still be looked at. */
  private double slack(int source, int target) {
    return Math.min(
        Math.max(gridError, SLACK_TILES / grid.manhattanSteps(source, target)), MAX_SLACK);
  }

  /** A route that costs no more than the grid's best, or else that one's failure. */
  FoundPath find(Tile from, Tile to) {
    double direct = lines.price(from, to, lines.leastCost(from, to) * SAME_COST);
    if (direct < Costs.OVERFLOW) {
      return noDearerThan(index.findPath(from, to, true), new FoundPath(direct, List.of(from, to)));
    }
    FoundPath swept = findBySweep(from, to);
    return swept != null ? swept : findByExactCosts(from, to);
  }

  /** Straightens a grid path without letting it stray to another way. */
  FoundPath straightenInPlace(FoundPath path) {
    return noDearerThan(path, found(Straightener.straightenInPlace(lines, path.tiles())));
  }

  /** Returns null if there is no route, or if whole units do not suit the leg. */
  private @Nullable FoundPath findBySweep(Tile from, Tile to) {
    int source = grid.node(from);
    int target = grid.node(to);
    BoundTable table = index.scale.fixedTable(pricer);
    BoundSweep sweep = new BoundSweep(table, pricer, memory.bound);
    int bound = searcher.reachUnlessShutIn(sweep, source, target);
    if (bound > BoundField.FAR / 2
        || bound < (long) MIN_UNITS_PER_TILE * grid.manhattanSteps(source, target)) {
      return null;
    }
    sweep.cover((int) (bound * (1 + slack(source, target))) + 1);
    FoundPath route =
        searchAndStraighten(source, target, new GridGuide.Swept(sweep, 1 / table.unitsPerCost));
    table.preparation.contribute(sweep, source, target);
    return route.cost() * Costs.ROUNDING * table.unitsPerCost <= bound
        ? route
        : noDearerThan(index.findPath(from, to, true), route);
  }

  private FoundPath findByExactCosts(Tile from, Tile to) {
    FoundPath onGrid = index.findPath(from, to, true);
    if (onGrid.cost() >= Costs.NEAR_OVERFLOW) {
      return onGrid;
    }
    double reach = onGrid.cost() * (1 + slack(grid.node(from), grid.node(to))) * Costs.ROUNDING;
    GridGuide exact =
        new GridGuide.Exact(index.spread(List.of(to), true, reach, null), index.inward, pricer);
    return noDearerThan(onGrid, searchAndStraighten(grid.node(from), grid.node(to), exact));
  }

  private FoundPath searchAndStraighten(int source, int target, GridGuide guide) {
    return found(
        Straightener.straighten(lines, search.find(source, target, guide, slack(source, target))));
  }

  /** Where the two differ by rounding alone, the route has the lines of one and the lower cost. */
  private FoundPath noDearerThan(FoundPath onGrid, FoundPath route) {
    FoundPath best =
        route.cost() <= onGrid.cost() * SAME_COST
            ? route
            : found(Straightener.straighten(lines, onGrid.tiles()));
    return new FoundPath(Math.min(best.cost(), onGrid.cost()), best.tiles());
  }

  private static FoundPath found(LineRoute route) {
    return new FoundPath(route.cost(), route.turningPoints());
  }
}
