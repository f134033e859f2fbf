package io.github.orienteering4j.route;

import io.github.orienteering4j.terrain.TerrainMap;
import io.github.orienteering4j.terrain.Tile;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** The ground between two paths that share their ends. */
final class GroundBetween {
  private static final int SAMPLES = 300;

  /** A question about a tile. */
  interface TileTest {
    boolean passes(int row, int column);
  }

  private GroundBetween() {}

  /** Whether a leg is somewhere so far from every point of another. */
  static boolean isWide(TerrainMap map, Leg leg, Leg other, double meters) {
    List<Tile> others = sample(other.tilesCrossed());
    return sample(leg.tilesCrossed()).stream()
        .anyMatch(
            tile -> others.stream().allMatch(to -> Segments.lengthMeters(map, tile, to) >= meters));
  }

  private static List<Tile> sample(List<Tile> tiles) {
    int stride = tiles.size() / SAMPLES + 1;
    return IntStream.iterate(0, i -> i < tiles.size(), i -> i + stride)
        .mapToObj(tiles::get)
        .toList();
  }

  /** Whether at least so many of the tiles that two paths enclose pass a test. */
  static boolean hasTilesThatPass(List<Tile> a, List<Tile> b, int tiles, TileTest test) {
    long[] crossings = LongStream.concat(rowCrossings(a), rowCrossings(b)).sorted().toArray();
    int found = 0;
    // Together the paths form a closed line, so each row goes in and out in pairs.
    for (int i = 0; i < crossings.length; i += 2) {
      int row = (int) (crossings[i] >> 32);
      for (int column = (int) crossings[i] / 2 + 1; 2 * column < (int) crossings[i + 1]; column++) {
        if (test.passes(row, column) && ++found == tiles) {
          return true;
        }
      }
    }
    return false;
  }

  /** Where a path leaves each row southward or enters it northward, as row and twice the column. */
  private static LongStream rowCrossings(List<Tile> path) {
    LongStream.Builder crossings = LongStream.builder();
    for (int i = 1; i < path.size(); i++) {
      boolean south = path.get(i).row() > path.get(i - 1).row();
      Tile top = path.get(south ? i - 1 : i);
      Tile bottom = path.get(south ? i : i - 1);
      int rows = bottom.row() - top.row();
      for (int down = 0; down < rows; down++) {
        int halves = 2 * top.column() + 2 * (bottom.column() - top.column()) * down / rows;
        crossings.add(((long) top.row() + down) << 32 | halves);
      }
    }
    return crossings.build();
  }
}
