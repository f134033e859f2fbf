package io.github.orienteering4j.maps.internal.overlay;

import io.github.orienteering4j.cost.CostModel;
import io.github.orienteering4j.maps.internal.geo.GridFrame;
import io.github.orienteering4j.maps.internal.geo.Xy;
import io.github.orienteering4j.maps.internal.symbols.Cover;
import io.github.orienteering4j.maps.internal.symbols.Covers;
import io.github.orienteering4j.maps.internal.terrain.Overlaid;
import io.github.orienteering4j.route.Connectivity;
import io.github.orienteering4j.route.TerrainGraph;
import io.github.orienteering4j.terrain.TerrainMap;
import io.github.orienteering4j.terrain.Tile;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The tiles that barriers close and that ways open. */
final class OverlaidTiles implements Overlaid {
  /** Up to here, changing single tiles is faster than copying the map, and shares its memory. */
  private static final int MAX_SINGLE_CHANGES = 50_000;

  private final int columns;
  private final BarrierTiles barriers;
  private final WayTiles ways;
  private final BitSet closed;

  /** Neither is changed afterward. */
  OverlaidTiles(GridFrame frame, BarrierTiles barriers, WayTiles ways) {
    columns = frame.columns();
    this.barriers = barriers;
    this.ways = ways;
    closed = (BitSet) barriers.closed().clone();
    closed.or(ways.sealed());
    closed.andNot(ways.tiles());
  }

  @Override
  public boolean isClosed(int row, int column) {
    return closed.get(row * columns + column);
  }

  @Override
  public boolean isWay(int row, int column) {
    return ways.tiles().get(row * columns + column);
  }

  @Override
  public boolean separates(Xy from, Xy to) {
    return barriers.separates(from, to);
  }

  @Override
  public Optional<String> barrierAt(int row, int column) {
    return barriers.barrierOn(row * columns + column).map(found -> "a barrier in " + found.file);
  }

  TerrainMap over(TerrainMap ground, BridgeHeights heights) {
    BitSet changed = (BitSet) closed.clone();
    changed.or(ways.tiles());
    if (heights.tiles().isEmpty() && changed.cardinality() <= MAX_SINGLE_CHANGES) {
      Map<Tile, Double> changes = new HashMap<>();
      changed.stream()
          .forEach(
              tile ->
                  changes.put(new Tile(tile / columns, tile % columns), ways.runnability(tile)));
      // Only a graph changes single tiles. This one prices nothing, so any model will do.
      return TerrainGraph.of(ground, CostModel.tobler(), Connectivity.FOUR)
          .withRunnability(changes)
          .map();
    }
    return TerrainMap.of(
            ground.rows(),
            columns,
            (row, column) ->
                changed.get(row * columns + column)
                    ? ways.runnability(row * columns + column)
                    : ground.runnability(row, column),
            heights::metersAt)
        .withTileSize(ground.tileWidthMeters(), ground.tileHeightMeters());
  }

  @Override
  public Covers over(Covers ground) {
    return new Covers() {
      @Override
      public Cover at(int row, int column) {
        if (isWay(row, column)) {
          return Cover.PATH;
        }
        if (!isClosed(row, column)) {
          return ground.at(row, column);
        }
        // A lake that was all black would outweigh the rest of a picture.
        return barriers.hasEdge(row * columns + column) ? Cover.BARRIER : Cover.IMPASSABLE;
      }

      @Override
      public Optional<String> blockerAt(int row, int column) {
        return isWay(row, column)
            ? Optional.empty()
            : barrierAt(row, column).or(() -> ground.blockerAt(row, column));
      }
    };
  }
}
