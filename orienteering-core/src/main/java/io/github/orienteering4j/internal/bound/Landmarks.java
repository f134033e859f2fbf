package io.github.orienteering4j.internal.bound;

import io.github.orienteering4j.internal.grid.Grid;
import io.github.orienteering4j.internal.grid.IntList;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Whole fields from a few far-flung nodes (Goldberg and Harrelson 2005). By the triangle
 * inequality, the way from a source to a node is at least the node's value in such a field less the
 * source's. That is tight when the landmark lies behind the source. Immutable.
 */
final class Landmarks {
  static final Landmarks NONE = new Landmarks(List.of());
  static final int WANTED = 6;

  /** Shares no factor with a block's side, so that the sample has every row and column. */
  private static final int SAMPLE_STRIDE = 17;

  private final List<BoundField> fields;

  Landmarks(List<BoundField> fields) {
    this.fields = List.copyOf(fields);
  }

  int size() {
    return fields.size();
  }

  Landmarks with(BoundField field) {
    List<BoundField> more = new ArrayList<>(fields);
    more.add(field);
    return new Landmarks(more);
  }

  /** The field that bounds a leg best, leaving one out; or null if none bounds it at all. */
  @Nullable BoundField bestFor(int source, int target, @Nullable BoundField taken) {
    BoundField best = null;
    int bestBound = 0;
    for (BoundField field : fields) {
      int bound = field.get(target) - field.get(source);
      if (field != taken && bound > bestBound) {
        best = field;
        bestBound = bound;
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

  /** Of a sample of the nodes that a landmark reaches, the one farthest from all, or a default. */
  int farthestNode(int otherwise) {
    IntList blocks = fields.get(0).blocks();
    int farthest = otherwise;
    int greatest = 0;
    for (int i = 0; i < blocks.size(); i++) {
      for (int cell = i % SAMPLE_STRIDE; cell < Grid.CELLS; cell += SAMPLE_STRIDE) {
        int node = blocks.get(i) * Grid.CELLS + cell;
        int units = BoundField.FAR;
        for (int k = 0; k < fields.size() && units > greatest; k++) {
          units = Math.min(units, fields.get(k).get(node));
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
