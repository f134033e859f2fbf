package io.github.orienteering4j.internal.search;

import io.github.orienteering4j.internal.grid.Grid;
import io.github.orienteering4j.internal.grid.Interrupts;
import io.github.orienteering4j.internal.grid.MinHeap;
import io.github.orienteering4j.internal.grid.Moves;
import io.github.orienteering4j.internal.pricing.Costs;
import io.github.orienteering4j.internal.pricing.LinePricer;
import io.github.orienteering4j.terrain.Tile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * Searches the ground near a leg's best grid routes with lines at any angle, after Theta* (Nash,
 * Daniel, Koenig and Felner 2007): each node is reached from its neighbor's last turning point if
 * that is cheaper than by way of the neighbor. So ways that nearly tie on the grid are compared as
 * they really are. One thread at a time.
 */
final class LineSearch {
  /** Longer lines are left to the straightening, or each node would cost as much as a leg. */
  private static final int MAX_LINE_TILES = 10;

  /** Bounds the memory. A search that would reach more begins again on narrower ground. */
  private static final int MAX_NODES = 1 << 20;

  private static final double LEAST_SLACK = 1e-3;

  private static final double SETTLED = -1;

  private final Grid grid;
  private final LinePricer lines;
  private final MinHeap open = new MinHeap();

  /** For each node that was reached, its place in the arrays below, or else {@link #SETTLED}. */
  private final Labels places;

  private int count;
  private int[] nodes = new int[Grid.CELLS];

  /** The places of the neighbor that each was reached from, and of the turning point before it. */
  private int[] previous = new int[Grid.CELLS];

  private int[] turns = new int[Grid.CELLS];
  private double[] costs = new double[Grid.CELLS];

  /** How much more than the best a grid path through each costs, or else {@link #SETTLED}. */
  private double[] losses = new double[Grid.CELLS];

  LineSearch(Grid grid, LinePricer lines, Labels places) {
    this.grid = grid;
    this.lines = lines;
    this.places = places;
  }

  /**
   * Returns the path of moves that the best route of lines runs along. The guide must have a path.
   *
   * @param slack the share of the best grid route's cost by which others may be dearer
   */
  List<Tile> find(int source, int target, GridGuide guide, double slack) {
    places.clear();
    open.clear();
    count = 0;
    double maxLoss = guide.rest(source) * slack;
    double restWeight = 1 / (1 + slack);
    int place = add(source);
    costs[place] = 0;
    losses[place] = 0;
    previous[place] = place;
    turns[place] = place;
    for (int settled = 0; nodes[place] != target; settled++) {
      if (settled % Grid.CELLS == 0) {
        Interrupts.check();
      }
      if (count > MAX_NODES && slack > 0) {
        return find(source, target, guide, slack > LEAST_SLACK ? slack / 4 : 0);
      }
      stepFrom(place, guide, maxLoss, restWeight);
      do {
        place = open.pop();
      } while (losses[place] < 0);
      cutCorner(place);
    }
    return pathTo(place);
  }

  private void stepFrom(int place, GridGuide guide, double maxLoss, double restWeight) {
    int node = nodes[place];
    double rest = guide.rest(node);
    double loss = losses[place];
    losses[place] = SETTLED;
    places.set(node, SETTLED);
    for (int moves = movesToOpenNodes(node); moves != 0; moves &= moves - 1) {
      int move = Integer.numberOfTrailingZeros(moves);
      int next = grid.neighbor(node, move);
      double nextRest = guide.rest(next);
      if (nextRest - rest > maxLoss) {
        continue;
      }
      double step = guide.moveInto(next, move);
      double nextLoss = loss + (step + nextRest - rest);
      if (nextLoss <= maxLoss) {
        double known = places.get(next);
        int nextPlace = known == Labels.UNREACHED ? add(next) : (int) known;
        losses[nextPlace] = Math.min(losses[nextPlace], nextLoss);
        if (costs[place] + step < costs[nextPlace]) {
          costs[nextPlace] = costs[place] + step;
          previous[nextPlace] = place;
          open.push(
              Double.doubleToRawLongBits(costs[nextPlace] + restWeight * nextRest), nextPlace);
        }
      }
    }
  }

  /** Returns a bit for each such move. It tests sign bits, since a branch would be mispredicted. */
  private int movesToOpenNodes(int node) {
    int settled = 0;
    for (int move = 0; move < Moves.ALL; move++) {
      long place = Double.doubleToRawLongBits(places.get(grid.neighbor(node, move)));
      settled |= (int) (place >>> 63) << move;
    }
    return ~settled & ((1 << Moves.ALL) - 1);
  }

  private void cutCorner(int place) {
    int turn = turns[previous[place]];
    int fromRow = grid.row(nodes[turn]);
    int fromColumn = grid.column(nodes[turn]);
    int row = grid.row(nodes[place]);
    int column = grid.column(nodes[place]);
    turns[place] = previous[place];
    if (Math.abs(row - fromRow) + Math.abs(column - fromColumn) <= MAX_LINE_TILES) {
      double line = lines.price(fromRow, fromColumn, row, column, costs[place] - costs[turn]);
      if (line != Costs.FORBIDDEN) {
        costs[place] = costs[turn] + line;
        turns[place] = turn;
      }
    }
  }

  private int add(int node) {
    if (count == nodes.length) {
      nodes = Arrays.copyOf(nodes, 2 * count);
      previous = Arrays.copyOf(previous, 2 * count);
      turns = Arrays.copyOf(turns, 2 * count);
      costs = Arrays.copyOf(costs, 2 * count);
      losses = Arrays.copyOf(losses, 2 * count);
    }
    places.set(node, count);
    nodes[count] = node;
    costs[count] = Labels.UNREACHED;
    losses[count] = Labels.UNREACHED;
    return count++;
  }

  private List<Tile> pathTo(int last) {
    List<Tile> tiles = new ArrayList<>(List.of(grid.tile(nodes[last])));
    for (int place = last; previous[place] != place; place = previous[place]) {
      tiles.add(grid.tile(nodes[previous[place]]));
    }
    Collections.reverse(tiles);
    return tiles;
  }
}
