package io.github.orienteering4j.internal.search;

import io.github.orienteering4j.internal.grid.Grid;
import io.github.orienteering4j.internal.grid.Interrupts;
import io.github.orienteering4j.internal.pricing.Costs;
import io.github.orienteering4j.terrain.Tile;
import java.util.List;

/**
 * Of the nodes that a flood has labeled, finds the nearest to a target; then the cheapest, and then
 * the first. One thread at a time.
 */
final class ClosestNode {
  private final Searcher searcher;
  private final Grid grid;
  private final Labels labels;
  private final List<Tile> targets;
  private final double maxCost;

  private int best;
  private double leastSquare = Double.POSITIVE_INFINITY;

  /** How many pairs of a block and a target are yet to be looked at. */
  private long pairsLeft;

  ClosestNode(Searcher searcher, List<Tile> targets, double maxCost) {
    this.searcher = searcher;
    this.targets = targets;
    this.maxCost = Math.min(maxCost, Costs.OVERFLOW);
    grid = searcher.grid;
    labels = searcher.labels;
    pairsLeft = (long) labels.blocks().size() * targets.size();
  }

  /** After the time has run out, another call goes on. */
  int find() {
    while (pairsLeft > 0) {
      // The last blocks are the farthest from the start, and soon rule out most of the others.
      pairsLeft--;
      int first = labels.blocks().get((int) (pairsLeft / targets.size())) * Grid.CELLS;
      Tile target = targets.get((int) (pairsLeft % targets.size()));
      boolean mayBeNearer = squareMeters(first, Grid.SIDE, target) <= leastSquare;
      for (int node = first; mayBeNearer && node < first + Grid.CELLS; node++) {
        consider(node, squareMeters(node, 1, target));
      }
      if (mayBeNearer || pairsLeft % Grid.CELLS == 0) {
        Interrupts.check();
        searcher.watch.checkTime();
      }
    }
    return best;
  }

  private void consider(int node, double square) {
    double label = labels.get(node);
    boolean precedes = label < labels.get(best) || (label == labels.get(best) && node < best);
    if (label <= maxCost && (square < leastSquare || (square == leastSquare && precedes))) {
      best = node;
      leastSquare = square;
    }
  }

  /** From a target to the nearest tile of a square that has a node at its northwest corner. */
  private double squareMeters(int corner, int side, Tile target) {
    int south = target.row() - grid.row(corner);
    int east = target.column() - grid.column(corner);
    return Rings.squareMeters(
        searcher.index.map(),
        Math.max(Math.max(-south, south - side + 1), 0),
        Math.max(Math.max(-east, east - side + 1), 0));
  }
}
