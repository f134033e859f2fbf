package io.github.orienteering4j.bench;

import java.io.IOException;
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

/**
 * A set of legs on a game map: eight neighbors, no cut corners, and length as the cost. Each
 * contender is built beforehand and kept. The score is for all the legs together.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 5)
@Measurement(iterations = 5, time = 1)
@SuppressWarnings("NullAway.Init")
public class GameBenchmark {
  /** A kind of map, or the path of a Moving AI map with its {@code .map.scen} beside it. */
  @Param({"rooms", "scattered", "caves", "maze", "open"})
  String map;

  /** 300 legs, or all that a scenario has if fewer. Short ones are 10 to 50 tiles long. */
  @Param({"short", "all"})
  String legs;

  /** This library's two planners, a plain A*, a plain jump point search, or gdx-ai's A*. */
  @Param({"astar", "jumps", "octile", "plain-jumps", "gdx"})
  String contender;

  private GameWorkload work;
  private GamePathFinder finder;

  @Setup
  public void load() throws IOException {
    work = GameWorkload.named(map, LegLengths.named(legs));
    finder = GamePathFinder.build(contender, work.map());
    System.out.println(work.legs().size() + " legs");
  }

  @Benchmark
  public double search() {
    return work.checkedTotalMeters(finder);
  }
}
