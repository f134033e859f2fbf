package io.github.orienteering4j.internal.pricing;

import io.github.orienteering4j.internal.grid.Grid;
import io.github.orienteering4j.internal.grid.Links;
import io.github.orienteering4j.internal.grid.Moves;
import io.github.orienteering4j.terrain.Tile;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Prices given paths of moves, or of lines, as a search would. Where a link joins the same two
 * tiles, it counts if it is cheaper. One thread at a time.
 */
public final class PathPricer {
  private final Grid grid;
  private final Links links;
  private final StepPricer moves;
  private final @Nullable LinePricer lines;

  /** Lines need terrain with sixteen moves. */
  public PathPricer(PricedTerrain terrain, boolean ofLines) {
    grid = terrain.grid;
    links = terrain.links(false);
    moves = new StepPricer(terrain);
    lines = ofLines ? new LinePricer(terrain) : null;
  }

  /**
   * Adds up the steps between tiles on the map: infinite if one is forbidden, and {@code
   * Double.MAX_VALUE} on overflow. A tile may repeat, for nothing.
   *
   * @throws IllegalArgumentException if nothing joins two tiles in a row
   */
  public double price(List<Tile> path) {
    double cost = 0;
    for (int i = 1; i < path.size(); i++) {
      Tile from = path.get(i - 1);
      Tile to = path.get(i);
      int link = links.find(grid.node(from), grid.node(to));
      if (lines == null && link == Links.NO_LINK && move(from, to) < 0 && !from.equals(to)) {
        throw new IllegalArgumentException(
            to + " is not one of the " + grid.moves + " neighbors of " + from);
      }
      if (cost != Costs.FORBIDDEN && !from.equals(to)) {
        double byLink = link == Links.NO_LINK ? Costs.FORBIDDEN : links.cost(link);
        cost = Costs.add(cost, Math.min(byLink, overGround(from, to, byLink)));
      }
    }
    return cost;
  }

  /** The number of the link that a path takes between two tiles, or {@link Links#NO_LINK}. */
  public int linkBetween(Tile from, Tile to) {
    int link = links.find(grid.node(from), grid.node(to));
    return link != Links.NO_LINK && links.cost(link) < overGround(from, to, links.cost(link))
        ? links.number(link)
        : Links.NO_LINK;
  }

  private double overGround(Tile from, Tile to, double maxCost) {
    if (lines != null) {
      return lines.price(from, to, maxCost);
    }
    int move = move(from, to);
    return move < 0 ? Costs.FORBIDDEN : moves.price(from.row(), from.column(), move);
  }

  private int move(Tile from, Tile to) {
    return Moves.find(grid.moves, to.row() - from.row(), to.column() - from.column());
  }
}
