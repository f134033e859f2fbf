package io.github.orienteering4j.route;

import io.github.orienteering4j.terrain.Tile;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The legs of a course, end to end. Immutable. */
public final class Route {
  private final List<Leg> legs;
  private final double cost;
  private final double lengthMeters;
  private final double climbMeters;

  private Route(List<Leg> legs) {
    this.legs = legs;
    double total = 0;
    double length = 0;
    double climb = 0;
    for (Leg leg : legs) {
      total += leg.cost();
      length += leg.lengthMeters();
      climb += leg.climbMeters();
    }
    if (total >= Double.MAX_VALUE) {
      throw new CostOverflowException("the whole course");
    }
    cost = total;
    lengthMeters = length;
    climbMeters = climb;
  }

  /**
   * Joins legs into a route.
   *
   * @param legs the legs in order; copied
   * @return the route
   * @throws IllegalArgumentException if there is no leg, or one does not start where the last ended
   * @throws CostOverflowException if the total cost does not fit a double
   */
  public static Route of(List<Leg> legs) {
    List<Leg> copy = List.copyOf(legs);
    if (copy.isEmpty()) {
      throw new IllegalArgumentException("a route needs at least one leg");
    }
    for (int i = 1; i < copy.size(); i++) {
      Tile start = copy.get(i).from();
      Tile end = copy.get(i - 1).to();
      if (!start.equals(end)) {
        throw new IllegalArgumentException(
            "leg " + (i + 1) + " starts at " + start + ", but leg " + i + " ends at " + end);
      }
    }
    return new Route(copy);
  }

  /** {@return one leg for each control, as an unmodifiable list} */
  public List<Leg> legs() {
    return legs;
  }

  /**
   * Returns the tiles from start to finish. The tile where two legs meet is listed once.
   *
   * @return an unmodifiable list, made anew on each call
   */
  public List<Tile> tiles() {
    List<Tile> tiles = new ArrayList<>();
    tiles.add(legs.get(0).from());
    for (Leg leg : legs) {
      tiles.addAll(leg.tiles().subList(1, leg.tiles().size()));
    }
    return Collections.unmodifiableList(tiles);
  }

  /** {@return the sum of the legs' costs, in the cost model's unit} */
  public double cost() {
    return cost;
  }

  /** {@return the horizontal length} */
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
    return other instanceof Route route && legs.equals(route.legs);
  }

  @Override
  public int hashCode() {
    return legs.hashCode();
  }

  @Override
  public String toString() {
    return "Route[" + legs.size() + " legs, cost " + cost + ", " + lengthMeters + " m]";
  }
}
