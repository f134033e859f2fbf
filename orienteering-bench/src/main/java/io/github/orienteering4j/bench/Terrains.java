package io.github.orienteering4j.bench;

import io.github.orienteering4j.terrain.TerrainMap;
import io.github.orienteering4j.terrain.Tile;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** Seeded terrain of each kind, with two decimals as in a problem file. */
final class Terrains {
  private static final double[] VEGETATION = {3, 3.5, 4, 4, 5, 6.5, 9, 15};
  private static final double TRACK = 2;
  private static final double WALL = 9999.99;
  private static final Noise RELIEF = new Noise(1);
  private static final Noise COVER = new Noise(2);
  private static final Noise TRACKS = new Noise(3);

  private Terrains() {}

  static TerrainMap generate(String kind, int side) {
    return switch (kind) {
      case "forest", "forest-far", "forest-race" ->
          map(side, Terrains::vegetation, (row, column) -> 200 * RELIEF.hills(row, column, 128));
      case "alpine" ->
          map(side, Terrains::vegetation, (row, column) -> 1500 * RELIEF.hills(row, column, 128));
      case "flat" -> map(side, (row, column) -> 5, (row, column) -> 100);
      case "noise" -> map(side, Terrains::random, (row, column) -> 10 * RELIEF.white(row, column));
      case "rough" -> map(side, Terrains::random, (row, column) -> 300 * RELIEF.white(row, column));
      case "maze" -> maze(side);
      default ->
          throw new IllegalArgumentException(
              ("'" + kind + "' is neither a file nor one of forest, forest-far, forest-race, ")
                  + "alpine, flat, noise, maze and rough");
    };
  }

  private static TerrainMap map(int side, TerrainMap.Layer runnability, TerrainMap.Layer height) {
    return TerrainMap.of(
        side,
        side,
        (row, column) -> Math.rint(100 * runnability.at(row, column)) / 100,
        (row, column) -> Math.rint(100 * height.at(row, column)) / 100);
  }

  /** Patches of vegetation, with tracks along one contour of another field. */
  private static double vegetation(int row, int column) {
    if (Math.abs(TRACKS.smooth(row, column, 90) - 0.5) < 0.006) {
      return TRACK;
    }
    return VEGETATION[(int) (COVER.hills(row, column, 32) * VEGETATION.length)];
  }

  private static double random(int row, int column) {
    return 0.01 + (WALL - 0.01) * COVER.white(row, column);
  }

  /** Corridors one tile wide, dug by a depth-first walk. */
  private static TerrainMap maze(int side) {
    boolean[][] open = new boolean[side][side];
    SplittableRandom random = new SplittableRandom(4);
    Deque<Tile> trail = new ArrayDeque<>(List.of(new Tile(0, 0)));
    open[0][0] = true;
    while (!trail.isEmpty()) {
      Tile at = trail.element();
      List<Tile> fresh =
          Stream.of(
                  new Tile(at.row() - 2, at.column()),
                  new Tile(at.row() + 2, at.column()),
                  new Tile(at.row(), at.column() - 2),
                  new Tile(at.row(), at.column() + 2))
              .filter(t -> Math.min(t.row(), t.column()) >= 0)
              .filter(t -> Math.max(t.row(), t.column()) < side && !open[t.row()][t.column()])
              .toList();
      if (fresh.isEmpty()) {
        trail.pop();
      } else {
        Tile next = fresh.get(random.nextInt(fresh.size()));
        open[next.row()][next.column()] = true;
        open[(at.row() + next.row()) / 2][(at.column() + next.column()) / 2] = true;
        trail.push(next);
      }
    }
    return map(
        side,
        (row, column) -> open[row][column] ? 1 : WALL,
        (row, column) -> 20 * RELIEF.hills(row, column, 128));
  }
}
