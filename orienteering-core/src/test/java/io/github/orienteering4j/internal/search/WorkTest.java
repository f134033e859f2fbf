package io.github.orienteering4j.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import io.github.orienteering4j.cost.CostModel;
import io.github.orienteering4j.internal.Terrains;
import io.github.orienteering4j.internal.grid.Grid;
import io.github.orienteering4j.internal.grid.MemoryBudget;
import io.github.orienteering4j.terrain.TerrainMap;
import io.github.orienteering4j.terrain.Tile;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Guards each of the search's savings by the work it does, which no clock can disturb. */
class WorkTest {
  private static final int SIDE = 320;
  private static final TerrainMap HILLS = Terrains.hills(1, SIDE, SIDE, 0);
  private static final TerrainMap OPEN = Terrains.level(1, SIDE, SIDE, 0);
  private static final TerrainMap WALLED =
      TerrainMap.of(
          SIDE,
          SIDE,
          (r, c) -> c == 100 && Math.abs(r - 100) < 5 ? TerrainMap.IMPASSABLE : 1,
          (r, c) -> 0);

  @ParameterizedTest
  @ValueSource(ints = {4, 8, 16})
  void theBoundLeavesExactWorkOnlyAlongTheRoute(int moves) {
    SearchIndex index = new SearchIndex(HILLS, CostModel.tobler(), moves);
    Work work = new Work();
    FoundPath path = index.findPath(new Tile(20, 30), new Tile(290, 280), true, work);
    assertThat(work.exactVisits).isZero();
    assertThat(work.nodeVisits).isBetween(path.tiles().size() - 1L, 3L * path.tiles().size());
    assertThat(work.boundVisits).isBetween(1L, 4L * SIDE * SIDE / Grid.CELLS);
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 8, 16})
  void theDistanceSteersTheFirstSweepTowardTheSource(int moves) {
    SearchIndex index = new SearchIndex(WALLED, CostModel.tobler(), moves);
    Work work = new Work();
    index.findPath(new Tile(100, 10), new Tile(100, 160), true, work);
    assertThat(work.boundVisits).isBetween(1L, 60L);
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 8})
  void landmarksCutTheSweepsOfAKeptIndex(int moves) {
    SearchIndex index = new SearchIndex(HILLS, CostModel.tobler(), moves);
    SearchIndex forgetful = new SearchIndex(HILLS, CostModel.tobler(), moves, new MemoryBudget(0));
    runLegs(index, HILLS, 1, 80, SIDE);
    long with = runLegs(index, HILLS, 2, 15, SIDE).boundVisits;
    long without = runLegs(forgetful, HILLS, 2, 15, SIDE).boundVisits;
    assertThat(with).isPositive().isLessThan(without * 3 / 4);
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 8, 16})
  void openGroundIsCrossedWithoutASweep(int moves) {
    SearchIndex index = new SearchIndex(OPEN, CostModel.tobler(), moves);
    Work work = new Work();
    index.findPath(new Tile(10, 10), new Tile(20, 65), true, work);
    assertThat(work.boundVisits + work.exactVisits).isZero();
    assertThat(work.nodeVisits).isBetween(25L, 11L * 56);
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 8, 16})
  void aShortLegRoundAWallNeedsNoSweep(int moves) {
    SearchIndex index = new SearchIndex(WALLED, CostModel.tobler(), moves);
    Work work = new Work();
    index.findPath(new Tile(100, 90), new Tile(100, 110), true, work);
    assertThat(work.boundVisits + work.exactVisits).isZero();
    assertThat(work.nodeVisits).isBetween(20L, 600L);
  }

  @Test
  void aUsersModelEarnsTheShortCutsAndIsThenHardlyAskedAgain() {
    AtomicLong calls = new AtomicLong();
    CostModel model =
        step -> {
          calls.incrementAndGet();
          return step.lengthMeters();
        };
    SearchIndex index = new SearchIndex(OPEN, model, 8);
    assertThat(runLegs(index, OPEN, 1, 20, SIDE).boundVisits).isPositive();
    Work work = runLegs(index, OPEN, 2, 50, 40);
    assertThat(work.boundVisits + work.exactVisits).isZero();
    assertThat(calls.getAndSet(0))
        .as("once for the bound, once exactly")
        .isLessThan(2L * 8 * SIDE * SIDE);
    for (int round = 0; round < 60; round++) {
      calls.set(0);
      runLegs(index, OPEN, 2, 50, 40);
    }
    assertThat(calls).as("for 50 legs").hasValueLessThan(50);
  }

  @Test
  void aLegTooDearForTheFirstScaleHasABoundTheNextTime() {
    CostModel toll = step -> step.runnability() + (step.to().column() == 300 ? 2e6 : 0);
    SearchIndex index = new SearchIndex(HILLS, toll, 4);
    Tile from = new Tile(100, 230);
    Tile to = new Tile(100, 300);
    Work missed = new Work();
    FoundPath first = index.findPath(from, to, true, missed);
    assertThat(missed.exactVisits).isPositive();
    Work again = new Work();
    assertThat(index.findPath(from, to, true, again)).isEqualTo(first);
    assertThat(again.exactVisits).isLessThan(missed.exactVisits / 4);
  }

  @Test
  void sweepsBecomeRareWhereTheBoundIsOfNoUse() {
    SearchIndex index = new SearchIndex(HILLS, step -> step.to().column() == 9 ? 1e30 : 1, 4);
    int swept = 0;
    for (int leg = 0; leg < 34; leg++) {
      Work work = new Work();
      assertThat(index.findPath(new Tile(leg, 79), new Tile(leg, 9), true, work).cost())
          .isEqualTo(1e30);
      swept += work.boundVisits > 0 ? 1 : 0;
    }
    assertThat(swept).isEqualTo(4);
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 8, 16})
  void aTinyLegNeedsNoSweepThoughAFasterTileLiesElsewhere(int moves) {
    SearchIndex index =
        new SearchIndex(OPEN, CostModel.tobler(), moves)
            .withRunnability(Map.of(new Tile(0, 0), 0.7));
    Work work = runLegs(index, OPEN, 1, 100, 6);
    assertThat(work.boundVisits + work.exactVisits).isZero();
    assertThat(work.nodeVisits).isBetween(300L, 100L * 50);
  }

  @Test
  void aShortLegOnANewGraphAsksAUsersModelAboutLessThanOneDiscOfSteps() {
    AtomicLong calls = new AtomicLong();
    SearchIndex index = new SearchIndex(OPEN, counted(calls), 8);
    index.findPath(new Tile(150, 150), new Tile(150, 190), true);
    // Dijkstra's disc has 4,500 tiles, with four steps each to tiles that are not settled.
    assertThat(calls.get()).isBetween(40L, 4500L * 4 * 6 / 10);
  }

  @Test
  void theGroundOfChoicesIsSweptTwiceAndLabeledExactlyOnlyAlongTheBest() {
    SearchIndex index = new SearchIndex(HILLS, CostModel.tobler(), 16);
    LegFields fields = new LegFields(index, new Tile(150, 100), new Tile(170, 220), 1.2);
    Work work = fields.work();

    assertThat(fields.blocks().size()).isBetween(16, SIDE * SIDE / Grid.CELLS / 4);
    assertThat(work.boundVisits).isLessThan(8L * fields.blocks().size());
    assertThat(work.exactVisits).isZero();
    assertThat(work.nodeVisits).isLessThan(3L * fields.best().tiles().size());
  }

  @Test
  void aChangeCostsAUsersModelOnlyTheStepsThatItTouches() {
    AtomicLong calls = new AtomicLong();
    SearchIndex index = new SearchIndex(HILLS, counted(calls), 8);
    index.prepare();
    calls.set(0);
    FoundPath path =
        index
            .withRunnability(Map.of(new Tile(160, 160), 50.0))
            .findPath(new Tile(90, 100), new Tile(160, 160), true);
    assertThat(calls.get()).isLessThan(8L * Grid.CELLS).isGreaterThan(path.tiles().size());
  }

  @Test
  void aChangeAndAShortLegAllocateNoMoreOnALargeMapThanOnASmallOne() {
    long small = bytesPerChangeAndLeg(512);
    assertThat(small).isBetween(1L, 80_000L);
    assertThat(bytesPerChangeAndLeg(4096)).isLessThan(small + 8_000);
  }

  private static long bytesPerChangeAndLeg(int side) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    SearchIndex index = new SearchIndex(Terrains.level(1, side, side, 0), CostModel.tobler(), 8);
    long least = Long.MAX_VALUE;
    for (int round = 0; round < 20; round++) {
      long before = threads.getCurrentThreadAllocatedBytes();
      index = index.withRunnability(Map.of(new Tile(200, 200), 2.0 + round));
      index.findPath(new Tile(180, 190), new Tile(200, 200), true);
      least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
    }
    return least;
  }

  @Test
  void teleportersLeaveTheSweepSteered() {

    SplittableRandom random = new SplittableRandom(3);
    List<Tile> ends = Stream.generate(() -> Terrains.passableTile(OPEN, random)).limit(60).toList();

    SearchIndex open =
        new SearchIndex(WALLED, CostModel.tobler(), 4, new MemoryBudget(0))
            .withLinks(ends.subList(0, 30), ends.subList(30, 60), new double[30]);
    assertThat(runLegs(open, WALLED, 1, 20, SIDE).boundVisits)
        .isBetween(1L, 20L * SIDE * SIDE / Grid.CELLS / 6);
  }

  @Test
  void turnsAreSearchedOnlyNearTheRoute() {
    SearchIndex index = new SearchIndex(HILLS, CostModel.tobler(), 16);
    TurnCosts turns = new TurnCosts(HILLS, 16, degrees -> degrees * degrees / 9000);
    Work work = new Work();
    index.findWithTurns(new Tile(20, 30), new Tile(290, 280), turns, work);
    assertThat(work.nodeVisits).isBetween(200L, 16L * SIDE * SIDE / 10);
  }

  @Test
  void pricingAPathAllocatesNextToNothing() {
    SearchIndex index = new SearchIndex(HILLS, CostModel.tobler(), 8);
    List<Tile> path = List.of(new Tile(0, 0), new Tile(1, 1), new Tile(1, 2));
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    index.price(path);
    long before = threads.getCurrentThreadAllocatedBytes();
    index.price(path);
    assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(500);
  }

  private static CostModel counted(AtomicLong calls) {
    return step -> {
      calls.incrementAndGet();
      return step.runnability() * step.lengthMeters();
    };
  }

  /** Returns the work of these legs alone. */
  private static Work runLegs(SearchIndex index, TerrainMap map, long seed, int legs, int span) {
    SplittableRandom random = new SplittableRandom(seed);
    Work work = new Work();
    for (int leg = 0; leg < legs; leg++) {
      Tile from = Terrains.passableTile(map, random);
      index.findPath(from, Terrains.passableTileNear(map, from, span, random), true, work);
    }
    return work;
  }
}
