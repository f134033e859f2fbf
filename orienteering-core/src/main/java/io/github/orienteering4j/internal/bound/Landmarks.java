package io.github.orienteering4j.internal.bound;

import io.github.orienteering4j.internal.grid.Grid;
import io.github.orienteering4j.internal.grid.IntList;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The landmarks of a table, and where to put the next one. Immutable. */
final class Landmarks {
  static final Landmarks NONE = new Landmarks(List.of());
  static final int WANTED = 6;

  /** Shares no factor with a block's side, so that the sample has every row and column. */
  private static final int SAMPLE_STRIDE = 17;

  private final List<Landmark> all;

  Landmarks(List<Landmark> all) {
    this.all = List.copyOf(all);
  }

  int size() {
    return all.size();
  }

  Landmarks with(Landmark landmark) {
    List<Landmark> more = new ArrayList<>(all);
    more.add(landmark);
    return new Landmarks(more);
  }

  /** The landmark that bounds a leg best, leaving one out; or null if none bounds it at all. */
  @Nullable Landmark bestFor(
      int source, int target, boolean outwardOnly, @Nullable Landmark taken) {
    Landmark best = null;
    int bestUnits = 0;
    for (Landmark landmark : all) {
      int units = landmark.leastUnits(source, target);
      boolean isTaken = taken != null && landmark.field() == taken.field();
      if (units > bestUnits && !isTaken && (landmark.outward() || !outwardOnly)) {
        best = landmark;
        bestUnits = units;
      }
    }
    return best;
  }

  /** Of a sample of the nodes that a leg's sweep reached, the one farthest behind its source. */
  static int nodeBehind(Grid grid, BoundField swept, int source, int target) {
    long south = Integer.signum(grid.row(source) - grid.row(target));
    long east = Integer.signum(grid.column(source) - grid.column(target));
    IntList blocks = swept.blocks();
    int best = source;
    long greatest = south * grid.row(source) + east * grid.column(source);
    for (int i = 0; i < blocks.size(); i++) {
      int node = blocks.get(i) * Grid.CELLS + i * SAMPLE_STRIDE % Grid.CELLS;
      long behind = south * grid.row(node) + east * grid.column(node);
      if (behind > greatest && swept.get(node) < BoundField.FAR) {
        greatest = behind;
        best = node;
      }
    }
    return best;
  }

  /** Of a sample of the nodes in a landmark's field, the one farthest from all, or a default. */
  int farthestNode(int otherwise) {
    IntList blocks = all.get(0).field().blocks();
    int farthest = otherwise;
    int greatest = 0;
    for (int i = 0; i < blocks.size(); i++) {
      for (int cell = i % SAMPLE_STRIDE; cell < Grid.CELLS; cell += SAMPLE_STRIDE) {
        int node = blocks.get(i) * Grid.CELLS + cell;
        int units = BoundField.FAR;
        for (int k = 0; k < all.size() && units > greatest; k++) {
          units = Math.min(units, all.get(k).field().get(node));
        }
        if (units > greatest && units < BoundField.FAR) {
          greatest = units;
          farthest = node;
        }
      }
    }
    return farthest;
  }
}
