package io.github.orienteering4j.internal.choice;

import io.github.orienteering4j.internal.grid.TilePath;
import io.github.orienteering4j.terrain.TerrainMap;
import io.github.orienteering4j.terrain.Tile;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A candidate for a choice. It is cut into sections of equal length, so that comparing two takes
 * the same time however many tiles they have. Immutable.
 */
final class Way {
  private static final int SECTIONS = 200;

  final TilePath tiles;

  /** The route, if it is along a plateau and is still only as good as whole units can tell. */
  final Plateaus.@Nullable Route rough;

  /** For {@link GroundBetween}. */
  final long[] rowCrossings;

  /** Where each section ends. */
  private final double[] eastMeters = new double[SECTIONS];

  private final double[] southMeters = new double[SECTIONS];

  /** How much of each section is on paths. */
  private final double[] pathShares = new double[SECTIONS];

  private final double apartMeters;
  private final double cost;
  private final double lengthMeters;

  Way(
      LegGround ground,
      FastGround fast,
      List<Tile> path,
      double cost,
      Plateaus.@Nullable Route rough) {
    this.cost = cost;
    this.rough = rough;
    tiles = TilePath.copyOf(path);
    lengthMeters = ground.lengthMeters(tiles);
    apartMeters = ground.apartMeters;
    rowCrossings = GroundBetween.rowCrossings(tiles);
    TerrainMap map = ground.map;
    double sectionsPerMeter = SECTIONS / lengthMeters;
    double start = 0;
    for (int i = 1; i < tiles.size(); i++) {
      Tile tile = tiles.get(i);
      double end = start + ground.metersBetween(tiles.get(i - 1), tile) * sectionsPerMeter;
      double pathShare = fast.pathShare(map.runnability(tile.row(), tile.column()));
      for (int section = (int) start; section < Math.min(end, SECTIONS); section++) {
        eastMeters[section] = tile.column() * map.tileWidthMeters();
        southMeters[section] = tile.row() * map.tileHeightMeters();
        pathShares[section] += pathShare * (Math.min(end, section + 1) - Math.max(start, section));
      }
      start = end;
    }
  }

  double cost() {
    return cost;
  }

  double costPerMeter() {
    return cost / lengthMeters;
  }

  /** Whether a tile is less than so far from this way. */
  boolean passes(double tileEastMeters, double tileSouthMeters, double meters) {
    for (int section = 0; section < SECTIONS; section++) {
      double east = eastMeters[section] - tileEastMeters;
      double south = southMeters[section] - tileSouthMeters;
      if (east * east + south * south < meters * meters) {
        return true;
      }
    }
    return false;
  }

  /** The share of this way's length that is at least so far from all of another. */
  double shareBeyond(double meters, Way other) {
    return (double) sectionsBeyond(meters, other).cardinality() / SECTIONS;
  }

  /**
   * The larger of the shares of two ways that run apart from the other. It is 0 unless the dearer
   * one does so somewhere, since a way that only cuts a bend of a cheaper one is nothing new.
   */
  double shareApart(Way other) {
    double mine = shareBeyond(apartMeters, other);
    double theirs = other.shareBeyond(apartMeters, this);
    return (cost() < other.cost() ? theirs : mine) == 0 ? 0 : Math.max(mine, theirs);
  }

  /** The share of this way's length that is on paths. */
  double pathShare() {
    double sum = 0;
    for (double share : pathShares) {
      sum += share;
    }
    return sum / SECTIONS;
  }

  /** The same, for only the part that runs apart from another way; 0 if none does. */
  double pathShareApartFrom(Way other) {
    return sectionsBeyond(apartMeters, other).stream()
        .mapToDouble(section -> pathShares[section])
        .average()
        .orElse(0);
  }

  private BitSet sectionsBeyond(double meters, Way other) {
    BitSet beyond = new BitSet(SECTIONS);
    // What was near to one section is likely to be near to the next, so the scan starts there.
    int near = 0;
    for (int section = 0; section < SECTIONS; section++) {
      int left = SECTIONS;
      for (; left > 0; left--) {
        double east = eastMeters[section] - other.eastMeters[near];
        double south = southMeters[section] - other.southMeters[near];
        if (east * east + south * south < meters * meters) {
          break;
        }
        near = near + 1 == SECTIONS ? 0 : near + 1;
      }
      beyond.set(section, left == 0);
    }
    return beyond;
  }
}
