package io.github.orienteering4j.route;

import io.github.orienteering4j.internal.search.CostField;
import io.github.orienteering4j.internal.search.FoundPath;
import io.github.orienteering4j.terrain.TerrainMap;
import io.github.orienteering4j.terrain.Tile;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/**
 * The least cost from some tiles to every other, or from every other to them. On a slope the two
 * differ. With a cost limit it is an isochrone: what can be reached in so much time.
 *
 * <p>Making one takes a single search: O(<i>n</i> log <i>n</i>) time and O(<i>n</i>) memory for the
 * <i>n</i> tiles reached. It fails as the {@linkplain io.github.orienteering4j.route package page}
 * describes. Immutable and thread-safe.
 */
public final class CostSurface {
  private final TerrainGraph graph;
  private final boolean inward;
  private final Tile firstSource;
  private final CostField field;

  private CostSurface(TerrainGraph graph, boolean inward, Tile firstSource, CostField field) {
    this.graph = graph;
    this.inward = inward;
    this.firstSource = firstSource;
    this.field = field;
  }

  private static CostSurface within(
      TerrainGraph graph,
      boolean inward,
      List<Tile> sources,
      double maxCost,
      @Nullable Executor executor) {
    if (sources.isEmpty()) {
      throw new IllegalArgumentException("a cost surface needs at least one source");
    }
    if (!(maxCost >= 0)) {
      throw new IllegalArgumentException("the cost limit must be 0 or more, but is " + maxCost);
    }
    for (Tile source : sources) {
      TileChecks.requirePassable(graph.map(), "the source", source);
    }
    return new CostSurface(
        graph, inward, sources.get(0), graph.index().spread(sources, inward, maxCost, executor));
  }

  private static CostSurface until(
      TerrainGraph graph, boolean inward, Tile source, List<Tile> targets) {
    TileChecks.requirePassable(graph.map(), "the source", source);
    targets.forEach(target -> TileChecks.requirePassable(graph.map(), "the target", target));
    return new CostSurface(
        graph, inward, source, graph.index().spreadUntil(source, inward, targets));
  }

  /**
   * Returns the cost of going from the nearest source to each tile.
   *
   * @param graph the steps and their costs
   * @param sources one or more passable tiles
   * @return the surface
   */
  public static CostSurface from(TerrainGraph graph, Tile... sources) {
    return from(graph, List.of(sources), Double.POSITIVE_INFINITY);
  }

  /**
   * Returns the cost of going from the nearest source to each tile, as far as a limit.
   *
   * @param graph the steps and their costs
   * @param sources one or more passable tiles
   * @param maxCost tiles that cost more are not reached; may be infinite
   * @return the surface
   */
  public static CostSurface from(TerrainGraph graph, List<Tile> sources, double maxCost) {
    return within(graph, false, List.copyOf(sources), maxCost, null);
  }

  /**
   * Does what {@link #from(TerrainGraph, List, double)} does, with the same result, while other
   * threads price the steps. The graph does not keep those for later searches.
   *
   * @param graph the steps and their costs
   * @param sources one or more passable tiles
   * @param maxCost tiles that cost more are not reached; may be infinite
   * @param executor is given short tasks, and is never waited for
   * @return the surface
   */
  public static CostSurface from(
      TerrainGraph graph, List<Tile> sources, double maxCost, Executor executor) {
    return within(
        graph, false, List.copyOf(sources), maxCost, Objects.requireNonNull(executor, "executor"));
  }

  /**
   * Returns the cost of going from each tile to the nearest source. Steps are added from the source
   * backward, so a cost may differ from a planner's in its last digits.
   *
   * @param graph the steps and their costs
   * @param sources one or more passable tiles
   * @return the surface
   */
  public static CostSurface to(TerrainGraph graph, Tile... sources) {
    return to(graph, List.of(sources), Double.POSITIVE_INFINITY);
  }

  /**
   * Returns the cost of going from each tile to the nearest source, as far as a limit.
   *
   * @param graph the steps and their costs
   * @param sources one or more passable tiles
   * @param maxCost tiles that cost more are not reached; may be infinite
   * @return the surface
   */
  public static CostSurface to(TerrainGraph graph, List<Tile> sources, double maxCost) {
    return within(graph, true, List.copyOf(sources), maxCost, null);
  }

  /**
   * Does what {@link #to(TerrainGraph, List, double)} does, with the same result, while other
   * threads price the steps. The graph does not keep those for later searches.
   *
   * @param graph the steps and their costs
   * @param sources one or more passable tiles
   * @param maxCost tiles that cost more are not reached; may be infinite
   * @param executor is given short tasks, and is never waited for
   * @return the surface
   */
  public static CostSurface to(
      TerrainGraph graph, List<Tile> sources, double maxCost, Executor executor) {
    return within(
        graph, true, List.copyOf(sources), maxCost, Objects.requireNonNull(executor, "executor"));
  }

  /**
   * Returns the cost of going from a source, as far as it takes to reach some targets. That is one
   * search for the legs to all of them.
   *
   * @param graph the steps and their costs
   * @param source a passable tile
   * @param targets passable tiles; the limit is the cost of the dearest, or none if one is cut off
   * @return the surface
   */
  public static CostSurface fromUntil(TerrainGraph graph, Tile source, List<Tile> targets) {
    return until(graph, false, source, List.copyOf(targets));
  }

  /**
   * Returns the cost of going to a source, as far as it takes to include some starts.
   *
   * @param graph the steps and their costs
   * @param source a passable tile
   * @param starts passable tiles; the limit is the cost of the dearest, or none if one is cut off
   * @return the surface
   */
  public static CostSurface toUntil(TerrainGraph graph, Tile source, List<Tile> starts) {
    return until(graph, true, source, List.copyOf(starts));
  }

  /**
   * Returns all costs as a layer, for drawing or writing them.
   *
   * @return what {@link #costAt} gives, but {@code Double.MAX_VALUE} where that would overflow; it
   *     throws {@link IndexOutOfBoundsException} off the map
   */
  public TerrainMap.Layer costs() {
    int rows = graph.map().rows();
    int columns = graph.map().columns();
    return (row, column) ->
        field.cost(Objects.checkIndex(row, rows), Objects.checkIndex(column, columns));
  }

  /** {@return the graph that was searched} */
  public TerrainGraph graph() {
    return graph;
  }

  /**
   * Returns a tile's cost, in constant time.
   *
   * @param tile a tile on the map
   * @return 0 at a source; infinity if the tile is impassable, cut off or past the limit
   * @throws IllegalArgumentException if the tile is off the map
   * @throws CostOverflowException if the cost does not fit a double
   */
  public double costAt(Tile tile) {
    double cost = label(tile);
    if (cost == Double.MAX_VALUE) {
      throw new CostOverflowException(
          "the route " + (inward ? "from " : "to ") + tile, graph, () -> field.path(tile));
    }
    return cost;
  }

  /**
   * Returns the source that a tile's cost belongs to. Asking for every tile takes linear time.
   *
   * @param tile a tile on the map
   * @return the source on {@link #legAt its leg}, or nothing if the tile is not reached
   * @throws IllegalArgumentException if the tile is off the map
   * @throws CostOverflowException if the tile's cost does not fit a double
   */
  public Optional<Tile> nearestSource(Tile tile) {
    return Double.isInfinite(costAt(tile)) ? Optional.empty() : Optional.of(field.source(tile));
  }

  /**
   * Returns the cheapest leg between a tile and its nearest source, without a new search.
   *
   * @param tile a passable tile
   * @return the leg, in the direction of travel
   * @throws NoRouteException if the tile is cut off or past the limit; it names the first source
   * @throws IllegalArgumentException if the tile is off the map or impassable
   * @throws CostOverflowException if the cost does not fit a double
   */
  public Leg legAt(Tile tile) {
    TileChecks.requirePassable(graph.map(), "the tile", tile);
    double cost = costAt(tile);
    if (Double.isInfinite(cost)) {
      throw inward
          ? new NoRouteException(tile, firstSource)
          : new NoRouteException(firstSource, tile);
    }
    return graph.leg(new FoundPath(cost, field.path(tile)));
  }

  /**
   * Returns the tile that is one move or link nearer to the source on a tile's {@linkplain #legAt
   * leg}. On a surface made by {@code to}, that is where a unit goes next. Following it always ends
   * at a source. It takes constant time, except when it first crosses ground on which steps cost
   * nothing.
   *
   * @param tile a tile on the map
   * @return the next tile, or nothing at a source and where the surface does not reach
   * @throws IllegalArgumentException if the tile is off the map
   * @throws CostOverflowException if the tile's cost does not fit a double
   */
  public Optional<Tile> nextAt(Tile tile) {
    return Double.isInfinite(costAt(tile))
        ? Optional.empty()
        : Optional.ofNullable(field.next(tile));
  }

  /** As {@link #costAt}, but an overflow is {@code Double.MAX_VALUE}. */
  double label(Tile tile) {
    TileChecks.requireOnMap(graph.map(), "the tile", tile);
    return field.cost(tile.row(), tile.column());
  }
}
