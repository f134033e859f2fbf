package io.github.orienteering4j.bench;

import io.github.orienteering4j.terrain.Tile;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.PriorityQueue;

/**
 * The baseline on game maps: A* with the octile distance, as a good programmer writes it. A {@link
 * PriorityQueue} of records with lazy deletion, flat labels that a stamp clears between legs, and
 * ties broken toward the greater cost so far. It shares no code with the library.
 */
final class OctileAStar implements GamePathFinder {
  /** Rounded to 32 binary places, so that sums are exact and rounding cannot hide a tie. */
  private static final double DIAGONAL_METERS = Math.rint(Math.sqrt(2) * 0x1p32) * 0x1p-32;

  private static final int[] ROWS = {0, 0, 1, -1, 1, 1, -1, -1};
  private static final int[] COLUMNS = {1, -1, 0, 0, 1, -1, 1, -1};

  record Cell(int row, int column) {}

  record Way(List<Cell> cells, double lengthMeters) {}

  private record Entry(double estimateMeters, double soFarMeters, int tile)
      implements Comparable<Entry> {
    @Override
    public int compareTo(Entry other) {
      int order = Double.compare(estimateMeters, other.estimateMeters);
      return order != 0 ? order : Double.compare(other.soFarMeters, soFarMeters);
    }
  }

  private final PriorityQueue<Entry> queue = new PriorityQueue<>();
  private final int stride;
  private final boolean[] floor;
  private final double[] soFarMeters;
  private final int[] parents;
  private final int[] stamps;
  private int stamp;

  OctileAStar(GameMap map) {
    // A rim of wall saves the bounds checks.
    stride = map.columns() + 2;
    floor = new boolean[(map.rows() + 2) * stride];
    for (int tile = 0; tile < floor.length; tile++) {
      floor[tile] = map.isFloor(tile / stride - 1, tile % stride - 1);
    }
    soFarMeters = new double[floor.length];
    parents = new int[floor.length];
    stamps = new int[floor.length];
  }

  @Override
  public double lengthMeters(Tile from, Tile to) {
    return find(new Cell(from.row(), from.column()), new Cell(to.row(), to.column()))
        .lengthMeters();
  }

  Way find(Cell from, Cell to) {
    int target = index(to);
    stamp++;
    queue.clear();
    label(index(from), -1, 0, octileMeters(to.row - from.row, to.column - from.column));
    for (Entry top = queue.poll(); top != null; top = queue.poll()) {
      if (top.tile == target) {
        return new Way(cellsTo(target), top.soFarMeters);
      }
      if (top.soFarMeters == soFarMeters[top.tile]) {
        expand(top, to);
      }
    }
    throw new IllegalArgumentException("no way from " + from + " to " + to);
  }

  private void expand(Entry top, Cell to) {
    int rowsLeft = to.row + 1 - top.tile / stride;
    int columnsLeft = to.column + 1 - top.tile % stride;
    for (int move = 0; move < ROWS.length; move++) {
      int down = ROWS[move] * stride;
      int next = top.tile + down + COLUMNS[move];
      boolean diagonal = move >= 4;
      if (!floor[next] || (diagonal && !(floor[top.tile + down] && floor[next - down]))) {
        continue;
      }
      double meters = top.soFarMeters + (diagonal ? DIAGONAL_METERS : 1);
      if (stamps[next] != stamp || meters < soFarMeters[next]) {
        label(
            next,
            top.tile,
            meters,
            octileMeters(rowsLeft - ROWS[move], columnsLeft - COLUMNS[move]));
      }
    }
  }

  private void label(int tile, int parent, double meters, double restMeters) {
    stamps[tile] = stamp;
    parents[tile] = parent;
    soFarMeters[tile] = meters;
    queue.add(new Entry(meters + restMeters, meters, tile));
  }

  private List<Cell> cellsTo(int target) {
    List<Cell> cells = new ArrayList<>();
    for (int tile = target; tile >= 0; tile = parents[tile]) {
      cells.add(new Cell(tile / stride - 1, tile % stride - 1));
    }
    Collections.reverse(cells);
    return cells;
  }

  private int index(Cell cell) {
    return (cell.row + 1) * stride + cell.column + 1;
  }

  private static double octileMeters(int rows, int columns) {
    int down = Math.abs(rows);
    int across = Math.abs(columns);
    return Math.max(down, across) + (DIAGONAL_METERS - 1) * Math.min(down, across);
  }
}
