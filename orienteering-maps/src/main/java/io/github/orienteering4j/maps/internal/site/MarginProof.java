package io.github.orienteering4j.maps.internal.site;

import io.github.orienteering4j.cost.CostModel;
import io.github.orienteering4j.maps.internal.build.GridChoice;
import io.github.orienteering4j.maps.internal.course.CourseData;
import io.github.orienteering4j.maps.internal.placing.CourseOnTiles;
import io.github.orienteering4j.maps.internal.terrain.Terrain;
import io.github.orienteering4j.route.AStarPlanner;
import io.github.orienteering4j.route.Connectivity;
import io.github.orienteering4j.route.NoRouteException;
import io.github.orienteering4j.route.TerrainGraph;
import io.github.orienteering4j.terrain.Course;
import io.github.orienteering4j.terrain.Tile;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * Builds a terrain whose margin hides no route, or one that warns that it may.
 *
 * @param extraShare how much dearer than the best a route may be and still matter
 */
public record MarginProof(CostModel model, Connectivity connectivity, double extraShare) {
  /** Doubles the default margin until it is proved enough. A margin that was given is kept. */
  public Terrain build(GridChoice gridChoice, Function<GridChoice, Terrain> builder) {
    CourseData course = gridChoice.course();
    return course == null ? builder.apply(gridChoice) : build(gridChoice, List.of(course), builder);
  }

  /** The same for the legs of several courses, all of which the grid covers. */
  public Terrain build(
      GridChoice gridChoice, List<CourseData> courses, Function<GridChoice, Terrain> builder) {
    String what = extraShare > 0 ? "a faster route or another choice for " : "a faster route for ";
    MarginGrowth.Outcome<Terrain> outcome =
        new MarginGrowth<Terrain>(
                builder,
                terrain -> terrain,
                terrain -> firstLegInDoubt(terrain, courses).map(what::concat))
            .run(gridChoice);
    return outcome.warning().map(outcome.result()::withWarning).orElse(outcome.result());
  }

  private Optional<String> firstLegInDoubt(Terrain terrain, List<CourseData> courses) {
    if (terrain.openEdge().tiles().isEmpty()) {
      return Optional.empty();
    }
    TerrainGraph graph = TerrainGraph.of(terrain.map(), model, connectivity);
    AStarPlanner planner = new AStarPlanner(graph);
    EdgeBound bound = EdgeBound.of(graph, terrain.openEdge().tiles());
    Set<List<Tile>> checked = new HashSet<>();
    for (CourseData course : courses) {
      List<Tile> tiles = CourseOnTiles.nearestTiles(terrain, course);
      for (int leg = 1; leg < tiles.size(); leg++) {
        Tile from = tiles.get(leg - 1);
        Tile to = tiles.get(leg);
        if (!checked.add(List.of(from, to))) {
          continue;
        }
        double best = bestCost(planner, from, to);
        if (best > 0 && bound.mayHideRoute(from, to, best * (1 + extraShare))) {
          return Optional.of("leg " + leg + (courses.size() > 1 ? " of " + course.label() : ""));
        }
        if (Double.isInfinite(best)) {
          // No margin gives this course a route, so its other legs do not matter.
          break;
        }
      }
    }
    return Optional.empty();
  }

  private static double bestCost(AStarPlanner planner, Tile from, Tile to) {
    try {
      return planner.plan(Course.of(from, to)).cost();
    } catch (NoRouteException e) {
      return Double.POSITIVE_INFINITY;
    }
  }
}
