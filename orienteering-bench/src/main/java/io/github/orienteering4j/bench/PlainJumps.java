package io.github.orienteering4j.bench;

import io.github.orienteering4j.terrain.Tile;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/**
 * The baseline for jump point search, as its papers give it: a {@link PriorityQueue}, flat labels
 * that a stamp clears, and straight runs that find their end in a {@link BitSet}. It shares no code
 * with the library.
 */
final class PlainJumps implements GamePathFinder {
  private static final double ROOT_2 = Math.sqrt(2);

  private record Entry(double estimateMeters, double soFarMeters, int row, int column) {}

  private final PriorityQueue<Entry> queue =
      new PriorityQueue<>(Comparator.comparingDouble(Entry::estimateMeters));
  private final GameMap map;

  /** By direction and then by row or column, the tiles that end a run, each at its place plus 1. */
  private final BitSet[][] stops = new BitSet[4][];

  private final double[] soFarMeters;
  private final int[] parents;
  private final int[] stamps;
  private int stamp;
  private Tile target = new Tile(0, 0);
  private List<Tile> lastPath = List.of();

  PlainJumps(GameMap map) {
    this.map = map;
    soFarMeters = new double[map.tiles()];
    parents = new int[map.tiles()];
    stamps = new int[map.tiles()];
    for (int sign = -1; sign <= 1; sign += 2) {
      stops[direction(0, sign)] = findStops(0, sign, map.rows(), map.columns());
      stops[direction(sign, 0)] = findStops(sign, 0, map.columns(), map.rows());
    }
  }

  private static int direction(int south, int east) {
    return (south == 0 ? 0 : 2) + (south + east > 0 ? 0 : 1);
  }

  private BitSet[] findStops(int south, int east, int lines, int length) {
    BitSet[] found = new BitSet[lines];
    for (int line = 0; line < lines; line++) {
      found[line] = new BitSet();
      for (int place = -1; place <= length; place++) {
        int row = south == 0 ? line : place;
        int column = south == 0 ? place : line;
        found[line].set(
            place + 1,
            !map.isFloor(row, column)
                || wallEnds(row + east, column + south, south, east)
                || wallEnds(row - east, column - south, south, east));
      }
    }
    return found;
  }

  private boolean wallEnds(int row, int column, int south, int east) {
    return map.isFloor(row, column) && !map.isFloor(row - south, column - east);
  }

  @Override
  public double lengthMeters(Tile from, Tile to) {
    target = to;
    stamp++;
    queue.clear();
    label(from.row(), from.column(), map.index(from), 0);
    for (Entry top = queue.poll(); top != null; top = queue.poll()) {
      int tile = top.row * map.columns() + top.column;
      if (tile == map.index(to)) {
        lastPath = pathBackFrom(to, from);
        return top.soFarMeters;
      }
      if (top.soFarMeters == soFarMeters[tile]) {
        expand(top, tile);
      }
    }
    throw new IllegalArgumentException("no way from " + from + " to " + to);
  }

  /** The last leg's tiles, from its end to its start. */
  List<Tile> lastPath() {
    return lastPath;
  }

  private void expand(Entry top, int tile) {
    int south = Integer.signum(top.row - parents[tile] / map.columns());
    int east = Integer.signum(top.column - parents[tile] % map.columns());
    if (south == 0 && east == 0) {
      for (int i = 0; i < 9; i++) {
        if (i != 4) {
          jump(top, tile, i / 3 - 1, i % 3 - 1);
        }
      }
      return;
    }
    jump(top, tile, south, east);
    if (south != 0 && east != 0) {
      jump(top, tile, south, 0);
      jump(top, tile, 0, east);
      return;
    }
    for (int side = -1; side <= 1; side += 2) {
      if (wallEnds(top.row + side * east, top.column + side * south, south, east)) {
        jump(top, tile, side * east, side * south);
        jump(top, tile, south + side * east, east + side * south);
      }
    }
  }

  private void jump(Entry top, int tile, int south, int east) {
    boolean straight = south == 0 || east == 0;
    int steps =
        straight ? run(top.row, top.column, south, east) : slant(top.row, top.column, south, east);
    if (steps > 0) {
      double meters = top.soFarMeters + steps * (straight ? 1 : ROOT_2);
      label(top.row + steps * south, top.column + steps * east, tile, meters);
    }
  }

  /** The steps to a jump point or the target, or 0 if there is neither. */
  private int slant(int fromRow, int fromColumn, int south, int east) {
    for (int steps = 1; ; steps++) {
      int row = fromRow + steps * south;
      int column = fromColumn + steps * east;
      if (!(map.isFloor(row, column)
          && map.isFloor(row - south, column)
          && map.isFloor(row, column - east))) {
        return 0;
      }
      if ((row == target.row() && column == target.column())
          || run(row, column, south, 0) > 0
          || run(row, column, 0, east) > 0) {
        return steps;
      }
    }
  }

  private int run(int row, int column, int south, int east) {
    BitSet line = stops[direction(south, east)][south == 0 ? row : column];
    int place = (south == 0 ? column : row) + 1;
    int steps =
        south + east > 0
            ? line.nextSetBit(place + 1) - place
            : place - line.previousSetBit(place - 1);
    int ahead = (target.row() - row) * south + (target.column() - column) * east;
    boolean inLine = south == 0 ? row == target.row() : column == target.column();
    if (inLine && ahead > 0 && ahead <= steps) {
      return ahead;
    }
    return map.isFloor(row + steps * south, column + steps * east) ? steps : 0;
  }

  private void label(int row, int column, int parent, double meters) {
    int tile = row * map.columns() + column;
    if (stamps[tile] != stamp || meters < soFarMeters[tile] - 1e-9) {
      stamps[tile] = stamp;
      parents[tile] = parent;
      soFarMeters[tile] = meters;
      int rows = Math.abs(row - target.row());
      int columns = Math.abs(column - target.column());
      double left = Math.max(rows, columns) + (ROOT_2 - 1) * Math.min(rows, columns);
      queue.add(new Entry(meters + left, meters, row, column));
    }
  }

  private List<Tile> pathBackFrom(Tile end, Tile start) {
    List<Tile> tiles = new ArrayList<>(List.of(end));
    for (Tile at = end; !at.equals(start); ) {
      Tile parent = map.tile(parents[map.index(at)]);
      int south = Integer.signum(parent.row() - at.row());
      int east = Integer.signum(parent.column() - at.column());
      while (!at.equals(parent)) {
        at = new Tile(at.row() + south, at.column() + east);
        tiles.add(at);
      }
    }
    return tiles;
  }
}
