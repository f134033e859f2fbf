package io.github.orienteering4j.bench;

import com.graphhopper.routing.AStar;
import com.graphhopper.routing.AStarBidirection;
import com.graphhopper.routing.DijkstraBidirectionRef;
import com.graphhopper.routing.DijkstraOneToMany;
import com.graphhopper.routing.RoutingAlgorithm;
import com.graphhopper.routing.util.TraversalMode;
import com.graphhopper.routing.weighting.WeightApproximator;
import com.graphhopper.routing.weighting.Weighting;
import com.graphhopper.storage.BaseGraph;
import com.graphhopper.util.EdgeIteratorState;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/** GraphHopper on an in-memory graph, with every weight computed beforehand. */
final class GraphHopperPeer implements Peer {
  private final Textbook terrain;
  private final String algorithm;
  private final BaseGraph graph = new BaseGraph.Builder(4).create();
  private final Weights weights;
  private final double cheapestStep;

  GraphHopperPeer(Textbook terrain, String algorithm) {
    this.terrain = terrain;
    this.algorithm = algorithm;
    DoubleStream.Builder byEdgeKey = DoubleStream.builder();
    terrain.forEachSharedSide(
        (a, b) -> {
          graph.edge(a, b);
          byEdgeKey.add(terrain.step(a, b)).add(terrain.step(b, a));
        });
    weights = new Weights(byEdgeKey.build().toArray());
    cheapestStep = 0.999 * Arrays.stream(weights.byEdgeKey).min().orElse(0);
  }

  @Override
  public double cost(int source, int target) {
    return search().calcPath(source, target).getWeight();
  }

  private RoutingAlgorithm search() {
    TraversalMode mode = TraversalMode.NODE_BASED;
    return switch (algorithm) {
      case "arrays" -> new DijkstraOneToMany(graph, weights, mode);
      case "bidijkstra" -> new DijkstraBidirectionRef(graph, weights, mode);
      case "astar" -> new AStar(graph, weights, mode).setApproximation(new Bound());
      case "biastar" -> new AStarBidirection(graph, weights, mode).setApproximation(new Bound());
      default -> throw new IllegalArgumentException("unknown algorithm " + algorithm);
    };
  }

  /** The fewest steps times the cheapest one. */
  private final class Bound implements WeightApproximator {
    private int target;

    @Override
    public double approximate(int node) {
      return cheapestStep * terrain.stepsBetween(node, target);
    }

    @Override
    public void setTo(int node) {
      target = node;
    }

    @Override
    public WeightApproximator reverse() {
      return new Bound();
    }

    @Override
    public double getSlack() {
      return 0;
    }
  }

  private static final class Weights implements Weighting {
    private final double[] byEdgeKey;

    Weights(double[] byEdgeKey) {
      this.byEdgeKey = byEdgeKey;
    }

    @Override
    public double calcEdgeWeight(EdgeIteratorState edge, boolean reverse) {
      return byEdgeKey[edge.getEdgeKey() ^ (reverse ? 1 : 0)];
    }

    @Override
    public double calcMinWeightPerDistance() {
      return 0;
    }

    @Override
    public long calcEdgeMillis(EdgeIteratorState edge, boolean reverse) {
      return 0;
    }

    @Override
    public double calcTurnWeight(int in, int via, int out) {
      return 0;
    }

    @Override
    public long calcTurnMillis(int in, int via, int out) {
      return 0;
    }

    @Override
    public boolean hasTurnCosts() {
      return false;
    }

    @Override
    public String getName() {
      return "tobler";
    }
  }
}
