package io.github.orienteering4j.cost;

import io.github.orienteering4j.internal.model.ModelFacts;
import io.github.orienteering4j.internal.model.SlopeFloor;
import org.jspecify.annotations.Nullable;

/** Another model, with steep steps forbidden. */
record SlopeLimit(CostModel model, double limit) implements CostModel, ModelFacts {
  SlopeLimit {
    if (!(limit >= 0)) {
      throw new IllegalArgumentException("the slope limit must be 0 or more, but is " + limit);
    }
  }

  @Override
  public double cost(Step step) {
    return Math.abs(step.slope()) > limit ? Double.POSITIVE_INFINITY : model.cost(step);
  }

  @Override
  public double cost(double runnability, double lengthMeters, double slope) {
    return Math.abs(slope) > limit
        ? Double.POSITIVE_INFINITY
        : ((ModelFacts) model).cost(runnability, lengthMeters, slope);
  }

  @Override
  public @Nullable SlopeFloor slopeFloor() {
    return model instanceof ModelFacts facts ? facts.slopeFloor() : null;
  }

  @Override
  public boolean ignoresPlace() {
    return model instanceof ModelFacts facts && facts.ignoresPlace();
  }

  @Override
  public double maxSlope() {
    return model instanceof ModelFacts facts ? Math.min(limit, facts.maxSlope()) : limit;
  }

  @Override
  public double leastCostPerTenMeters(boolean level) {
    return model instanceof ModelFacts facts ? facts.leastCostPerTenMeters(level) : 0;
  }

  @Override
  public String toString() {
    return model + " up to slope " + limit;
  }
}
