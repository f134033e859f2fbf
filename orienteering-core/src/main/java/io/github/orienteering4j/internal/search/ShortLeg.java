package io.github.orienteering4j.internal.search;

import io.github.orienteering4j.internal.bound.BoundTable;
import io.github.orienteering4j.internal.grid.Grid;
import io.github.orienteering4j.internal.grid.GridDistance;
import io.github.orienteering4j.internal.grid.Moves;
import io.github.orienteering4j.internal.pricing.Costs;
import io.github.orienteering4j.internal.pricing.StepPricer;
import org.jspecify.annotations.Nullable;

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

  private final Searcher searcher;
  private final SearchIndex index;
  private final Grid grid;
  private final StepPricer pricer;
  private final GridDistance leastCost;
  private final double bandWidth;
  private final int source;
  private final int target;

  /** The square of the leg's length in tiles. */
  private final double square;

  /** Whether nothing is known of the model, so that the distance says nothing. */
  private final boolean isBlind;

  private @Nullable TileSearch back;
  private @Nullable TileSearch forth;

  ShortLeg(Searcher searcher, BoundTable table, GridDistance leastCost, int source, int target) {
    this.searcher = searcher;
    this.leastCost = leastCost;
    this.source = source;
    this.target = target;
    index = searcher.index;
    pricer = searcher.pricer;
    grid = index.grid;
    bandWidth = table.typicalStepUnits / table.unitsPerCost / BANDS_PER_STEP;
    double rows = grid.row(source) - grid.row(target);
    double columns = grid.column(source) - grid.column(target);
    square = rows * rows + columns * columns;
    isBlind = leastCost.ofMove(Moves.EAST) == 0;
  }

  boolean isShort() {
    return square < SHORT_TILES * SHORT_TILES
        || (square < MAX_TILES * MAX_TILES
            && (isBlind ? index.outward.isLittleUsed() : hasCheapEnds()));
  }

  /**
   * Labels the cheapest paths, and returns false if the leg is too winding for that. After the time
   * has run out, another call goes on.
   */
  boolean label(RestBound byDistance, double maxCost) {
    if (forth == null) {
      RestBound rest = isBlind ? searchHalfwayBack() : byDistance;
      forth = new TileSearch(searcher, index.outward, searcher.labels, rest, leastCost);
      forth.earnPages();
      forth.start(source, target, maxCost, bandWidth);
      if (!isBlind && square < SHORT_TILES * SHORT_TILES && pricer.links(false).isEmpty()) {
        forth.expectExcess(findLastStepExcess());
      }
    }
    boolean ended =
        forth.run(Grid.CELLS + ((int) square) * (isBlind ? BLIND_VISITS_PER_SQUARE : 1));
    searcher.work.nodeVisits += forth.visits();
    // The search drops what is too dear for a double, which a sweep tells from no route.
    return ended && searcher.labels.get(target) < Costs.NEAR_OVERFLOW;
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
  private RestBound searchHalfwayBack() {
    Labels notes = searcher.memory.notes;
    if (back == null) {
      back = new TileSearch(searcher, index.inward, notes, RestBound.NONE, leastCost);
      back.start(target, TileSearch.NO_TARGET, Costs.FORBIDDEN, bandWidth);
    }
    back.run((int) (square * HALFWAY_TILES_PER_SQUARE));
    searcher.work.nodeVisits += back.visits();
    return RestBound.byLabels(notes, back.finalBelow());
  }
}
