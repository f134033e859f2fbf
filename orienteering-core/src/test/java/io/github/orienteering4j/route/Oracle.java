package io.github.orienteering4j.route;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.orienteering4j.cost.CostModel;
import io.github.orienteering4j.cost.Step;
import io.github.orienteering4j.terrain.TerrainMap;
import io.github.orienteering4j.terrain.Tile;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleDirectedWeightedGraph;

/** The same graph built from the documented rules alone, and searched by JGraphT. */
final class Oracle {
  private final Graph<Tile, DefaultWeightedEdge> edges =
      new SimpleDirectedWeightedGraph<>(DefaultWeightedEdge.class);
  private final TerrainMap map;
  private final CostModel model;
  private final Set<DefaultWeightedEdge> linkEdges = new HashSet<>();

  private record PlainStep(
      double runnability, double lengthMeters, double riseMeters, Tile from, Tile to)
      implements Step {}

  Oracle(TerrainGraph graph) {
    map = graph.map();
    model = graph.costModel();
    for (int i = 0; i < map.rows() * map.columns(); i++) {
      edges.addVertex(new Tile(i / map.columns(), i % map.columns()));
    }
    int maxSquare = Map.of(4, 1, 8, 2, 16, 5).get(graph.connectivity().neighbors());
    for (Tile from : edges.vertexSet()) {
      for (int i = 0; i < 25; i++) {
        int south = i / 5 - 2;
        int east = i % 5 - 2;
        int square = south * south + east * east;
        if (square != 0 && square != 4 && square <= maxSquare) {
          connect(from, south, east);
        }
      }
    }
  }

  Oracle(TerrainGraph graph, List<Link> links) {
    this(graph);
    for (Link link : links) {
      if (!link.from().equals(link.to())
          && map.isPassable(link.from())
          && map.isPassable(link.to())) {
        DefaultWeightedEdge edge = edges.getEdge(link.from(), link.to());
        if (edge == null || link.cost() < edges.getEdgeWeight(edge)) {
          edge = edge != null ? edge : edges.addEdge(link.from(), link.to());
          edges.setEdgeWeight(edge, link.cost());
          linkEdges.add(edge);
        }
      }
    }
  }

  /** Dijkstra's algorithm over the edges, each of which stands for a tile and a heading. */
  double costWithTurns(Tile from, Tile to, DoubleUnaryOperator turn) {
    Set<DefaultWeightedEdge> settled = new HashSet<>();
    PriorityQueue<Map.Entry<DefaultWeightedEdge, Double>> open =
        new PriorityQueue<>(Map.Entry.comparingByValue());
    edges
        .outgoingEdgesOf(from)
        .forEach(edge -> open.add(Map.entry(edge, edges.getEdgeWeight(edge))));
    while (!from.equals(to) && !open.isEmpty()) {
      double cost = open.peek().getValue();
      DefaultWeightedEdge last = open.remove().getKey();
      if (edges.getEdgeTarget(last).equals(to)) {
        return cost;
      }
      if (settled.add(last)) {
        for (DefaultWeightedEdge next : edges.outgoingEdgesOf(edges.getEdgeTarget(last))) {
          open.add(Map.entry(next, cost + turnCost(last, next, turn) + edges.getEdgeWeight(next)));
        }
      }
    }
    return from.equals(to) ? 0 : Double.POSITIVE_INFINITY;
  }

  double priceWithTurns(List<Tile> path, DoubleUnaryOperator turn) {
    double sum = 0;
    for (int i = 1; i < path.size(); i++) {
      DefaultWeightedEdge edge = edges.getEdge(path.get(i - 1), path.get(i));
      sum += i == 1 ? 0 : turnCost(edges.getEdge(path.get(i - 2), path.get(i - 1)), edge, turn);
      sum += edges.getEdgeWeight(edge);
    }
    return sum;
  }

  private double turnCost(DefaultWeightedEdge a, DefaultWeightedEdge b, DoubleUnaryOperator turn) {
    double degrees = Math.abs(bearingDegrees(a) - bearingDegrees(b));
    return degrees == 0 || linkEdges.contains(a) || linkEdges.contains(b)
        ? 0
        : turn.applyAsDouble(Math.min(degrees, 360 - degrees));
  }

  private double bearingDegrees(DefaultWeightedEdge edge) {
    Tile from = edges.getEdgeSource(edge);
    Tile to = edges.getEdgeTarget(edge);
    return Math.toDegrees(
        Math.atan2(
            (to.column() - from.column()) * map.tileWidthMeters(),
            (from.row() - to.row()) * map.tileHeightMeters()));
  }

  Set<Tile> tiles() {
    return edges.vertexSet();
  }

  private void connect(Tile from, int south, int east) {
    Tile to = new Tile(from.row() + south, from.column() + east);
    // The tiles that touch the move's midpoint.
    Tile a = new Tile(from.row() + south / 2, to.column() - east / 2);
    Tile b = new Tile(to.row() - south / 2, from.column() + east / 2);
    if (!Stream.of(from, to, a, b).allMatch(map::isPassable)) {
      return;
    }
    double length = Math.hypot(south * map.tileHeightMeters(), east * map.tileWidthMeters());
    double cost;
    if (Math.abs(south * east) == 2) {
      Tile near = Math.abs(east) == 2 ? a : b;
      Tile far = Math.abs(east) == 2 ? b : a;
      double middle = (height(a) + height(b)) / 2;
      cost =
          model.cost(new PlainStep(mean(from, near), length / 2, middle - height(from), from, to))
              + model.cost(new PlainStep(mean(far, to), length / 2, height(to) - middle, from, to));
    } else {
      cost = model.cost(new PlainStep(mean(from, to), length, height(to) - height(from), from, to));
    }
    if (cost < Double.POSITIVE_INFINITY) {
      edges.setEdgeWeight(edges.addEdge(from, to), cost);
    }
  }

  private double height(Tile tile) {
    return map.elevation(tile.row(), tile.column());
  }

  private double mean(Tile a, Tile b) {
    return (map.runnability(a.row(), a.column()) + map.runnability(b.row(), b.column())) / 2;
  }

  double cost(Tile from, Tile to) {
    return new DijkstraShortestPath<>(edges).getPathWeight(from, to);
  }

  /** Asserts that a leg joins two tiles by real steps, and costs what it says. */
  void checkPath(Leg leg, Tile from, Tile to) {
    assertThat(leg.tiles()).startsWith(from).endsWith(to).doesNotHaveDuplicates();
    double sum = 0;
    for (int i = 1; i < leg.tiles().size(); i++) {
      DefaultWeightedEdge edge = edges.getEdge(leg.tiles().get(i - 1), leg.tiles().get(i));
      assertThat(edge).as("step %d of %s", i, leg).isNotNull();
      sum += edges.getEdgeWeight(edge);
    }
    assertClose(leg.cost(), sum);
  }

  static void assertClose(double actual, double expected) {
    assertThat(actual)
        .isCloseTo(expected, within(Double.isFinite(expected) ? expected * 1e-11 : 0));
  }
}
