package example;

import io.github.orienteering4j.cost.CostModel;
import io.github.orienteering4j.route.AStarPlanner;
import io.github.orienteering4j.route.Connectivity;
import io.github.orienteering4j.route.Leg;
import io.github.orienteering4j.route.LegQuery;
import io.github.orienteering4j.route.Outcome;
import io.github.orienteering4j.route.TerrainGraph;
import io.github.orienteering4j.terrain.TerrainMap;
import io.github.orienteering4j.terrain.Tile;
import java.util.List;
import java.util.Map;

/** A game's path finder, with a guard to avoid and a door. It needs only orienteering-core. */
public final class GamePathFinder {
  private static final List<String> LEVEL =
      List.of(
          "......#...", //
          "..~~..D...",
          "..~~..#...",
          "......#...",
          "......#...");
  private static final Tile DOOR = new Tile(1, 6);
  private static final Tile GUARD = new Tile(4, 3);

  private GamePathFinder() {}

  public static void main(String[] args) {
    TerrainMap map =
        TerrainMap.of(LEVEL.size(), LEVEL.get(0).length(), GamePathFinder::ground, (r, c) -> 0)
            .withTileSize(1, 1);
    // meanOf reads the game's own layer as runnability is read, so no kind of move cheats it.
    CostModel sneaking =
        step -> (step.runnability() + step.meanOf(GamePathFinder::danger)) * step.lengthMeters();
    TerrainGraph open = TerrainGraph.of(map, sneaking, Connectivity.EIGHT);
    LegQuery toTreasure = LegQuery.of(new Tile(4, 0), new Tile(4, 9)).withMaxCost(100).orClosest();

    Leg path = new AStarPlanner(open).search(toTreasure).leg().orElseThrow();
    System.out.println(path.tiles().contains(DOOR)); // prints: true
    System.out.printf("%.1f%n", path.cost()); // prints: 14.1

    TerrainGraph shut = open.withRunnability(Map.of(DOOR, TerrainMap.IMPASSABLE));
    Outcome outcome = new AStarPlanner(shut).search(toTreasure);
    System.out.println(outcome.status()); // prints: NO_ROUTE
    System.out.println(outcome.leg().orElseThrow().to()); // prints: (row 4, column 5)
  }

  private static double ground(int row, int column) {
    return switch (LEVEL.get(row).charAt(column)) {
      case '#' -> TerrainMap.IMPASSABLE;
      case '~' -> 4;
      default -> 1;
    };
  }

  private static double danger(int row, int column) {
    return Math.hypot(row - GUARD.row(), column - GUARD.column()) <= 1.5 ? 10 : 0;
  }
}
