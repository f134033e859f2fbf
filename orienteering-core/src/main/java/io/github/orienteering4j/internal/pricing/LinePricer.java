package io.github.orienteering4j.internal.pricing;

import io.github.orienteering4j.internal.grid.Moves;
import io.github.orienteering4j.terrain.TerrainMap;
import io.github.orienteering4j.terrain.Tile;
import org.jspecify.annotations.Nullable;

/**
 * Asks the cost model what a straight line between two tile centers costs, by the rule that {@code
 * AnyAnglePlanner} states. One thread at a time.
 */
public final class LinePricer {
  private final TerrainMap map;
  private final PricedTerrain terrain;
  private final StepPricer moves;
  private final LineWalk walk;
  private final Piece piece = new Piece();

  /** Null where no step can be too steep. */
  private final @Nullable Escort escort;

  // The extent of the line at hand, in tiles.
  private int south;
  private int east;

  /** Takes the terrain of a map with sixteen moves. */
  public LinePricer(PricedTerrain terrain) {
    map = terrain.map;
    this.terrain = terrain;
    moves = new StepPricer(terrain);
    walk = new LineWalk(map);
    escort = terrain.mayForbidSlopes() ? new Escort(map, moves) : null;
  }

  public TerrainMap map() {
    return map;
  }

  /** The line's cost, or infinity if it is forbidden or costs more than a limit. */
  public double price(Tile from, Tile to, double maxCost) {
    return price(from.row(), from.column(), to.row(), to.column(), maxCost);
  }

  /** The same for the rows and columns of two tiles on the map. */
  public double price(int fromRow, int fromColumn, int toRow, int toColumn, double maxCost) {
    south = toRow - fromRow;
    east = toColumn - fromColumn;
    double cost;
    int move = Math.abs(south) + Math.abs(east) <= 3 ? Moves.find(Moves.ALL, south, east) : -1;
    if (move >= 0) {
      cost = moves.price(fromRow, fromColumn, move);
    } else if (south == 0 && east == 0) {
      cost = 0;
    } else {
      walk.start(fromRow, fromColumn, toRow, toColumn);
      cost = priceWalk(Moves.lengthMeters(map, south, east), maxCost);
      if (escort != null
          && cost != Costs.FORBIDDEN
          && !escort.canFollow(fromRow, fromColumn, toRow, toColumn)) {
        return Costs.FORBIDDEN;
      }
    }
    return cost <= maxCost ? cost : Costs.FORBIDDEN;
  }

  /** No way between two tiles costs less, rounding apart. It is 0 if nothing is known. */
  public double leastCost(Tile from, Tile to) {
    return terrain.leastCostPerMeter()
        * Moves.lengthMeters(map, to.row() - from.row(), to.column() - from.column());
  }

  /** A built-in model prices all the level pieces as one, since it cannot tell them apart. */
  private double priceWalk(double lineMeters, double maxCost) {
    double cost = 0;
    double levelShare = 0;
    double levelRunnability = 0;
    while (walk.next()) {
      double runnability = walk.meanRunnability();
      if (runnability == TerrainMap.IMPASSABLE) {
        return Costs.FORBIDDEN;
      }
      double share = walk.share();
      if (terrain.ignoresPlace && walk.riseMeters() == 0) {
        levelShare += share;
        if (runnability != levelRunnability) {
          levelRunnability += (runnability - levelRunnability) * (share / levelShare);
        }
      } else {
        cost = Costs.add(cost, ask(runnability, share * lineMeters, walk.riseMeters()));
        if (cost > maxCost || cost == Costs.FORBIDDEN) {
          return Costs.FORBIDDEN;
        }
      }
    }
    return levelShare == 0
        ? cost
        : Costs.add(cost, ask(levelRunnability, levelShare * lineMeters, 0));
  }

  private double ask(double runnability, double lengthMeters, double riseMeters) {
    piece.runnability = runnability;
    piece.lengthMeters = lengthMeters;
    piece.riseMeters = riseMeters;
    return terrain.costOf(piece);
  }

  /** The one step object that the model sees. */
  private final class Piece extends ReusedStep {

    @Override
    public double eastMeters() {
      return east * map.tileWidthMeters() * walk.share();
    }

    @Override
    public double northMeters() {
      return -south * map.tileHeightMeters() * walk.share();
    }

    @Override
    public Tile from() {
      return walk.from();
    }

    @Override
    public Tile to() {
      return walk.to();
    }

    @Override
    public double meanOf(TerrainMap.Layer layer) {
      return walk.meanOf(layer);
    }

    @Override
    public String toString() {
      return "piece of a line from " + from() + " to " + to();
    }
  }
}
