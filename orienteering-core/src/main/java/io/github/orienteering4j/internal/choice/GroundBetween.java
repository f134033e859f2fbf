package io.github.orienteering4j.internal.choice;

import io.github.orienteering4j.internal.grid.Grid;
import io.github.orienteering4j.terrain.Tile;
import java.util.HashSet;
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
   * whether it was. Ways by different links are as far apart as any obstacle could set them.
   */
  private boolean visit(Way a, Way b, double dear, TileVisitor visitor) {
    if (a.differsInLinks(b)) {
      return true;
    }
    long[] crossings = merge(a.rowCrossings, b.rowCrossings);
    for (int i = 0; i < a.longLinks.size(); i++) {
      // What lies under two like links is not between the ways, so their ends are joined instead.
      LongStream.Builder joins = LongStream.builder();
      addRowCrossings(a.longLinks.get(i).from(), b.longLinks.get(i).from(), joins);
      addRowCrossings(a.longLinks.get(i).to(), b.longLinks.get(i).to(), joins);
      crossings = merge(crossings, joins.build().sorted().toArray());
    }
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
   * Adds where a line leaves each row southward or enters it northward, as row and twice the
   * column.
   */
  static void addRowCrossings(Tile from, Tile to, LongStream.Builder crossings) {
    Tile top = to.row() > from.row() ? from : to;
    Tile bottom = to.row() > from.row() ? to : from;
    int rows = bottom.row() - top.row();
    for (int down = 0; down < rows; down++) {
      long halves = 2L * top.column() + 2L * (bottom.column() - top.column()) * down / rows;
      crossings.add(((long) top.row() + down) << 32 | halves);
    }
  }
}
