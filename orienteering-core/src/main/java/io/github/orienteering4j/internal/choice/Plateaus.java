package io.github.orienteering4j.internal.choice;

import io.github.orienteering4j.internal.bound.BoundField;
import io.github.orienteering4j.internal.grid.Grid;
import io.github.orienteering4j.internal.grid.IntList;
import io.github.orienteering4j.internal.grid.Interrupts;
import io.github.orienteering4j.internal.grid.Moves;
import io.github.orienteering4j.internal.search.LegFields;
import io.github.orienteering4j.internal.search.StraightLine;
import io.github.orienteering4j.terrain.Tile;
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

  /** A route of the fewest units through a plateau, and the index of that stretch's last tile. */
  record Route(List<Tile> tiles, int plateauEnd) {}

  Plateaus(LegGround ground) {
    this.ground = ground;
    fields = ground.fields;
    grid = fields.grid;
    maxUnits = ground.maxCost / fields.costPerUnit();
    plateauUnits = ground.plateauCost / fields.costPerUnit();
  }

  /** The nodes that may be on a plateau, in no order. */
  IntList findValleyFloors() {
    IntList floors = new IntList();
    Tile first = ground.northWest;
    Tile last = ground.southEast;
    int rows = spacing(ground.map.tileHeightMeters());
    int columns = spacing(ground.map.tileWidthMeters());
    // The lines run through the start, since the box depends on how far earlier legs have swept.
    int firstRow = first.row() + (ground.from.row() - first.row()) % rows;
    int firstColumn = first.column() + (ground.from.column() - first.column()) % columns;
    for (int row = firstRow; row <= last.row(); row += rows) {
      scan(row, first.column(), 0, 1, last.column() - first.column() + 1, floors);
      // On open ground, a way that swings wide of a small obstacle lies in no valley.
      int gap = COLUMNS_PER_SAMPLE * columns;
      int shift = ground.from.column() + (row - ground.from.row()) / rows * 3 * columns;
      for (int column = first.column() + Math.floorMod(shift - first.column(), gap);
          column <= last.column();
          column += gap) {
        if (fields.unitsThrough(grid.node(row, column)) <= maxUnits) {
          floors.add(grid.node(row, column));
        }
      }
    }
    for (int column = firstColumn; column <= last.column(); column += columns) {
      scan(first.row(), column, 1, 0, last.row() - first.row() + 1, floors);
    }
    return floors;
  }

  /** It is odd, so that a chain of knight's moves cannot step over every line. */
  private int spacing(double tileMeters) {
    return (int) Math.min(ground.apartMeters / LINES_PER_APART / tileMeters, 1 << 20) | 1;
  }

  /** Adds the middle and the ends of each run of equal costs that is lower than both its sides. */
  private void scan(int row, int column, int south, int east, int length, IntList floors) {
    Interrupts.check();
    int last = BoundField.FAR;
    int runStart = NONE;
    for (int i = 0; i <= length; i++) {
      int units = fields.unitsThrough(grid.node(row + i * south, column + i * east));
      if (units > last && runStart != NONE && last <= maxUnits) {
        int half = Math.max(1, (i - 1 - runStart) / 2);
        for (int at = runStart; at < i; at += half) {
          floors.add(grid.node(row + at * south, column + at * east));
        }
      }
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
    int lastOnPlateau = ahead.size() - 1;
    fields.extend(behind, false);
    fields.extend(ahead, true);
    IntList nodes = new IntList();
    for (int i = 1 - behind.size(); i < ahead.size(); i++) {
      nodes.add(i < 0 ? behind.get(-i) : ahead.get(i));
    }
    return new Route(grid.path(nodes, false), behind.size() - 1 + lastOnPlateau);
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
      node = nextOnPlateau(node, onward, line);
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

  private boolean isTight(int node, int next, int move, boolean onward) {
    int gap = (fields.unitsFromStart(next) - fields.unitsFromStart(node)) * (onward ? 1 : -1);
    return gap > 0
        && gap
            == (onward
                ? fields.unitsInto(next, Moves.opposite(move))
                : fields.unitsInto(node, move));
  }
}
