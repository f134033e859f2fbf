package io.github.orienteering4j.internal.choice;

import io.github.orienteering4j.internal.grid.Interrupts;
import io.github.orienteering4j.internal.search.FoundPath;
import io.github.orienteering4j.internal.search.LegFields;
import io.github.orienteering4j.internal.search.SearchIndex;
import io.github.orienteering4j.terrain.TerrainMap;
import io.github.orienteering4j.terrain.Tile;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/** Fills the places for a leg's choices, by the rules and in the order that RouteChoices gives. */
public final class ChoiceSearch {
  private static final double APART_SHARE = 0.07;
  private static final int APART_TILES = 4;

  /** Two ways are variants of each other unless this share of the length runs apart. */
  private static final double MIN_SHARE_APART = 0.3;

  /** A second way of some kind is preferred if this share does. */
  private static final double CLEAR_SHARE_APART = 0.5;

  /** The width of a large barrier, as a multiple of the distance at which ways are apart. */
  private static final double LARGE_BARRIER = 1.5;

  /** Where it leaves the best, a way by the paths has at least this share of its length on them. */
  private static final double MIN_PATH_SHARE = 0.4;

  /** A share of paths that is larger by this much is a reason to take a way. */
  private static final double MIN_PATH_SHARE_LEAD = 0.3;

  /** An obstacle must be dearer than a detour by this share of what the detour loses. */
  private static final double DEARER_PER_LOSS = 0.2;

  /** For variants, it is enough that any part at all runs apart. */
  private static final double ANY_SHARE_APART = Double.MIN_VALUE;

  /**
   * The candidates of one kind.
   *
   * @param ways in order of preference
   * @param reason whether a candidate is worth naming beside a way that is already chosen
   */
  private record Kind(List<Way> ways, BiPredicate<Way, Way> reason) {}

  private final LegGround ground;
  private final GroundBetween between;
  private final Candidates candidates;
  private final int maxChoices;
  private final Way best;

  /** Cheapest first. */
  private final List<Way> locallyOptimal;

  /** Those of them that are the cheapest between some set of obstacles. */
  private final List<Way> roundObstacles;

  private final List<Way> chosen = new ArrayList<>();
  private @Nullable Way straightWay;

  private ChoiceSearch(LegGround ground, int maxChoices) {
    this.ground = ground;
    this.maxChoices = maxChoices;
    between = new GroundBetween(ground);
    candidates = new Candidates(ground);
    best = candidates.best();
    locallyOptimal = candidates.alongPlateaus();
    roundObstacles = cheapestBetweenObstacles();
    chosen.add(best);
  }

  /**
   * The choices between two different, passable tiles. The first is the best path, which is alone
   * if it is none or overflows.
   */
  public static List<FoundPath> between(
      SearchIndex index, Tile from, Tile to, int maxChoices, double maxExtraShare) {
    LegFields fields = new LegFields(index, from, to, LegGround.reach(maxExtraShare));
    List<FoundPath> choices =
        fields.hasGround()
            ? new ChoiceSearch(new LegGround(index, fields, maxExtraShare), maxChoices).find()
            : List.of(fields.best());
    fields.release();
    return choices;
  }

  /** Two ways of a leg are apart where they are at least this far from each other. */
  public static double apartMeters(TerrainMap map, double bestMeters) {
    double tileMeters = Math.max(map.tileWidthMeters(), map.tileHeightMeters());
    return Math.max(APART_SHARE * bestMeters, APART_TILES * tileMeters);
  }

  private List<FoundPath> find() {
    Kind otherSide = new Kind(roundObstacles, this::passLargeBarrier);
    takeOne(otherSide, MIN_SHARE_APART);
    Kind byPaths = byPaths();
    takeOne(byPaths, MIN_SHARE_APART);
    Kind straight = straight();
    straightWay = takeOne(straight, MIN_SHARE_APART).orElse(null);
    for (double shareApart : new double[] {CLEAR_SHARE_APART, MIN_SHARE_APART}) {
      takeAll(otherSide, shareApart);
      takeAll(byPaths, shareApart);
      takeAll(new Kind(roundObstacles, this::passObstacle), shareApart);
    }
    takeAll(
        new Kind(straight.ways(), (way, other) -> keepsMoreToPaths(best, way)), ANY_SHARE_APART);
    takeAll(new Kind(roundObstacles, this::isVariantWorthNaming), ANY_SHARE_APART);
    onlyDecision()
        .flatMap(candidates::finished)
        .filter(way -> way.shareApart(best) > 0)
        .ifPresent(chosen::add);
    // The sort is stable, so the best stays ahead of its equals.
    chosen.sort(Comparator.comparingDouble(Way::cost));
    return chosen.stream().map(way -> new FoundPath(way.cost(), way.tiles)).toList();
  }

  /**
   * The cheapest way between each set of obstacles, apart from the best. One that is too close to
   * be a choice still counts here, or else a slack copy of it would pass.
   */
  private List<Way> cheapestBetweenObstacles() {
    List<Way> ways = new ArrayList<>(List.of(best));
    for (Way way : locallyOptimal) {
      Interrupts.check();
      if (ways.stream()
          .allMatch(cheaper -> between.hasObstacle(way, cheaper, LegGround.DEAR_SHARE))) {
        ways.add(candidates.retraced(way));
      }
    }
    return ways.subList(1, ways.size());
  }

  private Kind byPaths() {
    List<Way> ways = new ArrayList<>();
    if (!isFull()) {
      ways.addAll(locallyOptimal);
      candidates.byPaths().map(this::locallyOptimalIfAlike).ifPresent(ways::add);
      ways.removeIf(way -> way.pathShareApartFrom(best) < MIN_PATH_SHARE);
      ways.sort(Comparator.comparingDouble(Candidates::costByPaths));
    }
    return new Kind(
        ways,
        (way, other) ->
            keepsMoreToPaths(way, other) || between.hasObstacle(way, other, LegGround.DEAR_SHARE));
  }

  private Kind straight() {
    List<Way> ways = new ArrayList<>();
    if (!isFull() && chosen.stream().noneMatch(candidates::isStraight)) {
      candidates
          .straight()
          .map(this::locallyOptimalIfAlike)
          .filter(way -> crossesDearGround(way) || keepsMoreToPaths(best, way))
          .map(this::otherSideIfAlike)
          .ifPresent(ways::add);
    }
    return new Kind(ways, (way, other) -> true);
  }

  /** Where over a hill and round its other side are much the same way, the latter is kept. */
  private Way otherSideIfAlike(Way straight) {
    return roundObstacles.stream()
        .filter(way -> way.shareApart(best) >= MIN_SHARE_APART)
        .findFirst()
        .or(this::onlyDecision)
        .filter(way -> way.shareApart(straight) < MIN_SHARE_APART)
        .orElse(straight);
  }

  /** If the leg offers nothing else, even the other side of a knoll is a choice. */
  private Optional<Way> onlyDecision() {
    return roundObstacles.stream()
        .filter(way -> chosen.size() == 1 && way.shareApart(best) > 0)
        .filter(way -> between.hasObstacle(way, best, LegGround.DEAR_SHARE))
        .findFirst();
  }

  /** Swaps a way for one that runs close by it throughout and has the stronger guarantee. */
  private Way locallyOptimalIfAlike(Way way) {
    return locallyOptimal.stream()
        .filter(other -> other.cost() <= way.cost())
        .filter(other -> way.shareBeyond(ground.apartMeters / 2, other) == 0)
        .findFirst()
        .orElse(way);
  }

  /** On featureless ground the best may stray from the line, but the line is then as good. */
  private boolean crossesDearGround(Way way) {
    double dear = best.cost() * (1 + LegGround.DEAR_SHARE);
    return way.tiles.stream()
            .filter(tile -> ground.isDearerThan(dear, tile.row(), tile.column()))
            .count()
        >= ground.obstacleTiles();
  }

  /** The cost is compared too, because a cost model is free to ignore runnability. */
  private boolean keepsMoreToPaths(Way way, Way other) {
    return way.costPerMeter() * (1 + LegGround.DEAR_SHARE) < other.costPerMeter()
        && way.pathShareApartFrom(other) >= other.pathShareApartFrom(way) + MIN_PATH_SHARE_LEAD;
  }

  private boolean passLargeBarrier(Way way, Way other) {
    return between.hasBarrier(way, other, LARGE_BARRIER * ground.apartMeters);
  }

  /** The more a detour loses, the dearer the ground must be that it avoids. */
  private boolean passObstacle(Way way, Way other) {
    double lossShare = Math.abs(way.cost() - other.cost()) / best.cost();
    double dearerShare = Math.max(LegGround.DEAR_SHARE, DEARER_PER_LOSS * lossShare);
    return between.hasObstacle(way, other, Math.min(dearerShare, LegGround.BARRIER_SHARE));
  }

  /** A small lake is worth a spare place, but only if it lies by the best way. */
  private boolean isVariantWorthNaming(Way way, Way other) {
    if (way.shareApart(other) >= MIN_SHARE_APART) {
      return passObstacle(way, other);
    }
    return other.shareApart(best) < MIN_SHARE_APART
        && between.hasBarrier(way, other, ground.obstacleMeters);
  }

  private Optional<Way> takeOne(Kind kind, double shareApart) {
    for (Way way : kind.ways()) {
      if (take(way, kind, shareApart)) {
        return Optional.of(chosen.get(chosen.size() - 1));
      }
    }
    return Optional.empty();
  }

  private void takeAll(Kind kind, double shareApart) {
    kind.ways().forEach(way -> take(way, kind, shareApart));
  }

  /**
   * Only a way that has a place is worth exact searches. They may move it, so it is tried again.
   */
  private boolean take(Way way, Kind kind, double shareApart) {
    Optional<Way> exact =
        Optional.of(way)
            .filter(rough -> hasPlace(rough, kind, shareApart))
            .flatMap(candidates::finished)
            .filter(finished -> hasPlace(finished, kind, shareApart));
    exact.ifPresent(chosen::add);
    return exact.isPresent();
  }

  private boolean hasPlace(Way way, Kind kind, double shareApart) {
    Interrupts.check();
    return !isFull()
        && chosen.stream().allMatch(other -> way.shareApart(other) >= shareApart)
        && chosen.stream()
            .allMatch(other -> hasOwnReason(other, way) || kind.reason().test(way, other));
  }

  /** Whether a chosen way differs in kind from a candidate, which then needs no obstacle. */
  private boolean hasOwnReason(Way other, Way candidate) {
    return candidate.shareApart(other) >= MIN_SHARE_APART
        && (other.equals(straightWay)
            || (!other.equals(best) && keepsMoreToPaths(other, candidate)));
  }

  private boolean isFull() {
    return chosen.size() == maxChoices;
  }
}
