package io.github.orienteering4j.internal.choice;

import io.github.orienteering4j.internal.bound.BoundField;
import io.github.orienteering4j.internal.grid.Grid;
import io.github.orienteering4j.internal.grid.IntList;
import io.github.orienteering4j.internal.grid.Interrupts;
import io.github.orienteering4j.internal.grid.Links;
import io.github.orienteering4j.internal.grid.Moves;
import io.github.orienteering4j.internal.search.LegFields;
import io.github.orienteering4j.internal.search.StraightLine;
import io.github.orienteering4j.terrain.Tile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the stretches of a leg that are cheapest both seen from its start and seen from its end. A
 * route along such a <em>plateau</em> is optimal from the start to the plateau's end and from the
 * plateau's start to the end, so no part of it as short as the plateau can be improved. All of this
 * is in whole units; {@link Polisher} makes it exact. One thread at a time.
 *
 * <p>The cost through a tile is the same all along a plateau, and higher to both sides of most that
 * matter. So it is enough to look along a lattice of rows and columns, which every plateau of the
 * least length crosses several times, for the tiles where that cost is lowest.
 */
final class Plateaus {
  /** The lattice has so many lines in the distance at which two ways are apart. */
  private static final int LINES_PER_APART = 8;

  /** Some tiles on its rows are tried whatever they cost, at every so many columns of it. */
  private static final int COLUMNS_PER_SAMPLE = 8;

  private static final int NONE = -1;

  private final LegGround ground;
  private final LegFields fields;
  private final Grid grid;
  private final double maxUnits;
  private final double plateauUnits;

  /** A route of the fewest units through a plateau, and the indexes of that stretch's ends. */
  record Route(List<Tile> tiles, int plateauStart, int plateauEnd) {}

  /** A tile on the floor of a valley, with the cost and the straight meters by way of it. */
  record Floor(Tile tile, double cost, int walledSides, double meters) {}

  Plateaus(LegGround ground) {
    this.ground = ground;
    fields = ground.fields;
    grid = fields.grid;
    maxUnits = ground.maxCost / fields.costPerUnit();
    plateauUnits = ground.plateauCost / fields.costPerUnit();
  }

  /**
   * The tiles that may be on a plateau, cheapest first. Among equals, those between walls come
   * first, such as a gate: routes through the tiles round it may also go another way.
   */
  List<Floor> findFloors() {
    List<Floor> floors = new ArrayList<>();
    Tile first = ground.northWest;
    Tile last = ground.southEast;
    int rows = spacing(ground.map.tileHeightMeters());
    int columns = spacing(ground.map.tileWidthMeters());
    // The lines run through the start, since the box depends on how far earlier legs have swept.
    int firstRow = first.row() + (ground.from.row() - first.row()) % rows;
    int firstColumn = first.column() + (ground.from.column() - first.column()) % columns;
    for (int row = firstRow; row <= last.row(); row += rows) {
      scan(row, first.column(), 0, 1, last.column() - first.column() + 1, floors);
      sample(row, (row - ground.from.row()) / rows * 3 * columns, columns, floors);
    }
    for (int column = firstColumn; column <= last.column(); column += columns) {
      scan(first.row(), column, 1, 0, last.row() - first.row() + 1, floors);
    }
    Links links = fields.links(true);
    for (int link = 0; link < links.size(); link++) {
      // The lattice may miss a plateau that is mostly a link. That is a gate as much as any.
      Tile entry = grid.tile(links.near(link));
      if (ground.contains(entry.row(), entry.column())) {
        floors.add(floor(entry.row(), entry.column(), 2));
      }
    }
    floors.sort(
        Comparator.comparingDouble(Floor::cost)
            .thenComparingInt(floor -> -floor.walledSides)
            .thenComparingDouble(Floor::meters)
            .thenComparingInt(floor -> grid.node(floor.tile)));
    return floors;
  }

  /** On open ground, a way that swings wide of a small obstacle lies in no valley. */
  private void sample(int row, int shift, int columnSpacing, List<Floor> floors) {
    int gap = COLUMNS_PER_SAMPLE * columnSpacing;
    int left = ground.northWest.column();
    int first = left + Math.floorMod(ground.from.column() + shift - left, gap);
    for (int column = first; column <= ground.southEast.column(); column += gap) {
      if (ground.contains(row, column)) {
        floors.add(floor(row, column, 0));
      }
    }
  }

  private Floor floor(int row, int column, int walledSides) {
    Tile tile = new Tile(row, column);
    double meters = ground.metersBetween(ground.from, tile) + ground.metersBetween(tile, ground.to);
    return new Floor(tile, ground.through(row, column), walledSides, meters);
  }

  /** It is odd, so that a chain of knight's moves cannot step over every line. */
  private int spacing(double tileMeters) {
    return (int) Math.min(ground.apartMeters / LINES_PER_APART / tileMeters, 1 << 20) | 1;
  }

  /** Adds the middle and the ends of each run of equal costs that is lower than both its sides. */
  private void scan(int row, int column, int south, int east, int length, List<Floor> floors) {
    Interrupts.check();
    int last = BoundField.FAR;
    int runStart = NONE;
    int startsAtWall = 0;
    for (int i = 0; i <= length; i++) {
      int units = fields.unitsThrough(grid.node(row + i * south, column + i * east));
      if (units > last && runStart != NONE && last <= maxUnits) {
        int walledSides = startsAtWall + (units == BoundField.FAR ? 1 : 0);
        int half = Math.max(1, (i - 1 - runStart) / 2);
        for (int at = runStart; at < i; at += half) {
          floors.add(floor(row + at * south, column + at * east, walledSides));
        }
      }
      startsAtWall = units == last ? startsAtWall : last == BoundField.FAR ? 1 : 0;
      runStart = units < last ? i : units > last ? NONE : runStart;
      last = units;
    }
  }

  /** The route along the plateau of a node, or null if that is too short. */
  @Nullable Route routeThrough(int node) {
    IntList behind = new IntList();
    IntList ahead = new IntList();
    behind.add(node);
    ahead.add(node);
    int half = follow(behind, false, plateauUnits / 2);
    int rest = follow(ahead, true, plateauUnits - half);
    if (half + rest + follow(behind, false, plateauUnits - half - rest) < plateauUnits) {
      return null;
    }
    int before = behind.size() - 1;
    int after = ahead.size() - 1;
    fields.extend(behind, false);
    fields.extend(ahead, true);
    IntList nodes = new IntList();
    for (int i = 1 - behind.size(); i < ahead.size(); i++) {
      nodes.add(i < 0 ? behind.get(-i) : ahead.get(i));
    }
    return new Route(
        grid.path(nodes, false), behind.size() - 1 - before, behind.size() - 1 + after);
  }

  /** The same route without the bends that come from joining others, where many ways tie. */
  Route retraced(Route route) {
    List<Tile> tiles = new ArrayList<>(fields.trace(route.tiles.get(route.plateauStart), false));
    int start = tiles.size() - 1;
    tiles.remove(start);
    tiles.addAll(route.tiles.subList(route.plateauStart, route.plateauEnd));
    int end = tiles.size();
    tiles.addAll(fields.trace(route.tiles.get(route.plateauEnd), true));
    return new Route(tiles, start, end);
  }

  /**
   * Walks on from the last of some nodes, for so many units or to the plateau's end, and returns
   * the units walked. Among equal steps it heads for that end of the leg.
   */
  private int follow(IntList nodes, boolean onward, double units) {
    int first = nodes.last();
    StraightLine line = new StraightLine(grid.tile(first), onward ? ground.to : ground.from);
    int walked = 0;
    for (int node = first; walked < units; nodes.add(node)) {
      int byMove = nextOnPlateau(node, onward, line);
      node = byMove != NONE ? byMove : nextByLink(nodes, onward);
      if (node == NONE) {
        break;
      }
      walked = Math.abs(fields.unitsFromStart(node) - fields.unitsFromStart(first));
    }
    return walked;
  }

  private int nextOnPlateau(int node, boolean onward, StraightLine line) {
    int through = fields.unitsThrough(node);
    int best = NONE;
    long bestOffset = Long.MAX_VALUE;
    for (int move = 0; move < grid.moves; move++) {
      int next = grid.neighbor(node, move);
      if (fields.unitsThrough(next) == through && isTight(node, next, move, onward)) {
        long offset = line.offset(grid.row(next), grid.column(next));
        best = offset < bestOffset ? next : best;
        bestOffset = Math.min(offset, bestOffset);
      }
    }
    return best;
  }

  /** Free links can form a loop, so none is taken back to one of the nodes. */
  private int nextByLink(IntList nodes, boolean onward) {
    int node = nodes.last();
    Links links = fields.links(onward);
    for (int link = links.firstFrom(node); links.near(link) == node; link++) {
      int far = links.far(link);
      int gap = (fields.unitsFromStart(far) - fields.unitsFromStart(node)) * (onward ? 1 : -1);
      if (fields.unitsThrough(far) == fields.unitsThrough(node)
          && gap == fields.unitsOfLink(links.cost(link), onward ? far : node)
          && Arrays.stream(nodes.toArray()).noneMatch(passed -> passed == far)) {
        return far;
      }
    }
    return NONE;
  }

  private boolean isTight(int node, int next, int move, boolean onward) {
    int gap = (fields.unitsFromStart(next) - fields.unitsFromStart(node)) * (onward ? 1 : -1);
    return gap > 0
        && gap
            == (onward
                ? fields.unitsInto(next, Moves.opposite(move))
                : fields.unitsInto(node, move));
  }
}
