package io.github.orienteering4j.bench;

import io.github.orienteering4j.cost.CostModel;
import io.github.orienteering4j.route.AStarPlanner;
import io.github.orienteering4j.route.Connectivity;
import io.github.orienteering4j.route.CostSurface;
import io.github.orienteering4j.route.DijkstraPlanner;
import io.github.orienteering4j.route.Leg;
import io.github.orienteering4j.route.LegQuery;
import io.github.orienteering4j.route.Link;
import io.github.orienteering4j.route.Outcome;
import io.github.orienteering4j.route.PendingSearch;
import io.github.orienteering4j.route.RoutePlanner;
import io.github.orienteering4j.route.TerrainGraph;
import io.github.orienteering4j.route.TurnPlanner;
import io.github.orienteering4j.terrain.Course;
import io.github.orienteering4j.terrain.TerrainMap;
import io.github.orienteering4j.terrain.Tile;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;

/** Links, turns, crowds and slices, each beside the plain work that it is measured against. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 5)
@Measurement(iterations = 5, time = 1)
@SuppressWarnings("NullAway.Init")
public class WorldBenchmark {
  private static final int LINKS = 100;
  private static final int UNITS = 500;
  private static final int PATCH_SIDE = 12;
  private static final Duration SLICE = Duration.ofNanos(100_000);

  /** A kind of terrain, or the path of a problem file. */
  @Param("forest")
  String problem;

  /** The slope limit of the trail. */
  @Param("0.15")
  double maxSlope;

  private TerrainMap map;
  private Course course;
  private final List<Link> links = new ArrayList<>();
  private final List<Tile> units = new ArrayList<>();
  private final List<Leg> trailLegs = new ArrayList<>();
  private TerrainGraph influenced;
  private CostSurface toGoal;
  private int frame;

  private double courseCost;
  private double linkedCost;

  @Setup
  public void load() throws IOException {
    Workload work = Workload.named(problem);
    map = work.map();
    course = work.course();
    SplittableRandom random = new SplittableRandom(1);
    Supplier<Tile> anywhere =
        () -> new Tile(random.nextInt(map.rows()), random.nextInt(map.columns()));
    AStarPlanner walker = new AStarPlanner(map);
    for (int i = 0; i < LINKS; i++) {
      // One in ten is a free teleporter. The others cost up to as much as the walk.
      Leg walk = walker.plan(anywhere.get(), anywhere.get());
      links.add(Link.of(walk.from(), walk.to(), i % 10 == 0 ? 0 : random.nextDouble(walk.cost())));
    }
    courseCost = new DijkstraPlanner(map).plan(course).cost();
    linkedCost = new DijkstraPlanner(plainGraph().withLinks(links)).plan(course).cost();

    AStarPlanner trail = new AStarPlanner(trailGraph());
    for (int i = 1; i < course.tiles().size() && trailLegs.size() < 5; i++) {
      trail
          .search(LegQuery.of(course.tiles().get(i - 1), course.tiles().get(i)))
          .leg()
          .ifPresent(trailLegs::add);
    }

    Stream.generate(anywhere).limit(UNITS).forEach(units::add);
    influenced = TerrainGraph.of(map, influenceIn(0), Connectivity.EIGHT);
    toGoal = CostSurface.to(influenced, course.start());
  }

  @Benchmark
  public double course() {
    return Workload.checked(new AStarPlanner(plainGraph()).plan(course).cost(), courseCost);
  }

  @Benchmark
  public double courseWithLinks() {
    return Workload.checked(
        new AStarPlanner(plainGraph().withLinks(links)).plan(course).cost(), linkedCost);
  }

  @Benchmark
  public double courseInSlices() {
    AStarPlanner planner = new AStarPlanner(plainGraph());
    double total = 0;
    for (int i = 1; i < course.tiles().size(); i++) {
      PendingSearch search =
          planner.begin(LegQuery.of(course.tiles().get(i - 1), course.tiles().get(i)));
      Outcome outcome;
      do {
        outcome = search.advance(SLICE);
      } while (outcome.status() == Outcome.Status.TIMED_OUT);
      total += outcome.leg().orElseThrow().cost();
    }
    return Workload.checked(total, courseCost);
  }

  @Benchmark
  public double trail() {
    return planTrail(new AStarPlanner(trailGraph()));
  }

  @Benchmark
  public double trailWithTurns() {
    return planTrail(new TurnPlanner(trailGraph(), degrees -> degrees * degrees / 900));
  }

  @Benchmark
  public void unitsByLegAt(Blackhole sink) {
    units.forEach(unit -> sink.consume(toGoal.legAt(unit)));
  }

  @Benchmark
  public void unitsByNextAt(Blackhole sink) {
    units.forEach(unit -> sink.consume(toGoal.nextAt(unit)));
  }

  @Benchmark
  public void frame(Blackhole sink) {
    toGoal = CostSurface.to(influenced, course.start());
    unitsByNextAt(sink);
  }

  @Benchmark
  public void frameWithMovingPatch(Blackhole sink) {
    List<Tile> changed = new ArrayList<>(patchIn(frame));
    changed.addAll(patchIn(++frame));
    influenced = influenced.withCostModel(influenceIn(frame), changed);
    frame(sink);
  }

  private TerrainGraph plainGraph() {
    return TerrainGraph.of(map, CostModel.tobler(), Connectivity.FOUR);
  }

  private TerrainGraph trailGraph() {
    return TerrainGraph.of(map, CostModel.tobler().withMaxSlope(maxSlope), Connectivity.SIXTEEN);
  }

  private double planTrail(RoutePlanner planner) {
    return trailLegs.stream().mapToDouble(leg -> planner.plan(leg.from(), leg.to()).cost()).sum();
  }

  /** The patch wanders down the map's diagonal. */
  private int patchCornerIn(int frameNumber) {
    return frameNumber % (Math.min(map.rows(), map.columns()) - PATCH_SIDE);
  }

  private List<Tile> patchIn(int frameNumber) {
    int corner = patchCornerIn(frameNumber);
    return IntStream.range(0, PATCH_SIDE * PATCH_SIDE)
        .mapToObj(i -> new Tile(corner + i / PATCH_SIDE, corner + i % PATCH_SIDE))
        .toList();
  }

  private CostModel influenceIn(int frameNumber) {
    int corner = patchCornerIn(frameNumber);
    TerrainMap.Layer threat =
        (row, column) ->
            Math.min(row, column) >= corner && Math.max(row, column) < corner + PATCH_SIDE ? 9 : 0;
    return step -> CostModel.tobler().cost(step) * (1 + step.meanOf(threat));
  }
}
