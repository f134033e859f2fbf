package io.github.orienteering4j.route;

import io.github.orienteering4j.cost.CostModel;
import io.github.orienteering4j.cost.Step;
import io.github.orienteering4j.terrain.TerrainMap;
import io.github.orienteering4j.terrain.Tile;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** A seeded map, cost model and connectivity, of the kinds that break searches. */
record RandomCase(TerrainGraph graph, SplittableRandom random) {
  private static final int[] SIDES = {1, 1, 2, 3, 7, 15, 16, 17, 31, 33, 48, 50};

  static RandomCase of(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double walls = new double[] {0, 0, 0.1, 0.35}[random.nextInt(4)];
    double relief = new double[] {0, 2, 30, 400}[random.nextInt(4)];
    double spread = new double[] {0, 1, 9}[random.nextInt(3)];
    TerrainMap map =
        TerrainMap.of(
            SIDES[random.nextInt(SIDES.length)],
            SIDES[random.nextInt(SIDES.length)],
            (r, c) ->
                r + c > 0 && random.nextDouble() < walls
                    ? TerrainMap.IMPASSABLE
                    : Math.exp(spread * random.nextDouble()),
            (r, c) -> relief * (random.nextDouble() - 0.5));
    if (random.nextBoolean()) {
      map = map.withTileSize(random.nextDouble(5, 30), random.nextDouble(5, 30));
    }
    Connectivity[] all = Connectivity.values();
    return new RandomCase(
        TerrainGraph.of(map, model(random), all[random.nextInt(all.length)]), random);
  }

  private static CostModel model(SplittableRandom random) {
    long salt = random.nextLong();
    double scale = Math.pow(10, random.nextInt(-300, 280));
    return switch (random.nextInt(9)) {
      case 0 -> step -> 0;
      case 1 -> step -> Math.max(0, step.riseMeters());
      case 2 -> step -> Math.floor(3 * hash(step, salt));
      case 3 -> step -> hash(step, salt) < 0.2 ? Double.POSITIVE_INFINITY : step.runnability();
      case 4 -> step -> Math.pow(1e40, hash(step, salt));
      case 5 -> step -> scale * step.runnability();
      case 6 -> Drawn.LEVEL;
      default -> CostModel.tobler();
    };
  }

  private static double hash(Step step, long salt) {
    return new SplittableRandom(salt + 1_000_003L * step.from().hashCode() + step.to().hashCode())
        .nextDouble();
  }

  Tile anyTile() {
    return new Tile(random.nextInt(graph.map().rows()), random.nextInt(graph.map().columns()));
  }

  /** Free, cheap and dear links, long and short, some of them both ways or from a wall. */
  List<Link> links() {
    List<Link> links = new ArrayList<>();
    for (int left = new int[] {1, 4, 40}[random.nextInt(3)]; left > 0; left--) {
      Tile from = anyTile();
      Tile near =
          new Tile(from.row() + random.nextInt(-2, 3), from.column() + random.nextInt(-2, 3));
      Tile to = random.nextBoolean() && graph.map().contains(near) ? near : anyTile();
      Outcome walk = new AStarPlanner(graph).search(LegQuery.of(from, to).withMaxCost(1e300));
      double share =
          new double[] {0, random.nextDouble(0.1), random.nextDouble(1.5)}[random.nextInt(3)];
      Link link = Link.of(from, to, share * walk.leg().map(Leg::cost).orElse(30.0));
      links.addAll(random.nextBoolean() ? List.of(link) : List.of(link, link.reversed()));
    }
    return links;
  }

  Tile passableTile() {
    while (true) {
      Tile tile = anyTile();
      if (graph.map().isPassable(tile)) {
        return tile;
      }
    }
  }
}
