package io.github.orienteering4j.internal.choice;

import io.github.orienteering4j.internal.bound.BoundField;
import io.github.orienteering4j.internal.grid.Grid;
import io.github.orienteering4j.internal.grid.IntList;
import io.github.orienteering4j.internal.grid.Links;
import io.github.orienteering4j.internal.grid.Moves;
import io.github.orienteering4j.internal.pricing.PathPricer;
import io.github.orienteering4j.internal.search.FoundPath;
import io.github.orienteering4j.internal.search.LegFields;
import io.github.orienteering4j.internal.search.SearchIndex;
import io.github.orienteering4j.internal.storage.TerrainLayers;
import io.github.orienteering4j.terrain.TerrainMap;
import io.github.orienteering4j.terrain.Tile;
import java.util.List;

/**
 * The ground that a leg's choices can use: the tiles on some route within the cost limit. One
 * thread at a time.
 */
final class LegGround {
  /** A choice is optimal over every part that costs up to this share of the best leg. */
  private static final double PLATEAU_SHARE = 0.1;

  /** A tile is dear if it costs this share of the best leg more to pass through. */
  static final double DEAR_SHARE = 0.01;

  /** At this share, it is part of a barrier. */
  static final double BARRIER_SHARE = 0.05;

  /** How far off a plane a tile may be and still lie on it, as a share of its size. */
  private static final double PLANE_TOLERANCE = 1e-3;

  final SearchIndex index;
  final LegFields fields;
  final TerrainMap map;
  final FoundPath best;
  final Tile from;
  final Tile to;
  final double maxCost;
  final double plateauCost;

  /** The longer side of a tile. */
  final double tileMeters;

  /** Two ways are apart where they are at least this far from each other. */
  final double apartMeters;

  /** An obstacle is at least this large. Anything smaller is a boulder. */
  final double obstacleMeters;

  /** The corners of a box round the ground. */
  final Tile northWest;

  final Tile southEast;

  /** How far a step of one column, and of one row, leads to the side of the straight line. */
  private final double sidewaysPerColumn;

  private final double sidewaysPerRow;
  private final boolean level;
  private final PathPricer pricer;

  /** How far the best way gets over the ground for a unit of cost. */
  private final double metersPerCost;

  /** For each block from the first of the box on, the most units through it, or 0 until asked. */
  private final int[] mostUnits;

  private final int firstBlock;

  /** Takes fields that have ground, and that reach as far as {@link #reach} says. */
  LegGround(SearchIndex index, LegFields fields, double maxExtraShare) {
    this.index = index;
    this.fields = fields;
    best = fields.best();
    from = best.tiles().get(0);
    to = best.tiles().get(best.tiles().size() - 1);
    map = index.map();
    level = TerrainLayers.of(map).elevation().isConstant();
    tileMeters = Math.max(map.tileWidthMeters(), map.tileHeightMeters());
    pricer = index.pricer(false);
    double groundMeters = lengthMeters(best.tiles(), 0);
    double groundCost = best.cost();
    for (int i = 1; i < best.tiles().size(); i++) {
      groundCost -= isLink(best.tiles(), i) ? pricer.price(best.tiles().subList(i - 1, i + 1)) : 0;
    }
    boolean walks = groundMeters > 0 && groundCost > DEAR_SHARE * best.cost();
    metersPerCost = walks ? groundMeters / groundCost : metersBetween(from, to) / best.cost();
    apartMeters = ChoiceSearch.apartMeters(map, groundMeters);
    obstacleMeters = apartMeters * 2 / 3;
    maxCost = Math.min(best.cost() * (1 + maxExtraShare), Double.MAX_VALUE / 2);
    plateauCost = PLATEAU_SHARE * best.cost();
    List<Tile> corners = corners(fields.grid, fields.blocks());
    northWest = corners.get(0);
    southEast = corners.get(1);
    firstBlock = Grid.block(fields.grid.node(northWest));
    mostUnits = new int[Grid.block(fields.grid.node(southEast)) - firstBlock + 1];
    double tileArea = map.tileWidthMeters() * map.tileHeightMeters();
    double scale = tileArea / metersBetween(from, to);
    sidewaysPerColumn = (to.row() - from.row()) * scale;
    sidewaysPerRow = (from.column() - to.column()) * scale;
  }

  /**
   * In times the best, the dearest route whose ground must be known. What lies beyond counts as a
   * barrier.
   */
  static double reach(double maxExtraShare) {
    return 1 + maxExtraShare + 2 * DEAR_SHARE;
  }

  private static List<Tile> corners(Grid grid, IntList blocks) {
    int top = grid.rows;
    int left = grid.columns;
    int bottom = 0;
    int right = 0;
    for (int i = 0; i < blocks.size(); i++) {
      int first = blocks.get(i) * Grid.CELLS;
      top = Math.min(top, grid.row(first));
      left = Math.min(left, grid.column(first));
      bottom = Math.max(bottom, grid.row(first) + Grid.SIDE);
      right = Math.max(right, grid.column(first) + Grid.SIDE);
    }
    return List.of(
        new Tile(top, left),
        new Tile(Math.min(bottom, grid.rows) - 1, Math.min(right, grid.columns) - 1));
  }

  double metersBetween(Tile a, Tile b) {
    return Moves.lengthMeters(map, b.row() - a.row(), b.column() - a.column());
  }

  /** Whether a link leads to the tile at an index of a path. */
  boolean isLink(List<Tile> path, int index) {
    return !fields.links(true).isEmpty()
        && pricer.linkBetween(path.get(index - 1), path.get(index)) != Links.NO_LINK;
  }

  /**
   * The length of the step to an index. A link counts for as much ground as its cost would cover.
   */
  double stepMeters(List<Tile> path, int index) {
    return stepMeters(path, index, metersPerCost);
  }

  private double stepMeters(List<Tile> path, int index, double linkMetersPerCost) {
    return isLink(path, index)
        ? pricer.price(path.subList(index - 1, index + 1)) * linkMetersPerCost
        : metersBetween(path.get(index - 1), path.get(index));
  }

  double lengthMeters(List<Tile> path) {
    return lengthMeters(path, metersPerCost);
  }

  private double lengthMeters(List<Tile> path, double linkMetersPerCost) {
    double meters = 0;
    for (int i = 1; i < path.size(); i++) {
      meters += stepMeters(path, i, linkMetersPerCost);
    }
    return meters;
  }

  /** How many tiles in a row make an obstacle. */
  int obstacleTiles() {
    return (int) Math.ceil(obstacleMeters / tileMeters);
  }

  boolean contains(int row, int column) {
    return through(row, column) <= maxCost;
  }

  /**
   * The cost of the cheapest route through a tile, a little low; infinite if that is well past the
   * limit.
   */
  double through(int row, int column) {
    int units = fields.unitsThrough(fields.grid.node(row, column));
    return units < BoundField.FAR ? units * fields.costPerUnit() : Double.POSITIVE_INFINITY;
  }

  /**
   * Whether every route through a tile costs more than some amount, and the terrain is the cause.
   * On a plain slope the cheapest moves can form a lattice, and the tiles in its holes are dear.
   * Those do not count.
   */
  boolean isDearerThan(double cost, int row, int column) {
    return through(row, column) > cost
        && (level || !(isOnPlainSlope(row, column) && hasNeighborWithin(cost, row, column)));
  }

  /**
   * False if no tile of the block that a tile is in costs more than some amount to pass through.
   */
  boolean mayBeDearerNear(double cost, int row, int column) {
    int block = Grid.block(fields.grid.node(row, column));
    if (mostUnits[block - firstBlock] == 0) {
      mostUnits[block - firstBlock] = fields.mostUnitsThrough(block);
    }
    return mostUnits[block - firstBlock] == BoundField.FAR
        || mostUnits[block - firstBlock] * fields.costPerUnit() > cost;
  }

  private boolean hasNeighborWithin(double cost, int row, int column) {
    for (int i = 0; i < 9; i++) {
      if (through(row + i / 3 - 1, column + i % 3 - 1) <= cost) {
        return true;
      }
    }
    return false;
  }

  /** Whether a tile and its eight neighbors are alike, passable, and on one tilted plane. */
  private boolean isOnPlainSlope(int row, int column) {
    if (row == 0 || column == 0 || row == map.rows() - 1 || column == map.columns() - 1) {
      return false;
    }
    double runnability = map.runnability(row, column);
    double height = map.elevation(row, column);
    double riseSouth = map.elevation(row + 1, column) - height;
    double riseEast = map.elevation(row, column + 1) - height;
    boolean plain = runnability != TerrainMap.IMPASSABLE && (riseSouth != 0 || riseEast != 0);
    for (int i = 0; plain && i < 9; i++) {
      int south = i / 3 - 1;
      int east = i % 3 - 1;
      double onPlane = height + south * riseSouth + east * riseEast;
      plain =
          map.runnability(row + south, column + east) == runnability
              && Math.abs(map.elevation(row + south, column + east) - onPlane)
                  < PLANE_TOLERANCE * tileMeters;
    }
    return plain;
  }

  /** The distance from the straight line between the leg's ends, negative on one side. */
  double sidewaysMeters(int row, int column) {
    return (column - from.column()) * sidewaysPerColumn + (row - from.row()) * sidewaysPerRow;
  }
}
