package io.github.orienteering4j.maps.internal.terrain;

import io.github.orienteering4j.maps.internal.geo.GridFrame;
import io.github.orienteering4j.terrain.Tile;
import java.util.Arrays;
import java.util.BitSet;

/** The cells of a grid that are joined to one of them. */
final class Flood {
  /** Which cells are passable. It is asked only about cells of the grid. */
  interface Passable {
    boolean at(int row, int column);
  }

  // The four neighbors across a side, then the four across a corner.
  private static final int[] ROW_STEPS = {0, 0, 1, -1, 1, 1, -1, -1};
  private static final int[] COLUMN_STEPS = {1, -1, 0, 0, 1, -1, 1, -1};

  private final BitSet reached = new BitSet();
  private final int columns;

  Flood(GridFrame frame, Passable passable, Tile start, boolean acrossCorners) {
    int period = frame.columnsRoundTheGlobe();
    columns = frame.columns();
    int[] pending = {start.row() * columns + start.column()};
    reached.set(pending[0]);
    for (int count = 1; count > 0; ) {
      int cell = pending[--count];
      for (int i = 0; i < (acrossCorners ? 8 : 4); i++) {
        int row = cell / columns + ROW_STEPS[i];
        int column = cell % columns + COLUMN_STEPS[i];
        column = period > 0 ? Math.floorMod(column, period) : column;
        boolean inside = row >= 0 && row < frame.rows() && column >= 0 && column < columns;
        if (inside && !reached.get(row * columns + column) && passable.at(row, column)) {
          reached.set(row * columns + column);
          pending = count < pending.length ? pending : Arrays.copyOf(pending, 2 * count);
          pending[count++] = row * columns + column;
        }
      }
    }
  }

  boolean reaches(Tile cell) {
    return reached.get(cell.row() * columns + cell.column());
  }
}
