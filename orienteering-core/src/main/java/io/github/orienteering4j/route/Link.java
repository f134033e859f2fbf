package io.github.orienteering4j.route;

import io.github.orienteering4j.terrain.TerrainMap;
import io.github.orienteering4j.terrain.Tile;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A move between any two tiles at a fixed cost: a ferry, a lift, a tunnel, or the seam of a world
 * that wraps around. It goes one way, and can be taken while both its ends are passable. Add links
 * to a graph with {@link TerrainGraph#withLinks}. Immutable, and belongs to no map.
 */
public final class Link {
  private final Tile from;
  private final Tile to;
  private final double cost;
  private final @Nullable Meters meters;

  private record Meters(double length, double climb, double descent) {}

  private Link(Tile from, Tile to, double cost, @Nullable Meters meters) {
    this.from = Objects.requireNonNull(from, "from");
    this.to = Objects.requireNonNull(to, "to");
    this.cost = checked("cost", cost);
    this.meters = meters;
  }

  /**
   * Returns a link. In a leg it counts as a straight line through the air: it is as long as its
   * ends are apart, and climbs what the second is higher than the first.
   *
   * @param from where it is entered
   * @param to where it is left
   * @param cost in the cost model's unit; it may be far less than the ground between would cost
   * @return the link
   * @throws IllegalArgumentException unless the cost is finite and 0 or more
   */
  public static Link of(Tile from, Tile to, double cost) {
    return new Link(from, to, cost, null);
  }

  /**
   * Returns this link with a course of its own, such as a winding tunnel has. The figures go into a
   * leg's length and climb, and change no route. Give zeros for a teleporter or a seam.
   *
   * @param lengthMeters its horizontal length
   * @param climbMeters the sum of its ascents
   * @param descentMeters the sum of its descents, which the {@linkplain #reversed way back} climbs
   * @return the measured link
   * @throws IllegalArgumentException unless each is finite and 0 or more
   */
  public Link withMeters(double lengthMeters, double climbMeters, double descentMeters) {
    Meters given =
        new Meters(
            checked("length", lengthMeters),
            checked("climb", climbMeters),
            checked("descent", descentMeters));
    return new Link(from, to, cost, given);
  }

  private double checked(String name, double value) {
    if (!(value >= 0 && Double.isFinite(value))) {
      throw new IllegalArgumentException(
          "the "
              + name
              + " of the link from "
              + from
              + " to "
              + to
              + " must be finite and 0 or more, but is "
              + value);
    }
    return value + 0.0;
  }

  /** {@return the tile where the link is entered} */
  public Tile from() {
    return from;
  }

  /** {@return the tile where the link is left} */
  public Tile to() {
    return to;
  }

  /** {@return what taking the link costs} */
  public double cost() {
    return cost;
  }

  /** {@return the link that goes the other way at the same cost} */
  public Link reversed() {
    return new Link(
        to,
        from,
        cost,
        meters == null ? null : new Meters(meters.length, meters.descent, meters.climb));
  }

  double lengthMeters(TerrainMap map) {
    return meters == null ? Segments.lengthMeters(map, from, to) : meters.length;
  }

  double climbMeters(TerrainMap map) {
    double rise = map.elevation(to.row(), to.column()) - map.elevation(from.row(), from.column());
    return meters == null ? Math.max(0, rise) : meters.climb;
  }

  @Override
  @SuppressWarnings("exports") // Users need no JSpecify to compile against this.
  public boolean equals(@Nullable Object other) {
    return other instanceof Link link
        && from.equals(link.from)
        && to.equals(link.to)
        && cost == link.cost
        && Objects.equals(meters, link.meters);
  }

  @Override
  public int hashCode() {
    return Objects.hash(from, to, cost, meters);
  }

  @Override
  public String toString() {
    return "Link[" + from + " to " + to + ", cost " + cost + "]";
  }
}
