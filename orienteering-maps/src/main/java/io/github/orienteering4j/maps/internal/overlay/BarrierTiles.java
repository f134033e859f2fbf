package io.github.orienteering4j.maps.internal.overlay;

import io.github.orienteering4j.maps.internal.geo.Box;
import io.github.orienteering4j.maps.internal.geo.BoxTree;
import io.github.orienteering4j.maps.internal.geo.GridFrame;
import io.github.orienteering4j.maps.internal.geo.Xy;
import io.github.orienteering4j.maps.internal.symbols.Brush;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;

/**
 * The barriers on a grid, in cell coordinates. Written by one thread, and then only read.
 *
 * <p>A step or a straight line needs every tile that it touches, even at a corner. So none can meet
 * a barrier once all the tiles that the barrier's edges touch are closed.
 */
final class BarrierTiles {
  /** One line, or one polygon with its holes. */
  static final class Barrier {
    final String file;
    final boolean isArea;
    private Barrier continued = this;

    private Barrier(String file, boolean isArea) {
      this.file = file;
      this.isArea = isArea;
    }

    /** The one that stands for all the lines that are joined end to end with this. */
    Barrier whole() {
      Barrier first = this;
      while (!first.continued.equals(first)) {
        first.continued = first.continued.continued;
        first = first.continued;
      }
      return first;
    }
  }

  /** A straight piece of a barrier. An area lies on the side where {@link #side} is positive. */
  record Edge(Xy from, Xy to, Barrier barrier) {
    double side(Xy point) {
      return to.minus(from).cross(point.minus(from));
    }

    /** A point on either line counts as on one side of it, so nothing slips through a vertex. */
    boolean isCrossedBy(Xy start, Xy end) {
      Xy way = end.minus(start);
      return (side(start) > 0) != (side(end) > 0)
          && (way.cross(from.minus(start)) > 0) != (way.cross(to.minus(start)) > 0);
    }

    Xy crossing(Xy start, Xy end) {
      return start.plus(end.minus(start), side(start) / (side(start) - side(end)));
    }

    double distance(Xy point) {
      return Line2D.ptSegDist(from.x(), from.y(), to.x(), to.y(), point.x(), point.y());
    }
  }

  private static final double ROUNDING_TILES = 1e-6;

  private final GridFrame frame;
  private final Brush brush;
  private final BitSet closed = new BitSet();

  /** Each tile's edges are a chain of entries, which are numbered from 1. */
  private final TileNumbers lastEntries;

  private final List<Edge> entries = new ArrayList<>();
  private int[] earlierEntries = new int[64];

  /** For each tile whose center is in an area, the number of one such area, from 1. */
  private final TileNumbers areaNumbers;

  private final List<Barrier> areas = new ArrayList<>();
  private final Map<Xy, List<Barrier>> lineEnds = new LinkedHashMap<>();

  /** The edges of the tiles that were asked for, once all barriers are laid. */
  private final Map<Integer, BoxTree<Edge>> edgeTrees = new ConcurrentHashMap<>();

  private long visits;

  BarrierTiles(GridFrame frame) {
    this.frame = frame;
    brush = Brush.onCells(frame);
    lastEntries = new TileNumbers(frame);
    areaNumbers = new TileNumbers(frame);
  }

  void addLine(String file, List<Xy> line) {
    Barrier barrier = new Barrier(file, false);
    addEdges(line, barrier, false);
    for (Xy end : List.of(line.get(0), line.get(line.size() - 1))) {
      lineEnds.computeIfAbsent(end, unused -> new ArrayList<>(2)).add(barrier);
    }
  }

  void addArea(String file, CellPolygon polygon) {
    Barrier barrier = new Barrier(file, true);
    areas.add(barrier);
    polygon.outlines().forEach(ring -> addEdges(ring, barrier, Xy.signedArea(ring) < 0));
    polygon.holes().forEach(ring -> addEdges(ring, barrier, Xy.signedArea(ring) > 0));
    brush.fill(
        polygon.shape(),
        0,
        tile -> {
          areaNumbers.set(tile, areas.size());
          close(tile);
        });
  }

  /** Makes one barrier of a fence that was drawn in pieces, so that a gate may span them. */
  void joinLines() {
    for (List<Barrier> lines : lineEnds.values()) {
      if (lines.size() == 2) {
        lines.get(0).whole().continued = lines.get(1).whole();
      }
    }
    lineEnds.clear();
  }

  /** Grows whenever a barrier is put on a tile. */
  long visits() {
    return visits;
  }

  /** The tiles that barriers touch or cover, whatever ways open. Not to be changed. */
  BitSet closed() {
    return closed;
  }

  boolean hasEdge(int tile) {
    return lastEntries.get(tile) != 0;
  }

  List<Edge> edgesOn(int tile) {
    List<Edge> edges = new ArrayList<>();
    for (int entry = lastEntries.get(tile); entry != 0; entry = earlierEntries[entry]) {
      edges.add(entries.get(entry - 1));
    }
    return edges;
  }

  /** One of the areas that hold a tile's center. */
  Optional<Barrier> areaOver(int tile) {
    int number = areaNumbers.get(tile);
    return number == 0 ? Optional.empty() : Optional.of(areas.get(number - 1));
  }

  Optional<Barrier> barrierOn(int tile) {
    int entry = lastEntries.get(tile);
    return entry == 0 ? areaOver(tile) : Optional.of(entries.get(entry - 1).barrier());
  }

  /** The edges that a straight line crosses. An edge may come more than once. */
  List<Edge> crossedBy(Xy start, Xy end) {
    List<Edge> crossed = new ArrayList<>();
    Predicate<Box> isOnTheWay = box -> touches(box, start, end, ROUNDING_TILES);
    brush.trace(
        start,
        end,
        (tile, share) -> {
          if (hasEdge(tile)) {
            edgeTree(tile)
                .visit(
                    isOnTheWay,
                    edge -> {
                      if (edge.isCrossedBy(start, end)) {
                        crossed.add(edge);
                      }
                    });
          }
        });
    return crossed;
  }

  /** Whether any edge of a tile is within a distance of a point. */
  boolean isNear(Xy point, int tile, double tiles) {
    List<Edge> near = new ArrayList<>();
    edgeTree(tile).visit(box -> touches(box, point, point, tiles + ROUNDING_TILES), near::add);
    return near.stream().anyMatch(edge -> edge.distance(point) <= tiles);
  }

  private BoxTree<Edge> edgeTree(int tile) {
    return edgeTrees.computeIfAbsent(
        tile,
        unused -> new BoxTree<>(edgesOn(tile), edge -> Box.around(List.of(edge.from, edge.to))));
  }

  private static boolean touches(Box box, Xy start, Xy end, double reach) {
    return new Rectangle2D.Double(
            box.left() - reach,
            box.top() - reach,
            box.width() + 2 * reach,
            box.height() + 2 * reach)
        .intersectsLine(start.x(), start.y(), end.x(), end.y());
  }

  /** Whether a move crosses a barrier, other than to get out of an area. */
  boolean separates(Xy start, Xy end) {
    return crossedBy(start, end).stream()
        .anyMatch(edge -> !edge.barrier().isArea || edge.side(end) > 0);
  }

  private void addEdges(List<Xy> path, Barrier barrier, boolean backward) {
    for (List<Xy> part : Clipping.line(path, frame.box())) {
      for (int i = 1; i < part.size(); i++) {
        Edge edge =
            new Edge(part.get(backward ? i : i - 1), part.get(backward ? i - 1 : i), barrier);
        brush.trace(edge.from(), edge.to(), (tile, share) -> addEntry(tile, edge));
      }
    }
  }

  private void addEntry(int tile, Edge edge) {
    entries.add(edge);
    if (entries.size() == earlierEntries.length) {
      earlierEntries = Arrays.copyOf(earlierEntries, 2 * entries.size());
    }
    earlierEntries[entries.size()] = lastEntries.get(tile);
    lastEntries.set(tile, entries.size());
    close(tile);
  }

  private void close(int tile) {
    closed.set(tile);
    visits++;
  }
}
