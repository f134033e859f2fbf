package io.github.orienteering4j.route;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.orienteering4j.cost.CostModel;
import io.github.orienteering4j.cost.Step;
import io.github.orienteering4j.terrain.TerrainMap;
import io.github.orienteering4j.terrain.Tile;
import java.util.Map;
import java.util.Set;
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
