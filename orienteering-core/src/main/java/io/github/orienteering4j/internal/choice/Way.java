package io.github.orienteering4j.internal.choice;

import io.github.orienteering4j.internal.grid.TilePath;
import io.github.orienteering4j.terrain.TerrainMap;
import io.github.orienteering4j.terrain.Tile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.LongStream;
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

  /** For {@link GroundBetween}, without the long links. */
  final long[] rowCrossings;

  /** Where each section ends. */
  private final double[] eastMeters = new double[SECTIONS];

  private final double[] southMeters = new double[SECTIONS];

  /** How much of each section is on paths. */
  private final double[] pathShares = new double[SECTIONS];

  /** The links that are long enough to set ways apart. */
  final List<LongLink> longLinks = new ArrayList<>();

  private final LegGround ground;
  private final double apartMeters;
  private final double cost;
  private final double lengthMeters;

  /** A link whose ends are as far from each other as two ways that are apart. */
  record LongLink(Tile from, Tile to, double cost) {}

  Way(
      LegGround ground,
      FastGround fast,
      List<Tile> path,
      double cost,
      Plateaus.@Nullable Route rough) {
    this.ground = ground;
    this.cost = cost;
    this.rough = rough;
    tiles = TilePath.copyOf(path);
    lengthMeters = ground.lengthMeters(tiles);
    apartMeters = ground.apartMeters;
    LongStream.Builder crossings = LongStream.builder();
    TerrainMap map = ground.map;
    double sectionsPerMeter = SECTIONS / lengthMeters;
    double start = 0;
    for (int i = 1; i < tiles.size(); i++) {
      Tile tile = tiles.get(i);
      double end = start + ground.stepMeters(tiles, i) * sectionsPerMeter;
      if (ground.isLink(tiles, i) && !isNear(tiles.get(i - 1), tile)) {
        longLinks.add(
            new LongLink(tiles.get(i - 1), tile, ground.index.price(tiles.subList(i - 1, i + 1))));
      } else {
        GroundBetween.addRowCrossings(tiles.get(i - 1), tile, crossings);
      }
      double pathShare = fast.pathShare(map.runnability(tile.row(), tile.column()));
      for (int section = (int) start; section < Math.min(end, SECTIONS); section++) {
        eastMeters[section] = tile.column() * map.tileWidthMeters();
        southMeters[section] = tile.row() * map.tileHeightMeters();
        pathShares[section] += pathShare * (Math.min(end, section + 1) - Math.max(start, section));
      }
      start = end;
    }
    rowCrossings = crossings.build().toArray();
    Arrays.sort(rowCrossings);
  }

  double cost() {
    return cost;
  }

  double costPerMeter() {
    return cost / lengthMeters;
  }

  /** Whether one of two ways takes a long link, and the other none like it. */
  boolean differsInLinks(Way other) {
    boolean differs = longLinks.size() != other.longLinks.size();
    for (int i = 0; i < longLinks.size() && !differs; i++) {
      differs = !areAlike(longLinks.get(i), other.longLinks.get(i));
    }
    return differs;
  }

  /** Cheap links that run side by side are one seam, wherever it is crossed. */
  private boolean areAlike(LongLink a, LongLink b) {
    Tile shifted =
        new Tile(
            a.to.row() - a.from.row() + b.from.row(),
            a.to.column() - a.from.column() + b.from.column());
    return (isNear(a.from, b.from) && isNear(a.to, b.to))
        || (shifted.equals(b.to) && Math.max(a.cost, b.cost) < ground.plateauCost);
  }

  private boolean isNear(Tile a, Tile b) {
    return ground.metersBetween(a, b) < apartMeters;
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
    if (differsInLinks(other)) {
      return 1;
    }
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
