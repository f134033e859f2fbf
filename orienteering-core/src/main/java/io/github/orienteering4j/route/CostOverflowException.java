package io.github.orienteering4j.route;

import io.github.orienteering4j.internal.grid.Links;
import io.github.orienteering4j.terrain.Tile;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A route exists, but its cost does not fit a double. Under Tobler's function a 10 m step does that
 * if it rises or falls about 2,000 m, which usually means that a no-data value was taken for an
 * elevation. The message names the dearest step and its heights. {@code Problem.minimumTime()} has
 * no such limit.
 */
public final class CostOverflowException extends ArithmeticException {
  private static final long serialVersionUID = 1L;

  /** Kept until the message is asked for, since tracing a path may search much of the map. */
  private transient @Nullable Supplier<String> details;

  /** The message with its details, once they are known. */
  private @Nullable String detailedMessage;

  CostOverflowException(String what) {
    super("the cost of " + what + " overflows a double");
  }

  /** Takes the path whose cost overflows. */
  CostOverflowException(TerrainGraph graph, List<Tile> path) {
    super(describe(graph, path));
  }

  /** For a caller that may ask about every tile, and catch this for many of them. */
  CostOverflowException(String what, TerrainGraph graph, Supplier<List<Tile>> path) {
    this(what);
    details = () -> describe(graph, path.get());
  }

  @Override
  @SuppressWarnings("exports") // Users need no JSpecify to compile against this.
  public synchronized @Nullable String getMessage() {
    if (details != null) {
      try {
        detailedMessage = details.get();
        details = null;
      } catch (RuntimeException e) {
        // An interrupt ended the tracing. The short message will do.
      }
    }
    return detailedMessage != null ? detailedMessage : super.getMessage();
  }

  private static String describe(TerrainGraph graph, List<Tile> path) {
    return ("the cost of the route from " + path.get(0) + " to " + path.get(path.size() - 1))
        + (" overflows a double. Its dearest step goes " + dearestStep(graph, path))
        + ". If one of these heights stands for no data, make that tile impassable."
        + " If they are real, Problem.minimumTime() gives Tobler's time at any size";
  }

  private static String dearestStep(TerrainGraph graph, List<Tile> path) {
    int dearest = 1;
    double greatest = 0;
    for (int i = 1; i < path.size() && greatest < Double.MAX_VALUE; i++) {
      double cost = graph.index().price(path.subList(i - 1, i + 1));
      if (cost > greatest) {
        dearest = i;
        greatest = cost;
      }
    }
    List<Tile> passed = new ArrayList<>();
    if (graph.index().pricer(false).linkBetween(path.get(dearest - 1), path.get(dearest))
        == Links.NO_LINK) {
      Segments.appendCrossed(path.get(dearest - 1), path.get(dearest), passed);
    } else {
      passed.add(path.get(dearest));
    }
    StringBuilder text = new StringBuilder("from " + withHeight(graph, path.get(dearest - 1)));
    for (Tile tile : passed) {
      text.append(tile.equals(path.get(dearest)) ? " to " : " over ")
          .append(withHeight(graph, tile));
    }
    return text.toString();
  }

  private static String withHeight(TerrainGraph graph, Tile tile) {
    return tile + " at a height of " + graph.map().elevation(tile.row(), tile.column()) + " m";
  }
}
