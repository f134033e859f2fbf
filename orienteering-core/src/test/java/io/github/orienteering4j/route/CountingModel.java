package io.github.orienteering4j.route;

import io.github.orienteering4j.cost.CostModel;
import io.github.orienteering4j.cost.Step;
import java.util.concurrent.atomic.AtomicLong;

/** Length as the cost, with a count of the calls. */
final class CountingModel implements CostModel {
  private final AtomicLong calls = new AtomicLong();

  @Override
  public double cost(Step step) {
    calls.incrementAndGet();
    return step.runnability() * step.lengthMeters();
  }

  /** The calls since this was last asked. */
  long takeCalls() {
    return calls.getAndSet(0);
  }
}
