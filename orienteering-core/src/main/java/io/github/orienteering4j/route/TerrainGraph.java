package io.github.orienteering4j.route;

import io.github.orienteering4j.cost.CostModel;
import io.github.orienteering4j.internal.search.FoundPath;
import io.github.orienteering4j.internal.search.SearchIndex;
import io.github.orienteering4j.terrain.TerrainMap;
import io.github.orienteering4j.terrain.Tile;
import java.util.List;
import java.util.Objects;

/**
 * A map with a cost model and a connectivity: the steps that exist, and what each costs.
 *
 * <p>Making a graph prices nothing. Steps are priced where a search first goes and then kept, so
 * planners and analyses that share a graph share that work. The tables take less than half of the
 * heap that the map leaves free; past that, steps are priced again as needed. Thread-safe.
 */
public final class TerrainGraph {
  private final TerrainMap map;
  private final CostModel costModel;
  private final Connectivity connectivity;
  private final SearchIndex index;

  private TerrainGraph(TerrainMap map, CostModel costModel, Connectivity connectivity) {
    this.map = Objects.requireNonNull(map, "map");
    this.costModel = Objects.requireNonNull(costModel, "costModel");
    this.connectivity = Objects.requireNonNull(connectivity, "connectivity");
    index = new SearchIndex(map, costModel, connectivity.neighbors());
  }

  /**
   * Returns the graph of a map.
   *
   * @param map the terrain
   * @param costModel the price of a step
   * @param connectivity where a step may go
   * @return a new graph
   */
  public static TerrainGraph of(TerrainMap map, CostModel costModel, Connectivity connectivity) {
    return new TerrainGraph(map, costModel, connectivity);
  }

  /** {@return the terrain} */
  public TerrainMap map() {
    return map;
  }

  /** {@return the price of a step} */
  public CostModel costModel() {
    return costModel;
  }

  /** {@return where a step may go} */
  public Connectivity connectivity() {
    return connectivity;
  }

  /**
   * Prices a path exactly as the planners do, in time proportional to its length.
   *
   * @param path at least one tile, each a neighbor of the one before or the same tile again
   * @return the sum of its steps; infinite if it enters an impassable tile or a step is forbidden
   * @throws IllegalArgumentException if the path is empty, leaves the map or skips a tile
   * @throws CostOverflowException if the sum does not fit a double
   */
  public double cost(List<Tile> path) {
    List<Tile> tiles = List.copyOf(path);
    if (tiles.isEmpty()) {
      throw new IllegalArgumentException("a path needs at least one tile");
    }
    for (Tile tile : tiles) {
      TileChecks.requireOnMap(map, "the tile", tile);
    }
    double cost = index.price(tiles);
    if (cost == Double.MAX_VALUE) {
      throw new CostOverflowException(tiles.get(0), tiles.get(tiles.size() - 1));
    }
    return map.isPassable(tiles.get(0)) ? cost : Double.POSITIVE_INFINITY;
  }

  SearchIndex index() {
    return index;
  }

  Leg search(Tile from, Tile to, boolean useBound) {
    TileChecks.requireEnds(map, from, to);
    FoundPath path = index.findPath(from, to, useBound);
    if (path.cost() == Double.POSITIVE_INFINITY) {
      throw new NoRouteException(from, to);
    }
    if (path.cost() == Double.MAX_VALUE) {
      throw new CostOverflowException(from, to);
    }
    return new Leg(map, path.tiles(), path.cost());
  }

  @Override
  public String toString() {
    return "TerrainGraph[" + map + ", " + costModel + ", " + connectivity + "]";
  }
}
