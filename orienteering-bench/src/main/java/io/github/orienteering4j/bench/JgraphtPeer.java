package io.github.orienteering4j.bench;

import java.util.ArrayList;
import java.util.List;
import org.jgrapht.Graph;
import org.jgrapht.alg.interfaces.AStarAdmissibleHeuristic;
import org.jgrapht.alg.interfaces.ShortestPathAlgorithm;
import org.jgrapht.alg.shortestpath.AStarShortestPath;
import org.jgrapht.alg.shortestpath.BidirectionalDijkstraShortestPath;
import org.jgrapht.alg.shortestpath.IntVertexDijkstraShortestPath;
import org.jgrapht.alg.util.Triple;
import org.jgrapht.opt.graph.sparse.SparseIntDirectedWeightedGraph;

/** JGraphT on its sparse graph of ints. Its bidirectional A* is left out: it misses the optimum. */
final class JgraphtPeer implements Peer {
  private final ShortestPathAlgorithm<Integer, Integer> search;

  JgraphtPeer(Textbook terrain, String algorithm) {

    List<Triple<Integer, Integer, Double>> edges = new ArrayList<>();
    terrain.forEachSharedSide(
        (a, b) -> {
          edges.add(Triple.of(a, b, terrain.step(a, b)));
          edges.add(Triple.of(b, a, terrain.step(b, a)));
        });
    Graph<Integer, Integer> graph = new SparseIntDirectedWeightedGraph(terrain.tiles(), edges);
    // Shaved, so that rounding cannot make the heuristic inconsistent.
    double cheapestStep = 0.999 * edges.stream().mapToDouble(Triple::getThird).min().orElse(0);
    search = search(algorithm, graph, (a, b) -> cheapestStep * terrain.stepsBetween(a, b));
  }

  @Override
  public double cost(int source, int target) {
    return search.getPath(source, target).getWeight();
  }

  private static ShortestPathAlgorithm<Integer, Integer> search(
      String algorithm, Graph<Integer, Integer> graph, AStarAdmissibleHeuristic<Integer> bound) {
    return switch (algorithm) {
      case "arrays" -> new IntVertexDijkstraShortestPath<>(graph);
      case "bidijkstra" -> new BidirectionalDijkstraShortestPath<>(graph);
      case "astar" -> new AStarShortestPath<>(graph, bound);

      default -> throw new IllegalArgumentException("unknown algorithm " + algorithm);
    };
  }
}
