package io.github.orienteering4j.maps.internal.analysis;

import io.github.orienteering4j.maps.internal.build.GridChoice;
import io.github.orienteering4j.maps.internal.course.CourseData;
import io.github.orienteering4j.maps.internal.placing.CourseOnTiles;
import io.github.orienteering4j.maps.internal.site.MarginGrowth;
import io.github.orienteering4j.maps.internal.terrain.Terrain;
import io.github.orienteering4j.route.CostSurface;
import io.github.orienteering4j.route.TerrainGraph;
import io.github.orienteering4j.terrain.Tile;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.ForkJoinPool;

/** Finds the cost from or to the nearest of some points. */
public record Reaching(Study study, CourseData points, boolean inward, double limit) {
  public Surface find() {
    // With no limit, only all the ground is enough.
    boolean needsAll = Double.isInfinite(limit) && Double.isNaN(study.marginMeters());
    GridChoice grid =
        needsAll
            ? new GridChoice(study.recipe().tileMeters(), points, Double.POSITIVE_INFINITY)
            : study.around(points);
    try {
      MarginGrowth.Outcome<Surface> outcome =
          new MarginGrowth<>(study.recipe().onGrid(), this::spread, Reaching::doubt).run(grid);
      return outcome.result().withWarning(outcome.warning());
    } catch (GridChoice.TooManyTiles e) {
      if (!needsAll) {
        throw e;
      }
      throw new IllegalArgumentException(
          e.getMessage() + ", or give a limit, since without one all the ground is taken", e);
    }
  }

  private Surface spread(Terrain terrain) {
    CourseOnTiles placed = study.place(terrain, points);
    TerrainGraph graph = study.graph(terrain);
    List<Tile> sources = Study.tiles(placed);
    Executor pool = ForkJoinPool.commonPool();
    study.progress().accept(0, 1);
    CostSurface surface =
        inward
            ? CostSurface.to(graph, sources, limit, pool)
            : CostSurface.from(graph, sources, limit, pool);
    study.progress().accept(1, 1);
    return new Surface(
        placed,
        inward ? Surface.Kind.TO_POINTS : Surface.Kind.FROM_POINTS,
        surface.costs(),
        limit,
        List.of(),
        List.of());
  }

  private static Optional<String> doubt(Surface surface) {
    return surface.terrain().openEdge().tiles().stream()
        .filter(tile -> Double.isFinite(surface.values().at(tile.row(), tile.column())))
        .findAny()
        .map(unused -> "more ground within reach, or a faster route to ground near the edge,");
  }
}
