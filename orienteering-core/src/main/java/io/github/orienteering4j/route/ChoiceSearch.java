package io.github.orienteering4j.route;

import io.github.orienteering4j.internal.search.Plateaus;
import io.github.orienteering4j.terrain.TerrainMap;
import io.github.orienteering4j.terrain.Tile;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;

/** Tries the routes along a leg's plateaus, cheapest first, against the rules of RouteChoices. */
final class ChoiceSearch {
  private static final double PLATEAU_SHARE = 0.1;
  private static final double APART_SHARE = 0.07;
  private static final int APART_TILES = 4;

  /** A tile is part of an obstacle if it costs this share of the best leg more to pass through. */
  private static final double OBSTACLE_SHARE = 0.01;

  private final TerrainGraph graph;
  private final TerrainMap map;
  private final Leg best;
  private final double apartMeters;
  private final int obstacleTiles;

  private final Plateaus plateaus;

  ChoiceSearch(TerrainGraph graph, Leg best, double maxExtraShare) {
    this.graph = graph;
    this.best = best;
    map = graph.map();
    double tileMeters = Math.max(map.tileWidthMeters(), map.tileHeightMeters());
    apartMeters = Math.max(APART_SHARE * best.lengthMeters(), APART_TILES * tileMeters);
    obstacleTiles = (int) Math.ceil(apartMeters / tileMeters * 2 / 3);
    double maxCost = Math.min(best.cost() * (1 + maxExtraShare), Double.MAX_VALUE / 2);
    double reach = maxCost + OBSTACLE_SHARE * best.cost();
    plateaus =
        graph.index().plateaus(best.from(), best.to(), reach, maxCost, PLATEAU_SHARE * best.cost());
  }

  List<Leg> find(int maxChoices) {
    List<Leg> choices = new ArrayList<>(List.of(best));
    // The cheapest route between each set of obstacles. One that is too close to be a choice still
    // counts here, or else a slack copy of it would pass.
    List<List<Tile>> ways = new ArrayList<>(List.of(best.tiles()));
    Set<Tile> tried = new HashSet<>(best.tiles());
    for (Tile middle : middles()) {
      if (choices.size() == maxChoices) {
        break;
      }
      if (tried.contains(middle)) {
        continue;
      }
      List<Tile> path = plateaus.pathThrough(middle);
      tried.addAll(path);
      if (new HashSet<>(path).size() == path.size() && isNewWay(path, through(middle), ways)) {
        ways.add(path);
        Leg leg = Leg.of(map, path, graph.cost(path));
        if (choices.stream()
            .allMatch(other -> GroundBetween.isWide(map, leg, other, apartMeters))) {
          choices.add(leg);
        }
      }
    }
    choices.sort(Comparator.comparingDouble(Leg::cost));
    return List.copyOf(choices);
  }

  /** The most promising plateau tile in each square of a coarse grid, which bounds the work. */
  private List<Tile> middles() {
    double rounding = best.cost() * 1e-9;
    Comparator<Tile> promise =
        Comparator.<Tile>comparingDouble(t -> Math.rint((through(t) - best.cost()) / rounding))
            .thenComparingDouble(this::offLine)
            .thenComparingInt(Tile::row)
            .thenComparingInt(Tile::column);
    int rows = (int) (apartMeters / 2 / map.tileHeightMeters());
    int columns = (int) (apartMeters / 2 / map.tileWidthMeters());
    BinaryOperator<Tile> better = BinaryOperator.minBy(promise);
    Map<Tile, Tile> bySquare = new HashMap<>();
    plateaus.forEachMiddle(
        tile -> bySquare.merge(new Tile(tile.row() / rows, tile.column() / columns), tile, better));
    return bySquare.values().stream().sorted(promise).toList();
  }

  private boolean isNewWay(List<Tile> path, double cost, List<List<Tile>> ways) {
    double obstacle = cost + OBSTACLE_SHARE * best.cost();
    GroundBetween.TileTest dear = (row, column) -> plateaus.through(row, column) > obstacle;
    return ways.stream()
        .allMatch(way -> GroundBetween.hasTilesThatPass(path, way, obstacleTiles, dear));
  }

  private double through(Tile tile) {
    return plateaus.through(tile.row(), tile.column());
  }

  private double offLine(Tile tile) {
    return Segments.lengthMeters(map, best.from(), tile)
        + Segments.lengthMeters(map, tile, best.to());
  }
}
