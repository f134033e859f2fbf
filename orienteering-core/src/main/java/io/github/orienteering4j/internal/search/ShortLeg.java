package io.github.orienteering4j.internal.search;

import io.github.orienteering4j.internal.bound.BoundTable;
import io.github.orienteering4j.internal.grid.Grid;
import io.github.orienteering4j.internal.grid.GridDistance;
import io.github.orienteering4j.internal.grid.Moves;
import io.github.orienteering4j.internal.pricing.Costs;
import io.github.orienteering4j.internal.pricing.StepPricer;

/**
 * Decides whether a leg is short enough to need no sweep, and gives {@link TileSearch} a bound for
 * it. One thread at a time.
 */
final class ShortLeg {
  /** A shorter leg needs fewer tiles than the first blocks of a sweep hold. */
  private static final int SHORT_TILES = 10;

  /**
   * The same where the distance is a good bound, and on a new graph, where a sweep would ask a
   * user's model about all of those blocks.
   */
  private static final int MAX_TILES = 64;

  /** How much dearer than the cheapest rate ground may be for the distance to be a good bound. */
  private static final double MAX_RATE_RATIO = 1.1;

  /** A disc that reaches halfway has about so many tiles for each square of the leg's length. */
  private static final double HALFWAY_TILES_PER_SQUARE = 2 / 3.0;

  /** A search without the distance gives up at so many visits for each, and one with it at 1. */
  private static final int BLIND_VISITS_PER_SQUARE = 4;

  private static final int BANDS_PER_STEP = 4;

  private final SearchIndex index;
  private final Grid grid;
  private final StepPricer pricer;
  private final GridDistance leastCost;
  private final double bandWidth;
  private final int source;
  private final int target;

  ShortLeg(SearchIndex index, StepPricer pricer, BoundTable table, int source, int target) {
    this.index = index;
    this.pricer = pricer;
    this.source = source;
    this.target = target;
    grid = index.grid;
    leastCost = table.preparation.leastCost();
    bandWidth = table.typicalStepUnits / table.unitsPerCost / BANDS_PER_STEP;
  }

  /** Labels the cheapest paths. Returns false if the leg is too long or too winding for that. */
  boolean label(RestBound byDistance, double maxCost, SearchMemory memory, Work work) {
    double rows = grid.row(source) - grid.row(target);
    double columns = grid.column(source) - grid.column(target);
    double square = rows * rows + columns * columns;
    boolean isBlind = leastCost.ofMove(Moves.EAST) == 0;
    if (square >= MAX_TILES * MAX_TILES
        || (square >= SHORT_TILES * SHORT_TILES
            && !(isBlind ? index.outward.isLittleUsed() : hasCheapEnds()))) {
      return false;
    }
    RestBound rest = isBlind ? searchHalfwayBack(square, memory, work) : byDistance;
    TileSearch search =
        new TileSearch(
            grid, index.outward, pricer, memory.labels, memory.nodeQueue, rest, leastCost);
    search.earnPages();
    search.start(source, target, maxCost, bandWidth);
    search.expectExcess(isBlind || square >= SHORT_TILES * SHORT_TILES ? 0 : findLastStepExcess());
    boolean ended =
        search.run(Grid.CELLS + ((int) square) * (isBlind ? BLIND_VISITS_PER_SQUARE : 1));
    work.nodeVisits += search.visits();
    // The search drops what is too dear for a double, which a sweep tells from no route.
    return ended && memory.labels.get(target) < Costs.NEAR_OVERFLOW;
  }

  /** The least by which a step to the target costs more than the distance allows for it. */
  private double findLastStepExcess() {
    int row = grid.row(target);
    int column = grid.column(target);
    double least = Costs.OVERFLOW;
    for (int back = 0; back < grid.moves; back++) {
      int fromRow = row + Moves.rows(back);
      int fromColumn = column + Moves.columns(back);
      int from = grid.neighbor(target, back);
      double cost = index.outward.cost(from, fromRow, fromColumn, Moves.opposite(back), pricer);
      least = Math.min(least, cost - leastCost.ofMove(back));
    }
    return least;
  }

  /** Whether the ground at both ends costs about the cheapest rate. */
  boolean hasCheapEnds() {
    return isCheapAt(source) && isCheapAt(target);
  }

  private boolean isCheapAt(int node) {
    for (int move = 0; move < Moves.FIRST_DIAGONAL; move++) {
      double cost = index.outward.cost(node, grid.row(node), grid.column(node), move, pricer);
      if (cost != Costs.FORBIDDEN) {
        return cost <= MAX_RATE_RATIO * leastCost.ofMove(move);
      }
    }
    return false;
  }

  /** Where nothing is known of the model, two discs that meet are half the ground of one. */
  private RestBound searchHalfwayBack(double square, SearchMemory memory, Work work) {
    TileSearch back =
        new TileSearch(
            grid, index.inward, pricer, memory.notes, memory.nodeQueue, RestBound.NONE, leastCost);
    back.start(target, TileSearch.NO_TARGET, Costs.FORBIDDEN, bandWidth);
    back.run((int) (square * HALFWAY_TILES_PER_SQUARE));
    work.nodeVisits += back.visits();
    return RestBound.byLabels(memory.notes, back.finalBelow());
  }
}
