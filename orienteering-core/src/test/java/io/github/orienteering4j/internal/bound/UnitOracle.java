package io.github.orienteering4j.internal.bound;

import io.github.orienteering4j.internal.grid.Grid;
import io.github.orienteering4j.internal.grid.Moves;
import io.github.orienteering4j.internal.pricing.StepPricer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;

/** Dijkstra's algorithm over steps that are priced one by one and rounded down to units. */
final class UnitOracle {
  private UnitOracle() {}

  /** For each node, the fewest units to a node or from it, up to {@link BoundField#FAR}. */
  static int[] units(BoundTable table, int origin, boolean toward) {
    Grid grid = table.terrain.grid;
    StepPricer pricer = new StepPricer(table.terrain);
    int[] units = new int[grid.blocks * Grid.CELLS];
    Arrays.fill(units, BoundField.FAR);
    units[origin] = 0;
    PriorityQueue<int[]> queue = new PriorityQueue<>(Comparator.comparingInt(entry -> entry[1]));
    queue.add(new int[] {origin, 0});
    while (!queue.isEmpty()) {
      int[] entry = queue.poll();
      int row = grid.row(entry[0]);
      int column = grid.column(entry[0]);
      for (int move = 0; move < grid.moves && entry[1] == units[entry[0]]; move++) {
        int nextRow = row + Moves.rows(move);
        int nextColumn = column + Moves.columns(move);
        double cost =
            toward
                ? pricer.price(nextRow, nextColumn, Moves.opposite(move))
                : pricer.price(row, column, move);
        double offer = entry[1] + Math.floor(cost * table.unitsPerCost);
        int next = grid.node(nextRow, nextColumn);
        if (offer < units[next]) {
          units[next] = (int) offer;
          queue.add(new int[] {next, units[next]});
        }
      }
    }
    return units;
  }
}
