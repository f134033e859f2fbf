package io.github.orienteering4j.bench;

import io.github.orienteering4j.route.Leg;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * The best route and the route choices of a 1.5 km leg on a forest map of 2,000 x 2,000 tiles with
 * sixteen neighbors. Each graph is new, so pricing its steps counts.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 5)
@Measurement(iterations = 5, time = 1)
@SuppressWarnings("NullAway.Init")
public class ChoiceBenchmark {
  private static final int SIDE = 2000;

  private ForestLeg leg;

  @Setup
  public void load() {
    leg = ForestLeg.generate(SIDE);
  }

  @Benchmark
  public Leg best() {
    return leg.best();
  }

  @Benchmark
  public List<Leg> choices() {
    return leg.checkedChoices();
  }
}
