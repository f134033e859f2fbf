package io.github.orienteering4j.internal.choice;

import io.github.orienteering4j.internal.bound.BoundField;
import io.github.orienteering4j.internal.grid.Interrupts;
import io.github.orienteering4j.internal.grid.Links;
import io.github.orienteering4j.internal.search.LegFields;
import io.github.orienteering4j.terrain.TerrainMap;
import io.github.orienteering4j.terrain.Tile;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Makes the ways that may become a leg's choices. All are within the cost limit. */
final class Candidates {
  /** What leaving the paths adds to a step. The second is tried if the first leads too far. */
  private static final double[] OFF_PATH_SURCHARGES = {0.8, 0.35};

  /** What a step adds at the edge of the band that the straight way keeps to. */
  private static final double OFF_LINE_SURCHARGE = 0.5;

  /** Each way by a link takes two exact searches, so only the cheapest are made. */
  private static final int MAX_BY_LINKS = 20;

  private final LegGround ground;
  private final FastGround fast;
  private final Plateaus plateaus;
  private final Way best;
  private final Map<Way, Optional<Way>> polished = new HashMap<>();

  Candidates(LegGround ground) {
    this.ground = ground;
    fast = FastGround.of(ground);
    plateaus = new Plateaus(ground);
    best = new Way(ground, fast, ground.best.tiles(), ground.best.cost(), null);
  }

  Way best() {
    return best;
  }

  /**
   * The routes along plateaus, cheapest first. For each square of a coarse grid there is at most
   * one through a gap between walls and one other, which bounds the work.
   */
  List<Way> alongPlateaus() {
    int rows = (int) (ground.apartMeters / 2 / ground.map.tileHeightMeters());
    int columns = (int) (ground.apartMeters / 2 / ground.map.tileWidthMeters());
    List<Way> ways = new ArrayList<>();
    Set<List<Integer>> squares = new HashSet<>();
    Set<Tile> onBest = new HashSet<>(best.tiles);
    for (Plateaus.Floor floor : plateaus.findFloors()) {
      Interrupts.check();
      List<Integer> square =
          List.of(
              floor.tile().row() / rows, floor.tile().column() / columns, floor.walledSides() / 2);
      int node = ground.fields.grid.node(floor.tile());
      if (onBest.contains(floor.tile())
          || ground.fields.isTraced(node)
          || squares.contains(square)
          || hasEqualBeside(floor, ways)) {
        continue;
      }
      Plateaus.Route route = plateaus.routeThrough(node);
      if (route != null) {
        squares.add(square);
        ways.add(new Way(ground, fast, route.tiles(), floor.cost(), route));
      }
    }
    ways.addAll(byDearLinks());
    ways.sort(Comparator.comparingDouble(Way::cost));
    return ways;
  }

  /** A link that costs as much as a plateau is one by itself, though no tile lies on it. */
  private List<Way> byDearLinks() {
    LegFields fields = ground.fields;
    Links links = fields.links(true);
    ToDoubleFunction<Integer> leastCost =
        link ->
            links.cost(link)
                + (fields.unitsFromStart(links.near(link)) + fields.unitsToEnd(links.far(link)))
                    * fields.costPerUnit();
    List<Way> ways = new ArrayList<>();
    IntStream.range(0, links.size())
        .boxed()
        .filter(link -> links.cost(link) >= ground.plateauCost)
        .filter(
            link ->
                Math.max(
                        fields.unitsThrough(links.near(link)), fields.unitsThrough(links.far(link)))
                    < BoundField.FAR)
        .filter(link -> leastCost.applyAsDouble(link) <= ground.maxCost)
        .sorted(Comparator.comparingDouble(leastCost))
        .limit(MAX_BY_LINKS)
        .forEach(
            link -> {
              List<Tile> path =
                  new ArrayList<>(
                      fields.findExactly(fields.grid.tile(links.near(link)), false).tiles());
              int landing = path.size();
              path.addAll(fields.findExactly(fields.grid.tile(links.far(link)), true).tiles());
              if (ground.isLink(path, landing)) {
                priced(path).ifPresent(ways::add);
              }
            });
    return ways;
  }

  /** Open ground has any number of routes side by side that cost the same. */
  private boolean hasEqualBeside(Plateaus.Floor floor, List<Way> ways) {
    double eastMeters = floor.tile().column() * ground.map.tileWidthMeters();
    double southMeters = floor.tile().row() * ground.map.tileHeightMeters();
    for (int i = ways.size() - 1; i >= 0 && ways.get(i).cost() == floor.cost(); i--) {
      if (ways.get(i).passes(eastMeters, southMeters, ground.apartMeters / 2)) {
        return true;
      }
    }
    return false;
  }

  /** A way along a plateau in the shape that it would be offered in. */
  Way retraced(Way way) {
    if (way.rough == null) {
      return way;
    }
    Plateaus.Route route = plateaus.retraced(way.rough);
    return new Way(ground, fast, route.tiles(), way.cost(), route);
  }

  /** A way with its exact cost and guarantees, unless it then has a loop or is past the limit. */
  Optional<Way> finished(Way way) {
    Plateaus.Route rough = way.rough;
    if (rough == null) {
      return Optional.of(way);
    }
    return polished.computeIfAbsent(
        way,
        key ->
            Optional.ofNullable(new Polisher(ground).polish(plateaus.retraced(rough)))
                .flatMap(this::priced));
  }

  /** The cheapest route for a runner who dislikes leaving the paths. */
  Optional<Way> byPaths() {
    if (!fast.exists()) {
      return Optional.empty();
    }
    for (double surcharge : OFF_PATH_SURCHARGES) {
      Optional<Way> way =
          cheapest(
              (row, column) ->
                  surcharge * (1 - fast.pathShare(ground.map.runnability(row, column))));
      if (way.isPresent()) {
        return way;
      }
    }
    return Optional.empty();
  }

  /** A way's cost to that runner, roughly. */
  static double costByPaths(Way way) {
    return way.cost() * (1 + OFF_PATH_SURCHARGES[0] * (1 - way.pathShare()));
  }

  /** The cheapest route for a runner who dislikes leaving the straight line, and never goes far. */
  Optional<Way> straight() {
    return cheapest(
        (row, column) -> {
          double offLine = offLine(row, column);
          return Math.abs(offLine) < 1
              ? OFF_LINE_SURCHARGE * offLine * offLine
              : TerrainMap.IMPASSABLE;
        });
  }

  /** Whether a way keeps to the band that the straight way must. */
  boolean isStraight(Way way) {
    return way.tiles.stream().allMatch(tile -> Math.abs(offLine(tile.row(), tile.column())) < 1);
  }

  /** From 0 on the straight line to 1 or -1 at the edges of the band. */
  private double offLine(int row, int column) {
    return ground.sidewaysMeters(row, column) / ground.apartMeters;
  }

  /** Takes the share that each tile adds, which is infinite to close it. */
  private Optional<Way> cheapest(TerrainMap.Layer surcharges) {
    return priced(
        ground.fields.cheapestWith(
            (row, column) ->
                ground.contains(row, column) ? surcharges.at(row, column) : TerrainMap.IMPASSABLE));
  }

  private Optional<Way> priced(List<Tile> path) {
    double cost = path.isEmpty() ? Double.POSITIVE_INFINITY : ground.index.price(path);
    return cost <= ground.maxCost && new HashSet<>(path).size() == path.size()
        ? Optional.of(new Way(ground, fast, path, cost, null))
        : Optional.empty();
  }
}
