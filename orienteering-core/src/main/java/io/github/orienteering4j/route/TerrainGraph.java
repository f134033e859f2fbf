package io.github.orienteering4j.route;

import io.github.orienteering4j.cost.CostModel;
import io.github.orienteering4j.internal.search.FoundPath;
import io.github.orienteering4j.internal.search.SearchIndex;
import io.github.orienteering4j.terrain.TerrainMap;
import io.github.orienteering4j.terrain.Tile;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * A map with a cost model and a connectivity: the steps that exist, and what each costs.
 *
 * <p>Making a graph prices nothing. Steps are priced where a search first goes and then kept, so
 * planners and analyses that share a graph share that work. What is kept gives way whenever the
 * program needs the heap, and steps are then priced again. Immutable and thread-safe.
 */
public final class TerrainGraph {
  private final TerrainMap map;
  private final CostModel costModel;
  private final Connectivity connectivity;
  private final SearchIndex index;

  private TerrainGraph(SearchIndex index, CostModel costModel, Connectivity connectivity) {
    this.index = index;
    this.costModel = costModel;
    this.connectivity = connectivity;
    map = index.map();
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
    Objects.requireNonNull(map, "map");
    Objects.requireNonNull(costModel, "costModel");
    Objects.requireNonNull(connectivity, "connectivity");
    return new TerrainGraph(
        new SearchIndex(map, costModel, connectivity.neighbors()), costModel, connectivity);
  }

  /**
   * Returns the graph of this terrain after a change, such as a door that shuts. This graph stays
   * as it is, and searches on it go on undisturbed.
   *
   * <p>The new graph shares all of the map and of the priced steps that the change does not touch,
   * and does not keep this one from being collected. Changing one tile takes microseconds and some
   * tens of kilobytes, however large the map. The cost model may be asked about the steps that pass
   * the changed tiles.
   *
   * @param changes the new runnability of each tile: positive, or {@link TerrainMap#IMPASSABLE}
   * @return the changed graph, with the same cost model and connectivity
   * @throws IllegalArgumentException if a tile is off the map, a runnability is invalid, or a tile
   *     without an elevation would become passable; the message names the tile
   */
  public TerrainGraph withRunnability(Map<Tile, Double> changes) {
    return new TerrainGraph(index.withRunnability(changes), costModel, connectivity);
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
      throw new CostOverflowException(this, tiles);
    }
    return map.isPassable(tiles.get(0)) ? cost : Double.POSITIVE_INFINITY;
  }

  SearchIndex index() {
    return index;
  }

  Leg search(Tile from, Tile to, boolean useBound) {
    TileChecks.requireEnds(map, from, to);
    return legBetween(from, to, index.findPath(from, to, useBound));
  }

  Leg legBetween(Tile from, Tile to, FoundPath path) {
    if (path.cost() == Double.POSITIVE_INFINITY) {
      throw new NoRouteException(from, to);
    }
    return leg(path);
  }

  Leg leg(FoundPath path) {
    if (path.cost() == Double.MAX_VALUE) {
      throw new CostOverflowException(this, path.tiles());
    }
    return new Leg(map, path.tiles(), path.cost());
  }

  @Override
  public String toString() {
    return "TerrainGraph[" + map + ", " + costModel + ", " + connectivity + "]";
  }
}
