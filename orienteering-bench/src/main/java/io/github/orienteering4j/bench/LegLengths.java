package io.github.orienteering4j.bench;

/** Which optimal lengths a set of legs is spread over. */
enum LegLengths {
  SHORT(10, 50),
  ALL(1, Double.POSITIVE_INFINITY);

  final double minMeters;
  final double maxMeters;

  LegLengths(double minMeters, double maxMeters) {
    this.minMeters = minMeters;
    this.maxMeters = maxMeters;
  }

  static LegLengths named(String name) {
    return switch (name) {
      case "short" -> SHORT;
      case "all" -> ALL;
      default -> throw new IllegalArgumentException("'" + name + "' is neither short nor all");
    };
  }

  boolean includes(GameLeg leg) {
    return leg.lengthMeters() >= minMeters && leg.lengthMeters() <= maxMeters;
  }
}
