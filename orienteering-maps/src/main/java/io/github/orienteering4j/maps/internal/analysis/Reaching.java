package io.github.orienteering4j.maps.internal.analysis;

import io.github.orienteering4j.maps.internal.build.GridChoice;
import io.github.orienteering4j.maps.internal.course.CourseData;
import io.github.orienteering4j.maps.internal.placing.CourseOnTiles;
import io.github.orienteering4j.maps.internal.site.Site;
import io.github.orienteering4j.maps.internal.terrain.Terrain;
import io.github.orienteering4j.maps.internal.work.SearchCount;
import io.github.orienteering4j.maps.internal.work.Workers;
import io.github.orienteering4j.route.CostSurface;
import io.github.orienteering4j.route.TerrainGraph;
import io.github.orienteering4j.terrain.TerrainMap;
import java.util.List;

/** Finds the cost from or to the nearest of some points. */
public record Reaching(Site site, CourseData points, Surface.Kind kind, double limit) {
  public Surface find(SearchCount searches) {
    // With no limit, only all the ground is enough.
    boolean needsAll = Double.isInfinite(limit) && Double.isNaN(site.marginMeters());
    try {
      return (needsAll ? site.withMarginMeters(Double.POSITIVE_INFINITY) : site)
          .run(List.of(points), searches, (terrain, graph) -> spread(terrain, graph, searches));
    } catch (GridChoice.TooManyTiles e) {
      if (!needsAll) {
        throw e;
      }
      throw new IllegalArgumentException(
          e.getMessage() + ", or give a limit, since without one all the ground is taken", e);
    }
  }

  private Site.Trial<Surface> spread(Terrain terrain, TerrainGraph graph, SearchCount searches) {
    CourseOnTiles placed = CourseOnTiles.ofPoints(terrain, points, site.maxMoveMeters());
    searches.expect(1);
    TerrainMap.Layer costs =
        (kind == Surface.Kind.TO_POINTS
                ? CostSurface.to(graph, placed.tiles(), limit, Workers.executor())
                : CostSurface.from(graph, placed.tiles(), limit, Workers.executor()))
            .costs();
    searches.count(1);
    return new Site.Trial<>(
        () ->
            terrain.openEdge().tiles().stream()
                .filter(tile -> Double.isFinite(costs.at(tile.row(), tile.column())))
                .findAny()
                .map(
                    unused ->
                        "more ground within reach, or a faster route to ground near the edge,"),
        warnings -> new Surface(placed, kind, costs, limit, List.of(), warnings));
  }
}
