package io.github.orienteering4j.route;

import io.github.orienteering4j.internal.grid.TilePath;
import io.github.orienteering4j.terrain.TerrainMap;
import io.github.orienteering4j.terrain.Tile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A path from one tile to another, and what it costs. Immutable. */
public final class Leg {
  private static final int[] NO_LANDINGS = {};

  private final TilePath tiles;
  private final List<Link> links;

  /** For each link, the index of the tile that it leads to. */
  private final int[] landings;

  private final double cost;
  private final double lengthMeters;
  private final double climbMeters;

  /** Takes a list of passable tiles on trust. */
  Leg(TerrainMap map, List<Tile> tiles, double cost) {
    this(map, TilePath.copyOf(tiles), cost, List.of(), NO_LANDINGS);
  }

  /** A cost of NaN stands for the length. */
  Leg(TerrainMap map, TilePath tiles, double cost, List<Link> links, int[] landings) {
    this.tiles = tiles;
    this.links = links;
    this.landings = landings;
    double length = 0;
    double climb = 0;
    for (int part = 0; part <= landings.length; part++) {
      int first = part == 0 ? 0 : landings[part - 1];
      int end = part == landings.length ? tiles.size() : landings[part];
      length += Segments.lengthMeters(map, tiles, first, end);
      climb += Segments.climbMeters(map, tiles, first, end);
      if (part < landings.length) {
        length += links.get(part).lengthMeters(map);
        climb += links.get(part).climbMeters(map);
      }
    }
    this.cost = Double.isNaN(cost) ? length : cost;
    lengthMeters = length;
    climbMeters = climb;
  }

  static Leg costingItsLength(TerrainMap map, TilePath tiles) {
    return new Leg(map, tiles, Double.NaN);
  }

  /**
   * Returns a leg along the given tiles, for planners of your own. Length and climb are measured on
   * the map; the cost is taken on trust, and {@link TerrainGraph#cost} can supply it.
   *
   * @param map the terrain
   * @param tiles the path, both ends included; copied
   * @param cost what it costs
   * @return the leg
   * @throws IllegalArgumentException if there is no tile, a tile is off the map or impassable, or
   *     the cost is negative or not finite
   */
  public static Leg of(TerrainMap map, List<Tile> tiles, double cost) {
    List<Tile> copy = List.copyOf(tiles);
    if (copy.isEmpty()) {
      throw new IllegalArgumentException("a leg needs at least one tile");
    }
    if (!(cost >= 0 && Double.isFinite(cost))) {
      throw new IllegalArgumentException("a leg's cost must be finite and 0 or more, not " + cost);
    }
    for (Tile tile : copy) {
      TileChecks.requirePassable(map, "the tile", tile);
    }
    return new Leg(map, copy, cost + 0.0);
  }

  /** {@return the first tile} */
  public Tile from() {
    return tiles.get(0);
  }

  /** {@return the last tile} */
  public Tile to() {
    return tiles.get(tiles.size() - 1);
  }

  /**
   * Returns the tiles where steps begin and end, or the turning points of an any-angle leg. A leg
   * from a tile to itself has just that tile. The two ends of a link follow each other.
   *
   * @return an unmodifiable list, both ends included
   */
  public List<Tile> tiles() {
    return tiles;
  }

  /**
   * Returns every tile that the leg passes over: {@link #tiles}, and those under each knight's move
   * or longer line. Each touches the one before at a side or a corner, unless a link leads to it.
   *
   * @return an unmodifiable list, made anew on each call
   */
  public List<Tile> tilesCrossed() {
    List<Tile> crossed = new ArrayList<>(List.of(from()));
    for (int i = 1; i < tiles.size(); i++) {
      if (Arrays.binarySearch(landings, i) >= 0) {
        crossed.add(tiles.get(i));
      } else {
        Segments.appendCrossed(tiles.get(i - 1), tiles.get(i), crossed);
      }
    }
    return Collections.unmodifiableList(crossed);
  }

  /** {@return the links that the leg takes, in that order, as an unmodifiable list} */
  public List<Link> links() {
    return links;
  }

  /** {@return the sum of the steps' costs, in the cost model's unit} */
  public double cost() {
    return cost;
  }

  /** {@return the horizontal length, from tile center to tile center} */
  public double lengthMeters() {
    return lengthMeters;
  }

  /** {@return the sum of all ascents; descents do not count} */
  public double climbMeters() {
    return climbMeters;
  }

  @Override
  @SuppressWarnings("exports") // Users need no JSpecify to compile against this.
  public boolean equals(@Nullable Object other) {
    return other instanceof Leg leg
        && cost == leg.cost
        && lengthMeters == leg.lengthMeters
        && climbMeters == leg.climbMeters
        && tiles.equals(leg.tiles)
        && links.equals(leg.links);
  }

  @Override
  public int hashCode() {
    return 31 * tiles.hashCode() + Double.hashCode(cost);
  }

  @Override
  public String toString() {
    return "Leg[" + from() + " to " + to() + ", cost " + cost + ", " + lengthMeters + " m]";
  }
}
