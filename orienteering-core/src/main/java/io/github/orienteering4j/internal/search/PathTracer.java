package io.github.orienteering4j.internal.search;

import io.github.orienteering4j.terrain.Tile;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads a cheapest path out of finished labels, by walking back over <em>tight</em> steps: those
 * whose cost is exactly the difference of their labels. Among equals it keeps closest to the
 * straight line, which looks natural and depends on nothing but the labels. One thread at a time.
 */
final class PathTracer {
  static final int NO_SOURCE = -1;
  private static final int NONE = -1;

  private final Grid grid;
  private final StepTable table;
  private final StepPricer pricer;
  private final Labels labels;
  private final IntList frontier = new IntList();

  /** For the nodes of a plateau, the neighbor that the flood came from. */
  private @Nullable Labels floodedFrom;

  private int[] sortedSources = new int[0];
  private Line line;

  PathTracer(Grid grid, StepTable table, StepPricer pricer, Labels labels) {
    this.grid = grid;
    this.table = table;
    this.pricer = pricer;
    this.labels = labels;
    line = new Line(grid, 0, 0);
  }

  /** The tiles between a source and a reached node, in the order of travel. */
  List<Tile> trace(int[] sortedSources, int end) {
    aim(sortedSources, end);
    IntList nodes = new IntList();
    nodes.add(end);
    int node = end;
    while (node != NO_SOURCE) {
      node = stepBack(node, nodes);
    }
    Tile[] tiles = new Tile[nodes.size()];
    for (int i = 0; i < tiles.length; i++) {
      tiles[table.inward ? i : tiles.length - 1 - i] = grid.tile(nodes.get(i));
    }
    return List.of(tiles);
  }

  /** With several sources there is no line, and the way back from a node is always the same. */
  void aim(int[] sortedSources, int end) {
    this.sortedSources = sortedSources;
    line = new Line(grid, end, sortedSources.length == 1 ? sortedSources[0] : end);
  }

  /** Appends one or more nodes toward the source and returns the last, or NO_SOURCE at a source. */
  int stepBack(int node, IntList path) {
    if (isSource(node)) {
      return NO_SOURCE;
    }
    int cheaper = cheaperNeighbor(node);
    if (cheaper == NONE) {
      return crossPlateau(node, path);
    }
    path.add(cheaper);
    return cheaper;
  }

  private int cheaperNeighbor(int node) {
    double label = labels.get(node);
    int best = NONE;
    for (int move = 0; move < grid.moves; move++) {
      int neighbor = grid.neighbor(node, move);
      if (labels.get(neighbor) < label
          && isTight(neighbor, Moves.opposite(move), label)
          && (best == NONE || line.offset(neighbor) < line.offset(best))) {
        best = neighbor;
      }
    }
    return best;
  }

  /** Steps that cost nothing, or too little to show, can form loops; a flood finds the way out. */
  private int crossPlateau(int entry, IntList path) {
    if (floodedFrom == null) {
      floodedFrom = new Labels(grid);
    }
    int exit = flood(entry, floodedFrom);
    frontier.clear();
    for (int node = exit; node != entry; node = (int) floodedFrom.get(node)) {
      frontier.add(node);
    }
    for (int i = frontier.size() - 1; i >= 0; i--) {
      path.add(frontier.get(i));
    }
    return exit;
  }

  private int flood(int entry, Labels cameFrom) {
    double label = labels.get(entry);
    cameFrom.clear();
    cameFrom.set(entry, entry);
    frontier.clear();
    frontier.add(entry);
    for (int i = 0; i < frontier.size(); i++) {
      Interrupts.check();
      int node = frontier.get(i);
      for (int move = 0; move < grid.moves; move++) {
        int neighbor = grid.neighbor(node, move);
        if (labels.get(neighbor) <= label
            && cameFrom.get(neighbor) == Labels.UNREACHED
            && isTight(neighbor, Moves.opposite(move), label)) {
          cameFrom.set(neighbor, node);
          if (labels.get(neighbor) < label || isSource(neighbor)) {
            return neighbor;
          }
          frontier.add(neighbor);
        }
      }
    }
    throw new IllegalArgumentException(
        "the cost model is not pure: it priced a step near " + grid.tile(entry) + " in two ways");
  }

  private boolean isTight(int node, int move, double landingLabel) {
    return Dijkstra.add(labels.get(node), table.cost(node, move, pricer)) == landingLabel;
  }

  private boolean isSource(int node) {
    return labels.get(node) == 0 && Arrays.binarySearch(sortedSources, node) >= 0;
  }
}
