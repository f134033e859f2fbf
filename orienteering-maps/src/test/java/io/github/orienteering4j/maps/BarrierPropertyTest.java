package io.github.orienteering4j.maps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.orienteering4j.cost.CostModel;
import io.github.orienteering4j.maps.internal.geo.Crs;
import io.github.orienteering4j.maps.internal.geo.GridFrame;
import io.github.orienteering4j.maps.internal.geo.Xy;
import io.github.orienteering4j.route.AStarPlanner;
import io.github.orienteering4j.route.Connectivity;
import io.github.orienteering4j.route.NoRouteException;
import io.github.orienteering4j.route.Route;
import io.github.orienteering4j.route.TerrainGraph;
import io.github.orienteering4j.terrain.Course;
import io.github.orienteering4j.terrain.TerrainMap;
import io.github.orienteering4j.terrain.Tile;
import java.awt.geom.Line2D;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Random fences, judged by plane geometry that shares nothing with the resampling. */
class BarrierPropertyTest {
  private static final int SIDE = 120;
  private static final double WEST = 560000;
  private static final double SOUTH = 5200000;

  /** Interpolated positions may be a little off, so a step may graze a cell by this much. */
  private static final double GRAZE_CELLS = 0.01;

  @TempDir Path folder;

  /** A line one cell thick through the middle of a raster, with cells that touch at corners. */
  private record Fence(double angle, double gapCells) {
    boolean covers(int row, int column) {
      double x = column - SIDE / 2;
      double y = row - SIDE / 2;
      boolean onLine =
          Math.abs(Math.cos(angle)) > Math.abs(Math.sin(angle))
              ? y == Math.rint(x * Math.tan(angle))
              : x == Math.rint(y / Math.tan(angle));
      return onLine && Math.hypot(x, y) >= gapCells / 2;
    }

    Xy beside(double cells) {
      return new Xy(SIDE / 2.0 - cells * Math.sin(angle), SIDE / 2.0 + cells * Math.cos(angle));
    }
  }

  private record Scene(GeoTerrain terrain, GridFrame cells, Fence fence) {
    Tile tileAt(Xy cell) {
      return terrain.frame().tile(cells.cellsTo(terrain.frame()).apply(cell));
    }

    Route plan(Connectivity connectivity) {
      return new AStarPlanner(TerrainGraph.of(terrain.map(), CostModel.tobler(), connectivity))
          .plan(Course.of(tileAt(fence.beside(25)), tileAt(fence.beside(-25))));
    }
  }

  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("seeds", 60));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aFenceWithoutAGapHasNoRoute(int seed) throws IOException {
    Scene scene = scene(seed, 0);
    for (Connectivity connectivity : Connectivity.values()) {
      assertThatThrownBy(() -> scene.plan(connectivity)).isInstanceOf(NoRouteException.class);
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aGapOfThreeTilesStaysOpenAndNoStepTouchesTheFence(int seed) throws IOException {
    Scene scene = scene(seed, 3);
    for (Connectivity connectivity : Connectivity.values()) {
      assertThat(scene.plan(connectivity).cost()).isPositive();
    }
    assertThat(stepsOverTheFence(scene)).isEmpty();
  }

  private Scene scene(int seed, double gapTiles) throws IOException {
    Random random = new Random(7919L * seed);
    double angle = seed % 5 == 0 ? random.nextInt(4) * Math.PI / 4 : random.nextDouble() * Math.PI;
    double tileMeters =
        seed % 7 == 0 ? 10 * (1 + random.nextInt(6)) : 4 * Math.pow(15, random.nextDouble());
    // No cell is under 7.5 m wide, and a rasterized end may reach a cell into the gap.
    Fence fence = new Fence(angle, gapTiles == 0 ? 0 : gapTiles * tileMeters / 7.5 + 2);
    Fixtures files = new Fixtures(folder);
    TerrainMap.Layer noData = (row, column) -> fence.covers(row, column) ? -9999 : 6;
    TerrainMap.Layer classes = (row, column) -> fence.covers(row, column) ? 2 : 1;
    GeoTerrainBuilder builder = GeoTerrain.builder().tileSizeMeters(tileMeters);
    Raster level = Raster.read(files.grid("level", "EPSG:32632", WEST, SOUTH, 13, 70, (r, c) -> 0));
    Xy middle =
        new Xy(WEST + 455 + 10 * random.nextDouble(), SOUTH + 455 + 10 * random.nextDouble());
    String crs = List.of("EPSG:32632", "EPSG:4326", "EPSG:32633", "EPSG:3035").get(seed % 4);
    Xy at = Crs.parse("EPSG:32632").to(Crs.parse(crs)).apply(middle);
    double cell = crs.equals("EPSG:4326") ? 0.0001 : 10;
    double west = at.x() - cell * SIDE / 2;
    double south = at.y() - cell * SIDE / 2;
    Raster fenced =
        Raster.read(
            files.grid("fence", crs, west, south, cell, SIDE, seed % 3 == 0 ? classes : noData));
    switch (seed % 3) {
      case 0 ->
          builder
              .elevation(level)
              .landCover(fenced, Legend.of(Map.of(1, 6.0, 2, TerrainMap.IMPASSABLE)));
      case 1 -> builder.elevation(level).runnability(fenced);
      default -> builder.elevation(fenced);
    }
    return new Scene(builder.build(), fenced.named().frame(), fence);
  }

  /** Every step that the graph has near the gap, not only those of one route. */
  private static List<String> stepsOverTheFence(Scene scene) {
    TerrainMap map = scene.terrain().map();
    TerrainGraph graph = TerrainGraph.of(map, CostModel.tobler(), Connectivity.SIXTEEN);
    UnaryOperator<Xy> toCells = scene.terrain().frame().cellsTo(scene.cells());
    Tile gap = scene.tileAt(scene.fence().beside(0));
    List<String> steps = new ArrayList<>();
    for (int i = 0; i < 21 * 21 * 25; i++) {
      Tile from = new Tile(gap.row() + i / 25 / 21 - 10, gap.column() + i / 25 % 21 - 10);
      int down = i % 25 / 5 - 2;
      int across = i % 5 - 2;
      Tile to = new Tile(from.row() + down, from.column() + across);
      if ((down % 2 != 0 || across % 2 != 0)
          && map.isPassable(from)
          && map.isPassable(to)
          && Double.isFinite(graph.cost(List.of(from, to)))
          && touches(scene.fence(), toCells.apply(Xy.center(from)), toCells.apply(Xy.center(to)))) {
        steps.add(from + " to " + to);
      }
    }
    return steps;
  }

  private static boolean touches(Fence fence, Xy a, Xy b) {
    Line2D step = new Line2D.Double(a.x(), a.y(), b.x(), b.y());
    double side = 1 - 2 * GRAZE_CELLS;
    for (int row = (int) Math.min(a.y(), b.y()); row <= Math.max(a.y(), b.y()); row++) {
      for (int column = (int) Math.min(a.x(), b.x()); column <= Math.max(a.x(), b.x()); column++) {
        if (fence.covers(row, column)
            && step.intersects(column + GRAZE_CELLS, row + GRAZE_CELLS, side, side)) {
          return true;
        }
      }
    }
    return false;
  }
}
