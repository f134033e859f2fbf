package io.github.orienteering4j.maps.internal.analysis;

import io.github.orienteering4j.cost.CostModel;
import io.github.orienteering4j.maps.internal.build.GridChoice;
import io.github.orienteering4j.maps.internal.build.TerrainRecipe;
import io.github.orienteering4j.maps.internal.course.CourseData;
import io.github.orienteering4j.maps.internal.placing.CourseOnTiles;
import io.github.orienteering4j.maps.internal.terrain.Terrain;
import io.github.orienteering4j.route.Connectivity;
import io.github.orienteering4j.route.TerrainGraph;
import io.github.orienteering4j.terrain.Tile;
import java.util.List;
import java.util.function.BiConsumer;

/**
 * What all analyses of some ground share.
 *
 * @param marginMeters NaN for as much as the result needs
 * @param maxMoveMeters NaN for the default
 * @param progress takes the searches that are done, and their total
 */
public record Study(
    TerrainRecipe recipe,
    CostModel model,
    Connectivity connectivity,
    double marginMeters,
    double maxMoveMeters,
    BiConsumer<Integer, Integer> progress) {
  GridChoice around(CourseData points) {
    return new GridChoice(recipe.tileMeters(), points, marginMeters);
  }

  TerrainGraph graph(Terrain terrain) {
    return TerrainGraph.of(terrain.map(), model, connectivity);
  }

  double maxMoveMetersOn(Terrain terrain) {
    return Double.isNaN(maxMoveMeters) ? terrain.defaultMoveMeters() : maxMoveMeters;
  }

  CourseOnTiles place(Terrain terrain, CourseData points) {
    return CourseOnTiles.ofPoints(terrain, points, maxMoveMetersOn(terrain));
  }

  static List<Tile> tiles(CourseOnTiles placed) {
    return placed.cells().stream().map(placed.terrain().frame()::tile).toList();
  }
}
