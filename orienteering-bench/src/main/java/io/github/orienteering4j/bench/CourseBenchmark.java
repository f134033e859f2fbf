package io.github.orienteering4j.bench;

import io.github.orienteering4j.cost.CostModel;
import io.github.orienteering4j.route.AStarPlanner;
import io.github.orienteering4j.route.Connectivity;
import io.github.orienteering4j.route.DijkstraPlanner;
import io.github.orienteering4j.route.TerrainGraph;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.TimeUnit;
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

/** A whole course on one thread. Each planner is new, so building its tables counts. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 5)
@Measurement(iterations = 5, time = 1)
@SuppressWarnings("NullAway.Init")
public class CourseBenchmark {
  /** A kind of terrain, or the path of a problem file. */
  @Param({"forest", "forest-far", "forest-race", "alpine", "noise", "flat", "maze", "rough"})
  String problem;

  @Param("FOUR")
  Connectivity connectivity;

  /**
   * The built-in tobler, lambda for the same formula as a user writes it, or kay, max-slope or
   * pace. The textbook always uses Tobler's function.
   */
  @Param("tobler")
  String model;

  private Workload work;
  private CostModel costModel;
  private Textbook textbook;
  private double toblerTotal;
  private double expected;

  @Setup
  public void load() throws IOException {
    work = Workload.named(problem);
    costModel = Workload.costModel(model);
    textbook = new Textbook(work.map(), connectivity.neighbors());
    toblerTotal = textbook.total(work.course());
    expected =
        List.of("tobler", "lambda").contains(model)
            ? toblerTotal
            : new DijkstraPlanner(graph()).plan(work.course()).cost();
  }

  private TerrainGraph graph() {
    return TerrainGraph.of(work.map(), costModel, connectivity);
  }

  @Benchmark
  public double astar() {
    return Workload.checked(new AStarPlanner(graph()).plan(work.course()).cost(), expected);
  }

  @Benchmark
  public double dijkstra() {
    return Workload.checked(new DijkstraPlanner(graph()).plan(work.course()).cost(), expected);
  }

  @Benchmark
  public double textbook() {
    return Workload.checked(textbook.total(work.course()), toblerTotal);
  }
}
