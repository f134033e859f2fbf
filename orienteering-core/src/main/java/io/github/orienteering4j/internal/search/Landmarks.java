package io.github.orienteering4j.internal.search;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * Whole fields from the map's four corners, which steer sweeps (Goldberg and Harrelson 2005). By
 * the triangle inequality, the way from a source to a node is at least the node's value in such a
 * field less the source's. That is tight when the corner lies behind the source. Thread-safe.
 */
final class Landmarks {
  private static final int CORNERS = 4;

  private final Grid grid;
  private final BoundTable table;
  private final AtomicReferenceArray<@Nullable BoundField> fields =
      new AtomicReferenceArray<>(CORNERS);
  private final AtomicInteger claimedCorners = new AtomicInteger();

  Landmarks(Grid grid, BoundTable table) {
    this.grid = grid;
    this.table = table;
  }

  /** Sweeps the corner behind a leg's source, unless that is done or another thread is at it. */
  void prepare(int source, int target, StepPricer pricer) {
    boolean south = grid.row(source) > grid.row(target);
    boolean east = grid.column(source) > grid.column(target);
    int corner = (south ? 2 : 0) + (east ? 1 : 0);
    int claimed = claimedCorners.get();
    if ((claimed & 1 << corner) != 0
        || !claimedCorners.compareAndSet(claimed, claimed | 1 << corner)
        || !table.reserve((long) grid.blocks * Grid.PADDED_CELLS * Integer.BYTES)
        || !table.keepAll(pricer)) {
      return;
    }
    BlockSweep sweep = new BlockSweep(grid, pricer, true);
    sweep.start(enterableNear(south, east, pricer), Steering.NONE);
    sweep.cover(BoundField.FAR - 1, table);
    fields.set(corner, sweep.field());
  }

  /** Steers by one corner of each diagonal. */
  Steering steering(int source, int target) {
    return new Steering(behind(0, source, target), behind(1, source, target), source);
  }

  /** Of a corner and its opposite, the one nearer to the source than to the target. */
  private @Nullable BoundField behind(int corner, int source, int target) {
    BoundField field = fields.get(corner);
    return field != null && field.get(target) > field.get(source)
        ? field
        : fields.get(CORNERS - 1 - corner);
  }

  /** Walks in from a corner, past any impassable margin. */
  private int enterableNear(boolean south, boolean east, StepPricer pricer) {
    int steps = Math.max(grid.rows, grid.columns);
    int node = 0;
    for (long i = 0; i < steps; i++) {
      int row = (int) (i * grid.rows / steps);
      int column = (int) (i * grid.columns / steps);
      node =
          grid.node(south ? grid.rows - 1 - row : row, east ? grid.columns - 1 - column : column);
      if (pricer.priceMove(node, east ? Moves.WEST : Moves.EAST, false) != StepPricer.FORBIDDEN) {
        break;
      }
    }
    return node;
  }
}
