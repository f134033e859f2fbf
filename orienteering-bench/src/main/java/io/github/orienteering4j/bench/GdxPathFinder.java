package io.github.orienteering4j.bench;

import com.badlogic.gdx.ai.pfa.Connection;
import com.badlogic.gdx.ai.pfa.DefaultGraphPath;
import com.badlogic.gdx.ai.pfa.GraphPath;
import com.badlogic.gdx.ai.pfa.indexed.IndexedAStarPathFinder;
import com.badlogic.gdx.ai.pfa.indexed.IndexedGraph;
import com.badlogic.gdx.utils.Array;
import io.github.orienteering4j.terrain.Tile;
import java.util.Arrays;

/** The indexed A* of gdx-ai with the octile distance, on a graph with every connection prebuilt. */
final class GdxPathFinder implements GamePathFinder {
  private static final float DIAGONAL_METERS = (float) Math.sqrt(2);

  /** It adds up floats, so it may take a path that is longer by a hair. */
  private static final double FLOAT_TOLERANCE = 1e-5;

  private record Node(int index, int row, int column, Array<Connection<Node>> connections) {}

  private record Link(Node from, Node to, float meters) implements Connection<Node> {
    @Override
    public float getCost() {
      return meters;
    }

    @Override
    public Node getFromNode() {
      return from;
    }

    @Override
    public Node getToNode() {
      return to;
    }
  }

  private record NodeGraph(int nodeCount) implements IndexedGraph<Node> {
    @Override
    public Array<Connection<Node>> getConnections(Node node) {
      return node.connections;
    }

    @Override
    public int getIndex(Node node) {
      return node.index;
    }

    @Override
    public int getNodeCount() {
      return nodeCount;
    }
  }

  private final GraphPath<Connection<Node>> path = new DefaultGraphPath<>();
  private final GameMap map;
  private final Node[] nodes;
  private final IndexedAStarPathFinder<Node> finder;

  GdxPathFinder(GameMap map) {
    this.map = map;
    nodes = new Node[map.tiles()];
    Arrays.setAll(
        nodes, tile -> new Node(tile, tile / map.columns(), tile % map.columns(), new Array<>(8)));
    for (Node node : nodes) {
      if (map.isFloor(node.index)) {
        map.forEachNeighbor(
            node.index,
            (next, diagonal) ->
                node.connections.add(new Link(node, nodes[next], diagonal ? DIAGONAL_METERS : 1)));
      }
    }
    finder = new IndexedAStarPathFinder<>(new NodeGraph(nodes.length));
  }

  @Override
  public double lengthMeters(Tile from, Tile to) {
    path.clear();
    if (!finder.searchConnectionPath(
        nodes[map.index(from)], nodes[map.index(to)], GdxPathFinder::octileMeters, path)) {
      throw new IllegalArgumentException("no way from " + from + " to " + to);
    }
    double meters = 0;
    for (int i = 0; i < path.getCount(); i++) {
      meters += path.get(i).getCost();
    }
    return meters;
  }

  @Override
  public double relativeTolerance() {
    return FLOAT_TOLERANCE;
  }

  private static float octileMeters(Node from, Node to) {
    int down = Math.abs(from.row - to.row);
    int across = Math.abs(from.column - to.column);
    return Math.max(down, across) + (DIAGONAL_METERS - 1) * Math.min(down, across);
  }
}
