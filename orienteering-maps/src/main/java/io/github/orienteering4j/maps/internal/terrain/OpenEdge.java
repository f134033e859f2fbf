package io.github.orienteering4j.maps.internal.terrain;

import io.github.orienteering4j.maps.internal.geo.GridFrame;
import io.github.orienteering4j.maps.internal.geo.Xy;
import io.github.orienteering4j.terrain.TerrainMap;
import io.github.orienteering4j.terrain.Tile;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/**
 * Where a terrain was cut from more ground: the tiles from which a step could have left it.
 *
 * @param rim those tiles and the impassable ones among them, which a way may yet open
 */
public record OpenEdge(List<Tile> tiles, List<Tile> rim) {
  public static final OpenEdge NONE = new OpenEdge(List.of(), List.of());

  /** A knight's move leaves from the second tile in, and lands up to two tiles along. */
  private static final int REACH = 2;

  /** The edge of a map on a grid, where ground goes on in all the grids that it was taken from. */
  public static OpenEdge of(TerrainMap map, GridFrame frame, List<GridFrame> sources) {
    Predicate<Xy> isGround = cell -> true;
    for (GridFrame source : sources) {
      UnaryOperator<Xy> toSource = frame.cellsTo(source);
      isGround = isGround.and(cell -> source.surrounds(toSource.apply(cell)));
    }
    Set<Tile> tiles = new LinkedHashSet<>();
    for (int row = -1; row <= map.rows(); row++) {
      int stride = row < 0 || row == map.rows() ? 1 : map.columns() + 1;
      for (int column = -1; column <= map.columns(); column += stride) {
        if (isGround.test(new Xy(column + 0.5, row + 0.5))) {
          addAround(map, row, column, tiles);
        }
      }
    }
    return new OpenEdge(List.of(), List.copyOf(tiles)).on(map);
  }

  /** The same edge after tiles have been opened or closed. */
  public OpenEdge on(TerrainMap map) {
    return new OpenEdge(rim.stream().filter(map::isPassable).toList(), rim);
  }

  private static void addAround(TerrainMap map, int row, int column, Set<Tile> tiles) {
    for (int r = Math.max(0, row - REACH); r <= Math.min(map.rows() - 1, row + REACH); r++) {
      int last = Math.min(map.columns() - 1, column + REACH);
      for (int c = Math.max(0, column - REACH); c <= last; c++) {
        tiles.add(new Tile(r, c));
      }
    }
  }
}
