package io.github.orienteering4j.internal.model;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.orienteering4j.cost.CostModel;
import io.github.orienteering4j.cost.Step;
import io.github.orienteering4j.terrain.Tile;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ModelFactsTest {
  private record Slope(
      double runnability, double lengthMeters, double riseMeters, Tile from, Tile to)
      implements Step {}

  static Stream<CostModel> builtIns() {
    return Stream.of(CostModel.tobler(), CostModel.langmuir(), CostModel.kay(), CostModel.minetti())
        .flatMap(model -> Stream.of(model, model.withMaxSlope(0.5)));
  }

  @ParameterizedTest
  @MethodSource("builtIns")
  void noSlopeCostsLessThanTheModelVouchesAndSomeSlopeNearlyDoes(CostModel model) {
    double least = Double.POSITIVE_INFINITY;
    for (int i = -200_000; i <= 200_000; i++) {
      least = Math.min(least, cost(model, 1, 10, i / 100_000.0));
    }
    for (double slope = 1e-300; slope < 1e300; slope *= 1.5) {
      least = Math.min(least, Math.min(cost(model, 1, 10, slope), cost(model, 1, 10, -slope)));
    }
    assertThat(((ModelFacts) model).leastCostPerTenMeters(false)).isBetween(0.9 * least, least);
  }

  @ParameterizedTest
  @MethodSource("builtIns")
  void levelGroundCostsWhatTheModelVouches(CostModel model) {
    assertThat(((ModelFacts) model).leastCostPerTenMeters(true)).isEqualTo(cost(model, 1, 10, 0));
  }

  @ParameterizedTest
  @MethodSource("builtIns")
  void costIsProportionalToRunnabilityAndLength(CostModel model) {
    for (double slope = -0.45; slope < 0.45; slope += 0.01) {
      assertThat(cost(model, 3, 70, slope) / cost(model, 1, 10, slope))
          .isBetween(21 - 1e-12, 21 + 1e-12);
    }
  }

  @ParameterizedTest
  @MethodSource("builtIns")
  void noSlopeCostsLessThanTheTangentAtLevelGround(CostModel model) {
    double gradient = ((ModelFacts) model).slopeFloor().levelGradient();
    assertThat(gradient).isGreaterThan(3);
    assertThat(
            IntStream.rangeClosed(-300_000, 300_000)
                .mapToDouble(i -> i / 100_000.0)
                .filter(
                    m -> cost(model, 1, 10, m) < ModelFacts.LEVEL_FACTOR + gradient * m - 1e-12))
        .isEmpty();
  }

  @Test
  void ofAUsersCodeOnlyWhatAPaceMustDoIsVouchedFor() {
    CostModel own = Step::lengthMeters;
    ModelFacts limited = (ModelFacts) own.withMaxSlope(1);
    assertThat(limited.ignoresPlace()).isFalse();
    assertThat(limited.leastCostPerTenMeters(true)).isZero();
    assertThat(limited.slopeFloor()).isNull();
    ModelFacts pace = (ModelFacts) CostModel.ofPace(slope -> 1).withMaxSlope(1);
    assertThat(pace.ignoresPlace()).isTrue();
    assertThat(pace.leastCostPerTenMeters(true)).isEqualTo(ModelFacts.LEVEL_FACTOR);
    assertThat(pace.leastCostPerTenMeters(false)).isZero();
    assertThat(pace.slopeFloor()).isNull();
  }

  private static double cost(CostModel model, double runnability, double meters, double slope) {
    return model.cost(
        new Slope(runnability, meters, slope * meters, new Tile(0, 0), new Tile(0, 1)));
  }
}
