package io.github.orienteering4j.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** A game map and the legs to time on it. */
record GameWorkload(GameMap map, List<GameLeg> legs) {
  private static final int SIDE = 512;
  private static final int LEGS = 300;

  /** Scenario files give two decimals or six digits, at worst. */
  private static final double SCENARIO_TOLERANCE_METERS = 0.06;

  /** A Moving AI map with its scenario beside it, or else a kind of map at 512 x 512. */
  static GameWorkload named(String name, LegLengths lengths) throws IOException {
    return Files.isRegularFile(Path.of(name))
        ? read(name, lengths)
        : generate(name, SIDE, lengths, LEGS);
  }

  /** The map of that name alone. */
  static GameMap mapNamed(String name) throws IOException {
    Path file = Path.of(name);
    return Files.isRegularFile(file) ? MovingAiFiles.readMap(file) : GameMaps.generate(name, SIDE);
  }

  static GameWorkload generate(String kind, int side, LegLengths lengths, int legCount) {
    GameMap map = GameMaps.generate(kind, side);
    return shuffled(map, new LegSampler(map).draw(lengths, legCount));
  }

  private static GameWorkload read(String mapFile, LegLengths lengths) throws IOException {
    GameMap map = MovingAiFiles.readMap(Path.of(mapFile));
    List<GameLeg> listed =
        MovingAiFiles.readScenario(Path.of(mapFile + ".scen")).stream()
            .filter(lengths::includes)
            .sorted(Comparator.comparingDouble(GameLeg::lengthMeters))
            .toList();
    if (listed.isEmpty()) {
      throw new IOException(mapFile + ".scen has no legs of these lengths");
    }
    OctileAStar search = new OctileAStar(map);
    int count = Math.min(LEGS, listed.size());
    return shuffled(
        map,
        IntStream.range(0, count)
            .mapToObj(i -> unrounded(listed.get(i * listed.size() / count), search))
            .toList());
  }

  /** The file's length is too coarse to check totals with, but it vouches for the full one. */
  private static GameLeg unrounded(GameLeg leg, OctileAStar search) {
    double meters = search.lengthMeters(leg.from(), leg.to());
    if (Math.abs(meters - leg.lengthMeters()) > SCENARIO_TOLERANCE_METERS) {
      throw new IllegalStateException("found " + meters + " m for " + leg);
    }
    return new GameLeg(leg.from(), leg.to(), meters);
  }

  /** A game does not ask for its legs in order of length. */
  private static GameWorkload shuffled(GameMap map, List<GameLeg> legs) {
    List<GameLeg> order = new ArrayList<>(legs);
    Collections.shuffle(order, new Random(20));
    return new GameWorkload(map, List.copyOf(order));
  }

  /** Runs every leg, and fails the benchmark if the total is not the optimal one. */
  double checkedTotalMeters(GamePathFinder finder) {
    double totalMeters = 0;
    double optimalMeters = 0;
    for (GameLeg leg : legs) {
      totalMeters += finder.lengthMeters(leg.from(), leg.to());
      optimalMeters += leg.lengthMeters();
    }
    return Workload.checked(totalMeters, optimalMeters, finder.relativeTolerance());
  }
}
