package io.github.orienteering4j.internal.bound;

import io.github.orienteering4j.internal.grid.Grid;
import io.github.orienteering4j.internal.grid.GridDistance;
import io.github.orienteering4j.internal.grid.Links;
import java.util.Arrays;

/**
 * A lower bound, in units, on the ways from a leg's source that take a <em>shortcut</em>: a link
 * that costs less than the distance between its ends. It is Dijkstra's algorithm over those links
 * alone, with the distance in place of the ground between them. Immutable.
 */
final class Shortcuts {
  /**
   * Bounds the work for one leg. The shortcuts that it does not get to count as leading anywhere.
   */
  private static final int MAX_PAIRS = 1 << 14;

  private static final int SETTLED = Integer.MAX_VALUE;

  private final int[] perRow = new int[GridDistance.PIECES];
  private final int[] perColumn = new int[GridDistance.PIECES];

  // Where each shortcut comes out, and the least that getting there costs, the cheapest first.
  private final int[] exitRows;
  private final int[] exitColumns;
  private final int[] exitUnits;
  private int exits;
  private int unitsByOthers;

  /** Takes the distance in units, and one or more links that are shortcuts. */
  Shortcuts(BoundTable table, GridDistance units, double maxPerTile, int source, int[] shortcuts) {
    for (int piece = 0; piece < perRow.length; piece++) {
      perRow[piece] = (int) Math.min(units.perRow(piece), maxPerTile);
      perColumn[piece] = (int) Math.min(units.perColumn(piece), maxPerTile);
    }
    exitRows = new int[Math.min(shortcuts.length, MAX_PAIRS / shortcuts.length)];
    exitColumns = new int[exitRows.length];
    exitUnits = new int[exitRows.length];
    findExits(table, source, shortcuts);
  }

  private void findExits(BoundTable table, int source, int[] shortcuts) {
    Grid grid = table.terrain.grid;
    Links links = table.terrain.links(false);
    int[] rows = Arrays.stream(shortcuts).map(link -> grid.row(links.near(link))).toArray();
    int[] columns = Arrays.stream(shortcuts).map(link -> grid.column(links.near(link))).toArray();
    int[] costs = Arrays.stream(shortcuts).map(link -> table.units(links.cost(link))).toArray();
    int[] toExit = new int[shortcuts.length];
    Arrays.fill(toExit, BoundField.FAR);
    for (int row = grid.row(source), column = grid.column(source); ; exits++) {
      int next = 0;
      for (int i = 0; i < toExit.length; i++) {
        if (toExit[i] != SETTLED) {
          long through =
              (long) unitsByOthers + across(rows[i] - row, columns[i] - column) + costs[i];
          toExit[i] = (int) Math.min(toExit[i], through);
          next = toExit[i] < toExit[next] ? i : next;
        }
      }
      unitsByOthers = Math.min(toExit[next], BoundField.FAR);
      if (exits == exitRows.length) {
        return;
      }
      toExit[next] = SETTLED;
      row = grid.row(links.far(shortcuts[next]));
      column = grid.column(links.far(shortcuts[next]));
      exitRows[exits] = row;
      exitColumns[exits] = column;
      exitUnits[exits] = unitsByOthers;
    }
  }

  /** The bound for any tile within some rows and columns. */
  int leastUnitsTo(int top, int bottom, int left, int right) {
    int least = unitsByOthers;
    for (int i = 0; i < exits && exitUnits[i] < least; i++) {
      int rows = Math.max(Math.max(top - exitRows[i], exitRows[i] - bottom), 0);
      int columns = Math.max(Math.max(left - exitColumns[i], exitColumns[i] - right), 0);
      least = Math.min(least, exitUnits[i] + across(rows, columns));
    }
    return least;
  }

  private int across(int rows, int columns) {
    int piece = GridDistance.pieceAt(rows, columns);
    return perRow[piece] * Math.abs(rows) + perColumn[piece] * Math.abs(columns);
  }
}
