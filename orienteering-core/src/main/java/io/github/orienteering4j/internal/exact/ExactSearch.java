package io.github.orienteering4j.internal.exact;

import io.github.orienteering4j.internal.search.Interrupts;
import io.github.orienteering4j.terrain.Tile;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * Dijkstra's algorithm on integers of any size, from both ends in turn. Where this search is needed
 * a control often lies in a pit, and a search from one end would flood the map before it went in.
 * Only the frontiers keep their labels, which may be kilobytes long.
 */
final class ExactSearch {
  /** A path between an end and a tile: its time, and how many of its steps were rounded down. */
  record Label(BigInteger units, int roundedSteps, int tile) implements Comparable<Label> {
    @Override
    public int compareTo(Label other) {
      return units.compareTo(other.units);
    }
  }

  private final ExactSteps steps;

  /** By either side. Any path through such a tile also passes one that both sides have labeled. */
  private final BitSet settled = new BitSet();

  private @Nullable Label best;

  private ExactSearch(ExactSteps steps) {
    this.steps = steps;
  }

  /** The path with the fewest units. One exists, since a problem has no impassable tile. */
  static Label run(ExactSteps steps, Tile from, Tile to) {
    return new ExactSearch(steps).join(steps.terrain.index(from), steps.terrain.index(to));
  }

  private Label join(int source, int target) {
    Side forward = new Side(true);
    Side backward = new Side(false);
    forward.offer(new Label(BigInteger.ZERO, 0, source), backward);
    backward.offer(new Label(BigInteger.ZERO, 0, target), forward);
    while (couldImprove(forward.queue.peek(), backward.queue.peek())) {
      Interrupts.check();
      if (forward.queue.size() <= backward.queue.size()) {
        forward.settleNext(backward);
      } else {
        backward.settleNext(forward);
      }
    }
    return Objects.requireNonNull(best);
  }

  private boolean couldImprove(@Nullable Label a, @Nullable Label b) {
    return a != null
        && b != null
        && (best == null || a.units.add(b.units).compareTo(best.units) < 0);
  }

  private final class Side {
    final PriorityQueue<Label> queue = new PriorityQueue<>();
    private final Map<Integer, Label> frontier = new HashMap<>();
    private final boolean forward;

    Side(boolean forward) {
      this.forward = forward;
    }

    void settleNext(Side other) {
      Label label = queue.remove();
      if (settled.get(label.tile)) {
        return;
      }
      settled.set(label.tile);
      frontier.remove(label.tile);
      for (int move = 0; move < ExactSteps.MOVES; move++) {
        int next = steps.neighbor(label.tile, move);
        if (next >= 0 && !settled.get(next)) {
          ExactSteps.Time step =
              forward ? steps.time(label.tile, move) : steps.time(next, ExactSteps.opposite(move));
          int rounded = label.roundedSteps + (step.rounded() ? 1 : 0);
          offer(new Label(label.units.add(step.units()), rounded, next), other);
        }
      }
    }

    void offer(Label label, Side other) {
      Label known = frontier.get(label.tile);
      if (known != null && known.compareTo(label) <= 0) {
        return;
      }
      frontier.put(label.tile, label);
      queue.add(label);
      Label rest = other.frontier.get(label.tile);
      if (rest != null) {
        int rounded = label.roundedSteps + rest.roundedSteps;
        Label whole = new Label(label.units.add(rest.units), rounded, label.tile);
        best = best == null || whole.compareTo(best) < 0 ? whole : best;
      }
    }
  }
}
