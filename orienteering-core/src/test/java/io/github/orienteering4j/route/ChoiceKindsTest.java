package io.github.orienteering4j.route;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.orienteering4j.cost.CostModel;
import io.github.orienteering4j.terrain.TerrainMap;
import io.github.orienteering4j.terrain.Tile;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each kind of choice, on a leg of 100 tiles along row 60. */
class ChoiceKindsTest {
  private static final double WALL = TerrainMap.IMPASSABLE;
  private static final Tile WEST = new Tile(60, 10);
  private static final Tile EAST = new Tile(60, 110);

  /** A built-in model and a user's are priced by different means. */
  static Stream<Arguments> rules() {
    return Stream.of(Connectivity.values())
        .flatMap(
            connectivity ->
                Stream.of(CostModel.tobler(), Drawn.LEVEL)
                    .map(model -> Arguments.of(connectivity, model)));
  }

  private static TerrainMap level(TerrainMap.Layer runnability) {
    return TerrainMap.of(121, 121, runnability, (r, c) -> 0);
  }

  private static List<Integer> rowsAt(int column, List<Leg> choices) {
    return choices.stream()
        .map(leg -> leg.tilesCrossed().stream().filter(t -> t.column() == column).findFirst())
        .map(tile -> tile.orElseThrow().row())
        .toList();
  }

  /**
   * A track of 148 tiles from end to end, with four bends. It goes out to the north and then to the
   * south, so that it is not the cheapest route through any one tile.
   */
  private static boolean isOnTrack(int r, int c) {
    return (c == 10 && r >= 48 && r <= 60)
        || (r == 48 && c >= 10 && c <= 60)
        || (c == 60 && r >= 48 && r <= 72)
        || (r == 72 && c >= 60 && c <= 110)
        || (c == 110 && r >= 60 && r <= 72);
  }

  @ParameterizedTest
  @MethodSource("rules")
  void aTrackWithSeveralBendsIsFollowed(Connectivity connectivity, CostModel model) {
    // The track costs 148 x 0.8 = 118 against 100, less what it saves at the corners.
    TerrainMap map = level((r, c) -> isOnTrack(r, c) ? 0.8 : 1);
    List<Leg> choices =
        RouteChoices.between(TerrainGraph.of(map, model, connectivity), WEST, EAST, 2, 0.2);
    assertThat(choices).hasSize(2);
    assertThat(rowsAt(35, choices).get(1)).isEqualTo(48);
    assertThat(rowsAt(85, choices).get(1)).isEqualTo(72);
  }

  @Test
  void aTrackMeansNothingToAModelThatIgnoresRunnability() {
    TerrainMap map = level((r, c) -> isOnTrack(r, c) ? 0.8 : 1);
    TerrainGraph graph = TerrainGraph.of(map, step -> step.lengthMeters(), Connectivity.SIXTEEN);
    assertThat(RouteChoices.between(graph, WEST, EAST, 9, 0.6)).hasSize(1);
  }

  @ParameterizedTest
  @MethodSource("rules")
  void whereTheTrackIsBestTheStraightWayIsOffered(Connectivity connectivity, CostModel model) {
    // The track costs 148 x 0.6 = 89.
    TerrainMap map = level((r, c) -> isOnTrack(r, c) ? 0.6 : 1);
    List<Leg> choices = RouteChoices.between(TerrainGraph.of(map, model, connectivity), WEST, EAST);
    assertThat(rowsAt(35, choices)).startsWith(48).endsWith(60);
    assertThat(rowsAt(85, choices)).startsWith(72).endsWith(60);
  }

  @ParameterizedTest
  @MethodSource("rules")
  void aMarshGivesLeftRightAndThrough(Connectivity connectivity, CostModel model) {
    // Through costs 100 + 49 x 1.2 = 159. Round costs at most 148 or 152, with four neighbors.
    TerrainMap map = level((r, c) -> Math.hypot(r - 61, c - 60) < 25 ? 2.2 : 1);
    TerrainGraph graph = TerrainGraph.of(map, model, connectivity);
    List<Integer> rows = rowsAt(60, RouteChoices.between(graph, WEST, EAST, 9, 0.6));
    assertThat(rows).hasSize(3).startsWith(36, 86);
    assertThat(rows.get(2)).isCloseTo(60, within(3));
  }

  @Test
  void aRoundHillGivesLeftRightAndOverOnTilesThatAreNotSquare() {
    TerrainMap map =
        TerrainMap.of(
                121,
                121,
                (r, c) -> 1,
                (r, c) -> Math.max(0, 50 - 0.2 * Math.hypot(7 * (r - 60), 10 * (c - 60))))
            .withTileSize(10, 7);
    TerrainGraph graph = TerrainGraph.of(map, CostModel.kay(), Connectivity.SIXTEEN);
    List<Leg> choices = RouteChoices.between(graph, WEST, EAST, 9, 0.4);
    assertThat(choices).hasSize(3);
    assertThat(rowsAt(60, choices).subList(0, 2)).anyMatch(r -> r < 40).anyMatch(r -> r > 80);
    assertThat(choices.get(2).climbMeters()).isGreaterThan(35);
  }

  @ParameterizedTest
  @MethodSource("rules")
  void aThicketByTheWayMakesNoNearCopy(Connectivity connectivity, CostModel model) {
    // Passing the thicket on its other side is cheaper than passing the lake on its other side.
    TerrainMap map =
        level(
            (r, c) ->
                Math.hypot(r - 66, c - 75) < 20
                    ? WALL
                    : r >= 52 && r <= 61 && c >= 24 && c <= 26 ? 2.2 : 1);
    TerrainGraph graph = TerrainGraph.of(map, model, connectivity);
    assertThat(rowsAt(75, RouteChoices.between(graph, WEST, EAST, 9, 0.4))).containsExactly(46, 86);
  }

  @ParameterizedTest
  @MethodSource("rules")
  void theOtherSideOfALakeComesBeforeACheaperVariant(Connectivity connectivity, CostModel model) {
    TerrainMap map =
        level(
            (r, c) -> Math.hypot(r - 66, c - 80) < 20 || Math.hypot(r - 57, c - 25) < 6 ? WALL : 1);
    TerrainGraph graph = TerrainGraph.of(map, model, connectivity);
    assertThat(rowsAt(80, RouteChoices.between(graph, WEST, EAST, 2, 0.4))).containsExactly(46, 86);
  }

  /** The best leaves the line by 11 tiles, but by more than 7 for under 30% of its length. */
  @Test
  void theStraightWayIsOfferedBesideATrackThatCrossesItAtASlant() {
    TerrainMap map = level((r, c) -> Math.abs(r - 60 - (c - 75) * 0.27) < 0.9 ? 0.8 : 1);
    TerrainGraph graph = TerrainGraph.of(map, CostModel.tobler(), Connectivity.SIXTEEN);

    List<Integer> swings =
        RouteChoices.between(graph, WEST, EAST).stream()
            .map(leg -> leg.tiles().stream().mapToInt(t -> Math.abs(t.row() - 60)).max().orElse(0))
            .toList();

    assertThat(swings).hasSize(2);
    assertThat(swings.get(0)).isGreaterThan(7);
    assertThat(swings.get(1)).isLessThan(5);
  }

  @Test
  void waysThatStraighteningBringsTogetherAreOne() {
    SplittableRandom random = new SplittableRandom(11);
    int pairs = 0;
    for (int i = 0; i < 60; i++) {
      long salt = random.nextLong();
      TerrainMap map =
          level(
              (r, c) ->
                  Math.abs(c - 60) < 40
                          && new SplittableRandom(salt + r / 3 * 99 + c / 3).nextInt(60) == 0
                      ? WALL
                      : 1);
      TerrainGraph graph = TerrainGraph.of(map, CostModel.tobler(), Connectivity.SIXTEEN);
      List<Leg> choices =
          new AnyAnglePlanner(graph).choices(new Tile(45, 10), new Tile(70, 110), 2, 0.2);
      if (choices.size() == 2) {
        pairs++;
        Leg a = choices.get(0);
        Leg b = choices.get(1);
        assertThat(Math.max(farthestTiles(a, b), farthestTiles(b, a))).isGreaterThan(7);
      }
    }
    assertThat(pairs).isPositive();
  }

  private static double farthestTiles(Leg leg, Leg other) {
    List<Tile> others = other.tilesCrossed();
    return leg.tilesCrossed().stream()
        .mapToDouble(
            a ->
                others.stream()
                    .mapToDouble(b -> Math.hypot(a.row() - b.row(), a.column() - b.column()))
                    .min()
                    .orElseThrow())
        .max()
        .orElseThrow();
  }

  @Test
  void aSmallMarshIsAChoiceIfThereIsNoOther() {
    // Through loses 5% and round 2.4%, so the marsh is an obstacle but no barrier.
    TerrainMap map = level((r, c) -> Math.hypot(r - 60, c - 60) < 5 ? 1.55 : 1);
    TerrainGraph graph = TerrainGraph.of(map, CostModel.tobler(), Connectivity.SIXTEEN);
    assertThat(rowsAt(60, RouteChoices.between(graph, WEST, EAST)))
        .hasSize(2)
        .anyMatch(r -> r < 60)
        .anyMatch(r -> r > 60);
  }

  @Test
  void anInterruptStopsTheLastSearchToo() {
    TerrainMap map = level((r, c) -> isOnTrack(r, c) ? 0.8 : 1);
    AtomicInteger calls = new AtomicInteger();
    AtomicInteger interruptAt = new AtomicInteger(-1);
    CostModel model =
        step -> {
          if (calls.incrementAndGet() == interruptAt.get()) {
            Thread.currentThread().interrupt();
          }
          return Drawn.LEVEL.cost(step);
        };
    RouteChoices.between(TerrainGraph.of(map, model, Connectivity.EIGHT), WEST, EAST);
    interruptAt.set(calls.getAndSet(0) * 9 / 10);
    try {
      assertThatThrownBy(
              () ->
                  RouteChoices.between(TerrainGraph.of(map, model, Connectivity.EIGHT), WEST, EAST))
          .isInstanceOf(CancellationException.class);
    } finally {
      Thread.interrupted();
    }
  }
}
