package io.github.orienteering4j.cli;

import io.github.orienteering4j.route.AStarPlanner;
import io.github.orienteering4j.terrain.Course;
import io.github.orienteering4j.terrain.TerrainMap;
import io.github.orienteering4j.terrain.Tile;
import java.util.ArrayList;
import java.util.List;

/** Plans on a small made-up map, so that the search is loaded and compiled while input is read. */
final class WarmUp implements Runnable, TerrainMap.Layer {
  private static final int SIDE = 70;
  private static final int LEGS = 3;

  @Override
  public void run() {
    List<Tile> tiles = new ArrayList<>();
    for (int i = 0; i <= LEGS; i++) {
      tiles.add(new Tile(i % 2 * (SIDE - 1), i * 37 % SIDE));
    }
    try {
      new AStarPlanner(TerrainMap.of(SIDE, SIDE, this, this)).plan(Course.of(tiles));
    } catch (OutOfMemoryError expected) {
      // The input has filled the heap, which the main thread reports.
    }
  }

  @Override
  public double at(int row, int column) {
    return 1 + (row * row + 3 * column + row * column) % 7;
  }
}
