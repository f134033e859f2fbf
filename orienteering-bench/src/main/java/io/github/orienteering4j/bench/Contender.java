package io.github.orienteering4j.bench;

/** What the comparison times, in the order shown. */
enum Contender {
  ASTAR("AStarPlanner", "#a626a4"),
  DIJKSTRA("DijkstraPlanner", "#d9a0d8"),
  TEXTBOOK("textbook", "#555555"),
  GRAPHHOPPER("GraphHopper", "#4c8bb8"),
  JGRAPHT("JGraphT", "#e0a040");

  final String label;
  final String color;

  Contender(String label, String color) {
    this.label = label;
    this.color = color;
  }
}
