package io.github.orienteering4j.internal.search;

import io.github.orienteering4j.internal.grid.Grid;
import io.github.orienteering4j.internal.grid.Links;
import io.github.orienteering4j.internal.grid.Moves;
import io.github.orienteering4j.internal.pricing.Costs;
import io.github.orienteering4j.internal.pricing.StepPricer;
import java.util.Arrays;

/**
 * Finds out whether one end of a leg is shut in, while a sweep from the other end would go on to
 * flood the whole map. It walks depth first, always trying the step toward the other end first, so
 * on open ground it soon arrives and retires. The number of moves that it may try grows with the
 * sweep's own work, so it adds only a share to that. One thread at a time.
 */
final class RoomProbe implements Runnable {
  private static final int TRIES_PER_BLOCK_PRICED = 128;
  private static final int BLOCK_VISITS_PER_TRY = 4;

  private final Grid grid;
  private final StepPricer pricer;
  private final int[] origins;
  private final int[] sortedGoals;
  private final boolean inward;
  private final Links links;

  /** For each node visited, a bit for each move that has been tried from it. */
  private final Labels triedMoves;

  private int[] trail = new int[64];
  private int depth;
  private boolean begun;
  private boolean arrived;
  private long triesLeft;
  private long blocksPaid;
  private int visits;

  /** Unwinds the sweep, since the leg has no route. */
  static final class ShutIn extends RuntimeException {
    private static final long serialVersionUID = 1L;

    ShutIn() {
      super(null, null, false, false);
    }
  }

  /**
   * Walks from some nodes toward others, against the direction of travel if inward. Takes the
   * pricer of the sweep that it goes along with, and labels that it may overwrite.
   */
  RoomProbe(
      Grid grid,
      StepPricer pricer,
      Labels notes,
      int[] origins,
      int[] sortedGoals,
      boolean inward) {
    this.grid = grid;
    this.pricer = pricer;
    this.origins = origins;
    this.sortedGoals = sortedGoals;
    this.inward = inward;
    triedMoves = notes;
    links = pricer.links(inward);
    blocksPaid = pricer.blocksLoaded();
  }

  @Override
  public void run() {
    long tries = (pricer.blocksLoaded() - blocksPaid) * TRIES_PER_BLOCK_PRICED;
    tries += ++visits % BLOCK_VISITS_PER_TRY == 0 ? 1 : 0;
    blocksPaid = pricer.blocksLoaded();
    triesLeft += tries;
    if (triesLeft > 0 && provesShutIn()) {
      throw new ShutIn();
    }
  }

  /** Lets it try so many moves from now on. */
  void allow(long tries) {
    triesLeft = tries;
  }

  /** Walks from some more nodes too. The ground that has been seen is not walked again. */
  void add(int... nodes) {
    if (!begun) {
      begun = true;
      triedMoves.clear();
      add(origins);
    }
    for (int node : nodes) {
      if (triedMoves.get(node) == Labels.UNREACHED) {
        enter(node);
      }
    }
  }

  /** Tries the moves that it is allowed, and tells whether it ran out of ground. */
  boolean provesShutIn() {
    add();
    while (triesLeft > 0 && depth > 0 && !arrived) {
      triesLeft--;
      tryNextMove(trail[depth - 1]);
      pricer.watch.checkTime();
    }
    return depth == 0 && !arrived;
  }

  private void tryNextMove(int node) {
    int row = grid.row(node);
    int column = grid.column(node);
    int tried = (int) triedMoves.get(node);
    int move =
        bestMove(node, tried, grid.row(sortedGoals[0]) - row, grid.column(sortedGoals[0]) - column);
    if (move < 0) {
      depth--;
      for (int link = links.firstFrom(node); links.near(link) == node; link++) {
        if (links.cost(link) != Costs.FORBIDDEN) {
          add(links.far(link));
        }
      }
      return;
    }
    triedMoves.set(node, tried | 1 << move);
    double cost = inward ? pricer.priceInward(row, column, move) : pricer.price(row, column, move);
    if (cost != Costs.FORBIDDEN) {
      enter(grid.neighbor(node, move));
    }
  }

  /** Of the moves to nodes not yet visited, the one that ends nearest to the goal; or -1. */
  private int bestMove(int node, int tried, long south, long east) {
    int best = -1;
    long least = Long.MAX_VALUE;
    for (int move = 0; move < grid.moves; move++) {
      long rows = south - Moves.rows(move);
      long columns = east - Moves.columns(move);
      if ((tried >> move & 1) == 0
          && rows * rows + columns * columns < least
          && triedMoves.get(grid.neighbor(node, move)) == Labels.UNREACHED) {
        best = move;
        least = rows * rows + columns * columns;
      }
    }
    return best;
  }

  private void enter(int node) {
    if (depth == trail.length) {
      trail = Arrays.copyOf(trail, 2 * depth);
    }
    trail[depth++] = node;
    triedMoves.set(node, 0);
    arrived |= Arrays.binarySearch(sortedGoals, node) >= 0;
  }
}
