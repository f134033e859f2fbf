package io.github.orienteering4j.internal.bound;

import io.github.orienteering4j.internal.grid.Grid;
import io.github.orienteering4j.internal.grid.Moves;
import io.github.orienteering4j.internal.pricing.StepPricer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.PriorityQueue;

/** Dijkstra's algorithm over the units of a table, which other tests hold against the model. */
final class UnitOracle {
  private UnitOracle() {}

  /** For each node, the fewest units to a node or from it, up to {@link BoundField#FAR}. */
  static int[] units(BoundTable table, int origin, boolean toward) {
    Grid grid = table.terrain.grid;
    UnitPricer pricer = new UnitPricer(grid, new StepPricer(table.terrain));
    Map<Integer, int[]> pages = new HashMap<>();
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
        int next = grid.node(nextRow, nextColumn);
        int landing = toward ? entry[0] : next;
        int[] page =
            pages.computeIfAbsent(
                Grid.block(landing),
                block -> grid.isOnMap(block) ? pricer.lastingUnits(table, block) : null);
        int offer =
            page == null
                ? BoundField.FAR
                : entry[1] + page[Grid.step(landing, toward ? move : Moves.opposite(move))];
        if (offer < units[next]) {
          units[next] = offer;
          queue.add(new int[] {next, units[next]});
        }
      }
    }
    return units;
  }
}
