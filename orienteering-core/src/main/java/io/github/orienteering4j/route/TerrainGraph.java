package io.github.orienteering4j.route;

import io.github.orienteering4j.cost.CostModel;
import io.github.orienteering4j.internal.grid.IntList;
import io.github.orienteering4j.internal.grid.Links;
import io.github.orienteering4j.internal.grid.TilePath;
import io.github.orienteering4j.internal.pricing.PathPricer;
import io.github.orienteering4j.internal.search.FoundPath;
import io.github.orienteering4j.internal.search.SearchIndex;
import io.github.orienteering4j.terrain.TerrainMap;
import io.github.orienteering4j.terrain.Tile;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A map with a cost model, a connectivity and perhaps links: the steps that exist, and what each
 * costs.
 *
 * <p>Making a graph prices nothing. Steps are priced where a search first goes and then kept, so
 * planners and analyses that share a graph share that work. What is kept gives way whenever the
 * program needs the heap, and steps are then priced again. Immutable and thread-safe.
 */
public final class TerrainGraph {
  private final TerrainMap map;
  private final CostModel costModel;
  private final Connectivity connectivity;
  private final List<Link> links;
  private final SearchIndex index;

  /** The same with sixteen neighbors, once lines have been asked for. It follows every change. */
  private volatile @Nullable TerrainGraph forLines;

  private TerrainGraph(
      SearchIndex index, CostModel costModel, Connectivity connectivity, List<Link> links) {
    this.index = index;
    this.costModel = costModel;
    this.connectivity = connectivity;
    this.links = links;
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
        new SearchIndex(map, costModel, connectivity.neighbors()),
        costModel,
        connectivity,
        List.of());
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
   * @return the changed graph, with the same cost model, connectivity and links
   * @throws IllegalArgumentException if a tile is off the map, a runnability is invalid, or a tile
   *     without an elevation would become passable; the message names the tile
   */
  public TerrainGraph withRunnability(Map<Tile, Double> changes) {
    return derive(original -> original.withRunnability(changes), costModel, links);
  }

  /**
   * Returns this graph under a cost model that differs only near some tiles, as when a patch of an
   * influence map moves. All other priced steps are shared, so this takes time in proportion to the
   * tiles. This graph stays as it is, and so must its model: give the new one a copy of what
   * changes.
   *
   * @param newModel must give the same cost as the old one to every move that needs none of the
   *     tiles. A move needs its two ends, and the tiles that it passes. If that promise is broken,
   *     routes may be wrong
   * @param changedTiles where the two models may differ
   * @return the changed graph, with the same map, connectivity and links
   * @throws IllegalArgumentException if a tile is off the map
   */
  public TerrainGraph withCostModel(CostModel newModel, Collection<Tile> changedTiles) {
    Objects.requireNonNull(newModel, "newModel");
    changedTiles.forEach(tile -> TileChecks.requireOnMap(map, "the changed tile", tile));
    return derive(
        original -> original.after(original.map(), newModel, changedTiles), newModel, links);
  }

  /**
   * Returns this graph with links, in place of any that it had. Every planner and analysis on the
   * new graph may take them, and stays exact. Where a link and a move join the same two tiles, the
   * cheaper counts. The two graphs share the steps that have been priced.
   *
   * @param newLinks the links; copied. One whose end is impassable is shut until that tile opens
   * @return the linked graph
   * @throws IllegalArgumentException if a link's end is off the map; the message names the link
   */
  public TerrainGraph withLinks(List<Link> newLinks) {
    List<Link> copy = List.copyOf(newLinks);
    for (Link link : copy) {
      if (!map.contains(link.from()) || !map.contains(link.to())) {
        throw new IllegalArgumentException(
            link + " leaves the " + map.rows() + " x " + map.columns() + " map");
      }
    }
    List<Tile> starts = copy.stream().map(Link::from).toList();
    List<Tile> ends = copy.stream().map(Link::to).toList();
    double[] costs = copy.stream().mapToDouble(Link::cost).toArray();
    return derive(original -> original.withLinks(starts, ends, costs), costModel, copy);
  }

  private TerrainGraph derive(
      UnaryOperator<SearchIndex> change, CostModel model, List<Link> newLinks) {
    TerrainGraph next = new TerrainGraph(change.apply(index), model, connectivity, newLinks);
    TerrainGraph sixteen = forLines;
    if (sixteen != null) {
      next.forLines = sixteen.derive(change, model, newLinks);
    }
    return next;
  }

  TerrainGraph withSixteenNeighbors() {
    TerrainGraph sixteen = connectivity == Connectivity.SIXTEEN ? this : forLines;
    if (sixteen == null) {
      sixteen = of(map, costModel, Connectivity.SIXTEEN);
      sixteen = links.isEmpty() ? sixteen : sixteen.withLinks(links);
      forLines = sixteen;
    }
    return sixteen;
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
   * @param path at least one tile, each a neighbor of the one before, the end of a link from it, or
   *     the same tile again
   * @return the sum of its steps; infinite if it enters an impassable tile or a step is forbidden
   * @throws IllegalArgumentException if the path is empty, leaves the map or skips a tile
   * @throws CostOverflowException if the sum does not fit a double
   */
  public double cost(List<Tile> path) {
    return cost(path, false);
  }

  double cost(List<Tile> path, boolean ofLines) {
    List<Tile> tiles = TilePath.copyOf(path);
    if (tiles.isEmpty()) {
      throw new IllegalArgumentException("a path needs at least one tile");
    }
    for (Tile tile : tiles) {
      TileChecks.requireOnMap(map, "the tile", tile);
    }
    double cost = index.pricer(ofLines).price(tiles);
    if (cost == Double.MAX_VALUE) {
      throw ofLines
          ? new CostOverflowException("the lines from " + tiles.get(0))
          : new CostOverflowException(this, tiles);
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
    return leg(requireRoute(from, to, path));
  }

  static FoundPath requireRoute(Tile from, Tile to, FoundPath path) {
    if (!path.exists()) {
      throw new NoRouteException(from, to);
    }
    return path;
  }

  Leg leg(FoundPath path) {
    return leg(path, false);
  }

  Leg leg(FoundPath path, boolean ofLines) {
    if (path.cost() == Double.MAX_VALUE) {
      throw new CostOverflowException(this, path.tiles());
    }
    if (links.isEmpty()) {
      return new Leg(map, path.tiles(), path.cost());
    }
    TilePath tiles = TilePath.copyOf(path.tiles());
    PathPricer pricer = index.pricer(ofLines);
    List<Link> taken = new ArrayList<>();
    IntList landings = new IntList();
    for (int i = 1; i < tiles.size(); i++) {
      int link = pricer.linkBetween(tiles.get(i - 1), tiles.get(i));
      if (link != Links.NO_LINK) {
        taken.add(links.get(link));
        landings.add(i);
      }
    }
    return new Leg(map, tiles, path.cost(), List.copyOf(taken), landings.toArray());
  }

  @Override
  public String toString() {
    String linked = links.isEmpty() ? "" : ", " + links.size() + " links";
    return "TerrainGraph[" + map + ", " + costModel + ", " + connectivity + linked + "]";
  }
}
