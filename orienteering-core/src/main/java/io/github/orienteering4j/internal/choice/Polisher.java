package io.github.orienteering4j.internal.choice;

import io.github.orienteering4j.internal.search.FoundPath;
import io.github.orienteering4j.terrain.Tile;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Makes a route along a plateau locally optimal in exact costs, as it is in whole units. It has to
 * be optimal from the start to some tile, and to the end from another that lies a plateau's cost
 * before that. Where one of the two fails, the better path takes its place, and the other is looked
 * at again.
 */
final class Polisher {
  /** Sums of the same steps in another order differ by less than this share of a leg. */
  private static final double ROUNDING = 1e-11;

  /** A route that still moves after so many searches is sliding toward another. */
  private static final int MAX_SEARCHES = 8;

  private final LegGround ground;

  Polisher(LegGround ground) {
    this.ground = ground;
  }

  /** Returns null if there is no such route close by. */
  @Nullable List<Tile> polish(Plateaus.Route route) {
    List<Tile> tiles = route.tiles();
    int pivot = route.plateauEnd();
    boolean onward = false;
    for (int searches = 0; searches < MAX_SEARCHES; searches++, onward = !onward) {
      List<Tile> part = onward ? tiles.subList(pivot, tiles.size()) : tiles.subList(0, pivot + 1);
      FoundPath exact = ground.fields.findExactly(tiles.get(pivot), onward);
      if (exact.cost() < ground.index.price(part) - ROUNDING * ground.best.cost()) {
        List<Tile> better = new ArrayList<>(tiles.subList(0, onward ? pivot : 0));
        better.addAll(exact.tiles());
        better.addAll(tiles.subList(onward ? tiles.size() : pivot + 1, tiles.size()));
        pivot = onward ? pivot : exact.tiles().size() - 1;
        tiles = better;
      } else if (searches > 0) {
        return tiles;
      }
      pivot = acrossPlateau(tiles, pivot, onward ? 1 : -1);
    }
    return null;
  }

  /** The index that lies a plateau's cost after (1) or before (-1) another, or else an end's. */
  private int acrossPlateau(List<Tile> tiles, int first, int direction) {
    int index = first;
    double cost = 0;
    while (cost < ground.plateauCost
        && index + direction >= 0
        && index + direction < tiles.size()) {
      int earlier = Math.min(index, index + direction);
      cost += ground.index.price(tiles.subList(earlier, earlier + 2));
      index += direction;
    }
    return index;
  }
}
