package example;

import io.github.orienteering4j.cost.CostModel;
import io.github.orienteering4j.route.AStarPlanner;
import io.github.orienteering4j.route.Connectivity;
import io.github.orienteering4j.route.Leg;
import io.github.orienteering4j.route.RoutePlanner;
import io.github.orienteering4j.route.TerrainGraph;
import io.github.orienteering4j.terrain.TerrainMap;
import io.github.orienteering4j.terrain.Tile;
import java.util.List;

/** A game's path finder with its own cost model. It needs only orienteering-core. */
public final class GamePathFinder {
  private static final List<String> LEVEL =
      List.of(
          "..........", //
          "..####~~..",
          "..#...~~..",
          "..#.......",
          "..........");
  private static final Tile GUARD = new Tile(4, 5);

  private GamePathFinder() {}

  public static void main(String[] args) {
    TerrainMap map =
        TerrainMap.of(LEVEL.size(), LEVEL.get(0).length(), GamePathFinder::ground, (r, c) -> 0)
            .withTileSize(1, 1);
    CostModel sneaking = step -> step.runnability() * step.lengthMeters() + danger(step.to());
    RoutePlanner planner = new AStarPlanner(TerrainGraph.of(map, sneaking, Connectivity.EIGHT));

    Leg path = planner.plan(new Tile(4, 0), new Tile(4, 9));
    System.out.println(path.tiles().contains(new Tile(0, 4))); // prints: true
    System.out.printf("%.1f%n", path.cost()); // prints: 15.2
  }

  private static double ground(int row, int column) {
    return switch (LEVEL.get(row).charAt(column)) {
      case '#' -> TerrainMap.IMPASSABLE;
      case '~' -> 4;
      default -> 1;
    };
  }

  private static double danger(Tile tile) {
    return Math.hypot(tile.row() - GUARD.row(), tile.column() - GUARD.column()) <= 2 ? 10 : 0;
  }
}
