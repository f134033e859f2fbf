package io.github.orienteering4j.bench;

import io.github.orienteering4j.cost.CostModel;
import io.github.orienteering4j.cost.Step;
import io.github.orienteering4j.route.AStarPlanner;
import io.github.orienteering4j.route.Connectivity;
import io.github.orienteering4j.route.LegQuery;
import io.github.orienteering4j.route.TerrainGraph;
import io.github.orienteering4j.terrain.TerrainMap;
import io.github.orienteering4j.terrain.Tile;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.function.ToDoubleBiFunction;

/**
 * Legs with eight neighbors, of the kind that a game or a server plans one after another.
 *
 * @param climbs whether the cost is Tobler's, and not a user's runnability times length
 * @param stops the start and the end of each leg in turn
 */
record LegWorkload(TerrainMap map, boolean climbs, Use use, List<Tile> stops) {
  private static final double OCCUPIED = 5;

  /** How the program treats its graph. */
  enum Use {
    KEPT,
    /** Each leg has a new graph, with Tobler's function as a user's lambda. */
    NEW_GRAPH,
    /** A unit stands on the target during each leg, and makes it dear. */
    CHANGED
  }

  /** Takes a kind of terrain for the hills, and a map of walls to lay roads and swamps on. */
  static LegWorkload named(String name, TerrainMap hills, GameMap walls) {
    return switch (name) {
      case "hills-tiny" -> of(hills, true, Use.KEPT, 2000, 2, 9);
      case "hills-short" -> of(hills, true, Use.KEPT, 300, 10, 50);
      case "hills-own-model-new-graph" -> of(hills, true, Use.NEW_GRAPH, 100, 10, 50);
      case "mixed-tiny" -> of(mixed(walls), false, Use.KEPT, 2000, 2, 9);
      case "mixed-short" -> of(mixed(walls), false, Use.KEPT, 300, 10, 50);
      case "mixed-long" -> of(mixed(walls), false, Use.KEPT, 40, 100, 400);
      case "mixed-change-each-leg" -> of(mixed(walls), false, Use.CHANGED, 300, 10, 50);
      default -> throw new IllegalArgumentException("'" + name + "' is no kind of work");
    };
  }

  /** Grass of 1, with a road of 0.7 every 40 tiles each way, and swamps of 3. */
  private static TerrainMap mixed(GameMap walls) {
    TerrainMap.Layer runnability =
        (row, column) -> {
          if (!walls.isFloor(row, column)) {
            return TerrainMap.IMPASSABLE;
          }
          boolean swamp = Math.sin(row / 9.0) * Math.sin(column / 13.0) > 0.6;
          return row % 40 == 3 || column % 40 == 3 ? 0.7 : swamp ? 3 : 1;
        };
    return TerrainMap.of(walls.rows(), walls.columns(), runnability, (row, column) -> 0)
        .withTileSize(1, 1);
  }

  private static LegWorkload of(
      TerrainMap map, boolean climbs, Use use, int legs, int leastTiles, int mostTiles) {
    if (Math.min(map.rows(), map.columns()) <= leastTiles) {
      throw new IllegalArgumentException("the map is too small for these legs");
    }
    SplittableRandom random = new SplittableRandom(7);
    AStarPlanner planner = new AStarPlanner(map, Step::lengthMeters);
    List<Tile> stops = new ArrayList<>();
    while (stops.size() < 2 * legs) {
      Tile from = new Tile(random.nextInt(map.rows()), random.nextInt(map.columns()));
      double tiles = random.nextDouble(leastTiles, mostTiles);
      double angle = random.nextDouble(2 * Math.PI);
      Tile to =
          new Tile(
              from.row() + (int) Math.round(tiles * Math.sin(angle)),
              from.column() + (int) Math.round(tiles * Math.cos(angle)));
      double maxMeters = 5.0 * mostTiles * map.tileWidthMeters();
      if (map.contains(to)
          && planner.search(LegQuery.of(from, to).withMaxCost(maxMeters)).leg().isPresent()) {
        stops.addAll(List.of(from, to));
      }
    }
    return new LegWorkload(map, climbs, use, List.copyOf(stops));
  }

  /** Something that plans all the legs and returns their total. It is kept from call to call. */
  DoubleSupplier contender(String name) {
    ToDoubleBiFunction<Tile, Tile> cost =
        switch (name) {
          case "astar" -> library();
          case "plain" -> plain();
          default ->
              throw new IllegalArgumentException("'" + name + "' is neither astar nor plain");
        };
    return () -> {
      double total = 0;
      for (int i = 0; i < stops.size(); i += 2) {
        total += cost.applyAsDouble(stops.get(i), stops.get(i + 1));
      }
      return total;
    };
  }

  private ToDoubleBiFunction<Tile, Tile> library() {
    CostModel model =
        climbs
            ? Workload.costModel(use == Use.NEW_GRAPH ? "lambda" : "tobler")
            : step -> step.runnability() * step.lengthMeters();
    TerrainGraph[] current = {TerrainGraph.of(map, model, Connectivity.EIGHT)};
    return (from, to) -> {
      TerrainGraph graph =
          switch (use) {
            case KEPT -> current[0];
            case NEW_GRAPH -> TerrainGraph.of(map, model, Connectivity.EIGHT);
            case CHANGED -> current[0].withRunnability(Map.of(to, OCCUPIED));
          };
      double cost = new AStarPlanner(graph).plan(from, to).cost();
      if (use == Use.CHANGED) {
        current[0] = graph.withRunnability(Map.of(to, map.runnability(to.row(), to.column())));
      }
      return cost;
    };
  }

  private ToDoubleBiFunction<Tile, Tile> plain() {
    PlainAStar search = new PlainAStar(map, climbs);
    if (use != Use.CHANGED) {
      return search::cost;
    }
    return (from, to) -> {
      search.setRunnability(to, OCCUPIED);
      double cost = search.cost(from, to);
      search.setRunnability(to, map.runnability(to.row(), to.column()));
      return cost;
    };
  }
}
