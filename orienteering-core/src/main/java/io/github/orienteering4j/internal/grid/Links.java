package io.github.orienteering4j.internal.grid;

import io.github.orienteering4j.terrain.TerrainMap;
import io.github.orienteering4j.terrain.Tile;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * A graph's links, as a search in one direction meets them. Each has a <em>near</em> end, where the
 * search enters it, and a <em>far</em> end. They are listed by their near ends, so those of a node
 * or a block follow each other. Immutable.
 */
public final class Links {
  public static final int NO_LINK = -1;

  /** Ends every list. It lies in no block, so loops over links need not count them. */
  private static final Entry END = new Entry(Integer.MAX_VALUE, 0, 0, 0);

  public static final Links NONE = new Links(new Entry[] {END}, new Entry[] {END}, new double[0]);

  private final Entry[] entries;
  private final Entry[] reversedEntries;

  /** By number. A link costs infinity while one of its ends is impassable. */
  private final double[] costs;

  /** A link between two nodes, with its place in the user's list as its number. */
  public record Entry(int near, int far, double cost, int number) {
    private Entry reversed() {
      return new Entry(far, near, cost, number);
    }
  }

  private Links(Entry[] entries, Entry[] reversedEntries, double[] costs) {
    this.entries = entries;
    this.reversedEntries = reversedEntries;
    this.costs = costs;
  }

  /** Takes the links in the direction of travel. Those that lead nowhere are left out. */
  public static Links of(List<Entry> links, Grid grid, TerrainMap map) {
    Entry[] reversed = sorted(links.stream().map(Entry::reversed));
    return new Links(sorted(links.stream()), reversed, new double[links.size()]).on(grid, map);
  }

  private static Entry[] sorted(Stream<Entry> links) {
    return Stream.concat(links.filter(link -> link.near != link.far), Stream.of(END))
        .sorted(
            Comparator.comparingInt(Entry::near)
                .thenComparingInt(Entry::far)
                .thenComparingDouble(Entry::cost))
        .toArray(Entry[]::new);
  }

  /** The same links on a map where some tiles have changed. */
  public Links after(Collection<Tile> changed, Grid grid, TerrainMap map) {
    for (Tile tile : changed) {
      if (hasAnyFrom(grid.node(tile)) || reversed().hasAnyFrom(grid.node(tile))) {
        return on(grid, map);
      }
    }
    return this;
  }

  private Links on(Grid grid, TerrainMap map) {
    double[] now = new double[costs.length];
    for (int link = 0; link < size(); link++) {
      boolean open = map.isPassable(grid.tile(near(link))) && map.isPassable(grid.tile(far(link)));
      now[number(link)] = open ? entries[link].cost : Double.POSITIVE_INFINITY;
    }
    return new Links(entries, reversedEntries, now);
  }

  /** The links as a search in the opposite direction meets them. */
  public Links reversed() {
    return isEmpty() ? this : new Links(reversedEntries, entries, costs);
  }

  public boolean isEmpty() {
    return size() == 0;
  }

  public int size() {
    return entries.length - 1;
  }

  /** The first link whose near end is a node or any later one. */
  public int firstFrom(int node) {
    int low = 0;
    for (int high = size(); low < high; ) {
      int middle = (low + high) >>> 1;
      if (near(middle) < node) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  public boolean hasAnyFrom(int node) {
    return !isEmpty() && near(firstFrom(node)) == node;
  }

  /** The cheapest link between two nodes, or {@link #NO_LINK}. */
  public int find(int near, int far) {
    for (int link = firstFrom(near); near(link) == near; link++) {
      if (far(link) == far) {
        return link;
      }
    }
    return NO_LINK;
  }

  public int near(int link) {
    return entries[link].near;
  }

  public int far(int link) {
    return entries[link].far;
  }

  public int number(int link) {
    return entries[link].number;
  }

  public double cost(int link) {
    return costs[number(link)];
  }

  /** False if these are some earlier links, and none is open that was shut then. */
  public boolean mayBeCheaperThan(Links earlier) {
    boolean cheaper = entries != earlier.entries;
    for (int number = 0; !cheaper && costs != earlier.costs && number < costs.length; number++) {
      cheaper = costs[number] < earlier.costs[number];
    }
    return cheaper;
  }
}
