package io.github.orienteering4j.route;

import io.github.orienteering4j.internal.choice.ChoiceSearch;
import io.github.orienteering4j.internal.search.FoundPath;
import io.github.orienteering4j.terrain.Tile;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/** Straightens a leg's choices, and only then ranks them. */
final class AnyAngleChoices {
  private static final int SAMPLES = 200;

  /** The best route of lines is a variant of a choice if on average it is no farther from it. */
  private static final double VARIANT_SHARE = 0.05;

  private final TerrainGraph graph;

  AnyAngleChoices(TerrainGraph graph) {
    this.graph = graph;
  }

  /** Takes the choices on the grid, and the best route of lines that was found on any ground. */
  List<Leg> rank(List<Leg> onGrid, Leg best, int maxChoices, double maxExtraShare) {
    List<Leg> ways = new ArrayList<>(onGrid.stream().map(this::straightened).toList());
    Leg nearest =
        Collections.min(
            ways, Comparator.comparingDouble(way -> gapsMeters(way, best).getAverage()));
    if (gapsMeters(nearest, best).getAverage() > VARIANT_SHARE * best.lengthMeters()) {
      ways.add(0, best);
    } else if (best.cost() <= nearest.cost()) {
      ways.remove(nearest);
      ways.add(0, best);
    }
    ways.sort(Comparator.comparingDouble(Leg::cost));
    List<Leg> choices = new ArrayList<>(ways.subList(0, 1));
    // Ways that were apart only by how the grid broke their ties have now become one.
    double linkMeters =
        best.links().stream().mapToDouble(link -> link.lengthMeters(graph.map())).sum();
    double apartMeters = ChoiceSearch.apartMeters(graph.map(), best.lengthMeters() - linkMeters);
    for (Leg way : ways.subList(1, ways.size())) {
      if (choices.size() < maxChoices
          && way.cost() <= ways.get(0).cost() * (1 + maxExtraShare)
          && choices.stream().allMatch(other -> farthestMeters(way, other) >= apartMeters)) {
        choices.add(way);
      }
    }
    return List.copyOf(choices);
  }

  private Leg straightened(Leg leg) {
    return graph.leg(graph.index().straightenInPlace(new FoundPath(leg.cost(), leg.tiles())), true);
  }

  private double farthestMeters(Leg a, Leg b) {
    return Math.max(gapsMeters(a, b).getMax(), gapsMeters(b, a).getMax());
  }

  /** How far the parts of one route are from another. */
  private DoubleSummaryStatistics gapsMeters(Leg leg, Leg other) {
    List<Tile> others = sample(other);
    return sample(leg).stream()
        .mapToDouble(
            tile ->
                others.stream()
                    .mapToDouble(to -> Segments.lengthMeters(graph.map(), tile, to))
                    .min()
                    .orElseThrow())
        .summaryStatistics();
  }

  private static List<Tile> sample(Leg leg) {
    List<Tile> tiles = leg.tilesCrossed();
    int stride = tiles.size() / SAMPLES + 1;
    return IntStream.iterate(0, i -> i < tiles.size(), i -> i + stride)
        .mapToObj(tiles::get)
        .toList();
  }
}
