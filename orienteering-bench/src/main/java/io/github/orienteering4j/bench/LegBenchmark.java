package io.github.orienteering4j.bench;

import java.io.IOException;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleSupplier;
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

/** The {@linkplain LegWorkload everyday legs} of a game or a server. The score is for them all. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 5)
@Measurement(iterations = 5, time = 1)
@SuppressWarnings("NullAway.Init")
public class LegBenchmark {
  @Param({
    "hills-tiny",
    "hills-short",
    "hills-own-model-new-graph",
    "mixed-tiny",
    "mixed-short",
    "mixed-long",
    "mixed-change-each-leg"
  })
  String work;

  /** A kind of terrain, or the path of a problem file. */
  @Param("forest")
  String hills;

  /** A kind of game map, or the path of a Moving AI map. */
  @Param("scattered")
  String walls;

  /** This library's planner, or a plain A*. */
  @Param({"astar", "plain"})
  String contender;

  private DoubleSupplier legs;
  private double expected;

  @Setup
  public void load() throws IOException {
    LegWorkload workload =
        LegWorkload.named(work, Workload.named(hills).map(), GameWorkload.mapNamed(walls));
    expected = workload.contender("plain").getAsDouble();
    legs = workload.contender(contender);
  }

  @Benchmark
  public double search() {
    return Workload.checked(legs.getAsDouble(), expected);
  }
}
