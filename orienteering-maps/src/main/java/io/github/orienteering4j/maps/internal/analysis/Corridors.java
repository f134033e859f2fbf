package io.github.orienteering4j.maps.internal.analysis;

import io.github.orienteering4j.maps.internal.course.CourseData;
import io.github.orienteering4j.maps.internal.placing.CourseOnTiles;
import io.github.orienteering4j.maps.internal.site.MarginProof;
import io.github.orienteering4j.maps.internal.site.Workers;
import io.github.orienteering4j.maps.internal.terrain.Terrain;
import io.github.orienteering4j.route.Corridor;
import io.github.orienteering4j.route.Leg;
import io.github.orienteering4j.route.NoRouteException;
import io.github.orienteering4j.route.TerrainGraph;
import io.github.orienteering4j.terrain.TerrainMap;
import io.github.orienteering4j.terrain.Tile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** Finds what passing through each tile adds to the leg to which it adds least. */
public final class Corridors {
  /** Losses up to this share of a leg's cost are proved not to depend on the margin. */
  static final double PROVED_SHARE = 0.2;

  private Corridors() {}

  /** A leg without a route is explained by a function of the placed course and the failure. */
  public static Surface find(
      Study study,
      CourseData course,
      BiFunction<CourseOnTiles, NoRouteException, String> explanation) {
    Terrain terrain =
        new MarginProof(study.model(), study.connectivity(), PROVED_SHARE)
            .build(study.around(course), study.recipe().onGrid());
    CourseOnTiles placed = CourseOnTiles.of(terrain, course, study.maxMoveMetersOn(terrain));
    TerrainGraph graph = study.graph(terrain);
    List<Tile> tiles = Study.tiles(placed);
    List<Leg> legs = new ArrayList<>();
    double[][] least = new double[terrain.map().rows()][terrain.map().columns()];
    Arrays.stream(least).forEach(row -> Arrays.fill(row, Double.POSITIVE_INFINITY));
    int searches = 2 * (tiles.size() - 1);
    for (int leg = 1; leg < tiles.size(); leg++) {
      study.progress().accept(2 * legs.size(), searches);
      try {
        Corridor corridor =
            Corridor.between(graph, tiles.get(leg - 1), tiles.get(leg), Workers.NEW_THREADS);
        legs.add(corridor.best());
        lower(least, corridor.losses());
      } catch (NoRouteException e) {
        throw new IllegalArgumentException(explanation.apply(placed, e), e);
      }
    }
    study.progress().accept(searches, searches);
    List<String> warnings =
        terrain.openEdge().tiles().isEmpty()
            ? List.of()
            : List.of(
                "only the ground around the course is used, so a loss of more than "
                    + Math.round(100 * PROVED_SHARE)
                    + "% of its leg may be too high; choose a larger margin for more");
    return new Surface(
        placed,
        Surface.Kind.CORRIDOR,
        (row, column) -> least[row][column],
        Double.POSITIVE_INFINITY,
        List.copyOf(legs),
        warnings);
  }

  private static void lower(double[][] least, TerrainMap.Layer losses) {
    IntStream.range(0, least.length)
        .parallel()
        .forEach(
            row ->
                Arrays.setAll(
                    least[row], column -> Math.min(least[row][column], losses.at(row, column))));
  }
}
