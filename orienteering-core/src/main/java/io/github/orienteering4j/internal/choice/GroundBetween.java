package io.github.orienteering4j.internal.choice;

import io.github.orienteering4j.internal.grid.Grid;
import io.github.orienteering4j.terrain.Tile;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.LongStream;

/** Looks for obstacles on the ground that two ways of a leg enclose. */
final class GroundBetween {
  /** Looks at a tile, and tells whether it has seen enough. */
  private interface TileVisitor {
    boolean isDoneAfter(int row, int column);
  }

  private final LegGround ground;

  GroundBetween(LegGround ground) {
    this.ground = ground;
  }

  /**
   * Whether more than a boulder's worth of tiles is dearer than either way, by a share of the best.
   */
  boolean hasObstacle(Way a, Way b, double dearerShare) {
    double dear = Math.max(a.cost(), b.cost()) + dearerShare * ground.best.cost();
    int[] missing = {ground.obstacleTiles()};
    return visit(a, b, dear, (row, column) -> --missing[0] == 0);
  }

  /** Whether tiles that are much dearer than either way block so many meters across the leg. */
  boolean hasBarrier(Way a, Way b, double widthMeters) {
    double dear = Math.max(a.cost(), b.cost()) + LegGround.BARRIER_SHARE * ground.best.cost();
    Set<Long> blockedLanes = new HashSet<>();
    return visit(
        a,
        b,
        dear,
        (row, column) ->
            blockedLanes.add(Math.round(ground.sidewaysMeters(row, column) / ground.tileMeters))
                && blockedLanes.size() * ground.tileMeters >= widthMeters);
  }

  /**
   * Shows the enclosed tiles that are dearer than a cost to a visitor until it is done, and tells
   * whether it was.
   */
  private boolean visit(Way a, Way b, double dear, TileVisitor visitor) {
    long[] crossings = merge(a.rowCrossings, b.rowCrossings);
    // Together the ways form a closed line, so each row goes in and out in pairs.
    for (int i = 0; i < crossings.length; i += 2) {
      int row = (int) (crossings[i] >> 32);
      for (int column = (int) crossings[i] / 2 + 1; 2 * column < (int) crossings[i + 1]; column++) {
        if (!ground.mayBeDearerNear(dear, row, column)) {
          column |= Grid.SIDE - 1;
        } else if (ground.isDearerThan(dear, row, column) && visitor.isDoneAfter(row, column)) {
          return true;
        }
      }
    }
    return false;
  }

  private static long[] merge(long[] a, long[] b) {
    long[] merged = new long[a.length + b.length];
    for (int i = 0, j = 0; i + j < merged.length; ) {
      merged[i + j] = j == b.length || (i < a.length && a[i] < b[j]) ? a[i++] : b[j++];
    }
    return merged;
  }

  /**
   * Where a path leaves each row southward or enters it northward, as row and twice the column, in
   * ascending order.
   */
  static long[] rowCrossings(List<Tile> path) {
    LongStream.Builder crossings = LongStream.builder();
    for (int i = 1; i < path.size(); i++) {
      boolean south = path.get(i).row() > path.get(i - 1).row();
      Tile top = path.get(south ? i - 1 : i);
      Tile bottom = path.get(south ? i : i - 1);
      int rows = bottom.row() - top.row();
      for (int down = 0; down < rows; down++) {
        int halves = 2 * top.column() + 2 * (bottom.column() - top.column()) * down / rows;
        crossings.add(((long) top.row() + down) << 32 | halves);
      }
    }
    long[] sorted = crossings.build().toArray();
    Arrays.sort(sorted);
    return sorted;
  }
}
