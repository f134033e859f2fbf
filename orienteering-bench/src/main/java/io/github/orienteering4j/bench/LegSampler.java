package io.github.orienteering4j.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** Draws seeded legs of evenly spread lengths in the largest connected part of a game map. */
final class LegSampler {
  /** Wider than a step, so that no flood passes over it. */
  private static final double BAND_METERS = 1.5;

  /** The very longest legs would all have the same ends. */
  private static final double LONGEST_SHARE = 0.95;

  private static final double OUTSKIRTS_SHARE = 0.9;
  private static final int ATTEMPTS = 4;

  private final SplittableRandom random = new SplittableRandom(19);
  private final GameMap map;
  private final int remoteTile;
  private final Flood wholePart;

  LegSampler(GameMap map) {
    this.map = map;
    remoteTile = largestPart(map).farthest().tile();
    wholePart = Flood.from(map, remoteTile, Double.POSITIVE_INFINITY);
  }

  /** Shortest first. */
  List<GameLeg> draw(LegLengths lengths, int count) {
    double maxMeters = Math.min(lengths.maxMeters, LONGEST_SHARE * wholePart.farthest().meters());
    double spanMeters = maxMeters - BAND_METERS - lengths.minMeters;
    if (spanMeters < 0) {
      throw new IllegalArgumentException("the map is too small for these legs");
    }
    List<GameLeg> legs = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      legs.add(legOfAtLeast(lengths.minMeters + spanMeters * i / count));
    }
    return legs;
  }

  private GameLeg legOfAtLeast(double meters) {
    int source = anyOf(wholePart.reached()).tile();
    for (int attempt = 1; ; attempt++) {
      Flood flood = Flood.from(map, source, meters + BAND_METERS);
      List<Flood.Reached> band = flood.beyond(meters);
      if (!band.isEmpty()) {
        Flood.Reached target = anyOf(band);
        return new GameLeg(map.tile(source), map.tile(target.tile()), target.meters());
      }
      // Too central for so long a leg. From the remote tile there is one of every length.
      List<Flood.Reached> outskirts = flood.beyond(OUTSKIRTS_SHARE * flood.farthest().meters());
      source = attempt < ATTEMPTS ? anyOf(outskirts).tile() : remoteTile;
    }
  }

  private Flood.Reached anyOf(List<Flood.Reached> tiles) {
    return tiles.get(random.nextInt(tiles.size()));
  }

  private static Flood largestPart(GameMap map) {
    boolean[] seen = new boolean[map.tiles()];
    Flood largest = new Flood(List.of());
    for (int tile = 0; tile < seen.length; tile++) {
      if (map.isFloor(tile) && !seen[tile]) {
        Flood part = Flood.from(map, tile, Double.POSITIVE_INFINITY);
        part.reached().forEach(reached -> seen[reached.tile()] = true);
        if (part.reached().size() > largest.reached().size()) {
          largest = part;
        }
      }
    }
    return largest;
  }
}
