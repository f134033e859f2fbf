package io.github.orienteering4j.internal.search;

import java.util.Arrays;

/** Nodes with their costs, first in and first out. */
final class NodeQueue {
  private int[] nodes = new int[256];
  private double[] costs = new double[256];
  private int head;
  private int tail;

  int size() {
    return tail - head;
  }

  void add(int node, double cost) {
    if (tail == nodes.length) {
      makeRoom();
    }
    nodes[tail] = node;
    costs[tail++] = cost;
  }

  double firstCost() {
    return costs[head];
  }

  int removeFirst() {
    return nodes[head++];
  }

  void clear() {
    head = 0;
    tail = 0;
  }

  private void makeRoom() {
    int size = size();
    if (size > nodes.length / 2) {
      nodes = Arrays.copyOf(nodes, 2 * nodes.length);
      costs = Arrays.copyOf(costs, nodes.length);
    }
    System.arraycopy(nodes, head, nodes, 0, size);
    System.arraycopy(costs, head, costs, 0, size);
    head = 0;
    tail = size;
  }
}
