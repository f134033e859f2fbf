package io.github.orienteering4j.internal.bound;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.orienteering4j.internal.Terrains;
import io.github.orienteering4j.internal.grid.MemoryBudget;
import io.github.orienteering4j.internal.pricing.PricedTerrain;
import io.github.orienteering4j.internal.pricing.StepPricer;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BoundScaleTest {
  private final PricedTerrain terrain =
      Terrains.priced(Terrains.level(0, 100, 100, 0), step -> 3, 4);
  private final StepPricer pricer = new StepPricer(terrain);
  private final BoundScale scale = new BoundScale(terrain, new MemoryBudget(1000));
  private final int source = terrain.grid.node(10, 10);
  private final int target = terrain.grid.node(90, 90);

  @ParameterizedTest
  @ValueSource(doubles = {1e-250, 1e-3, 1, 7e5, 1e250})
  void theFirstScaleIsAPowerOfTwoThatFitsTheMapAndResolvesAStep(double cost) {
    PricedTerrain scaled = Terrains.priced(Terrains.level(0, 100, 100, 0), step -> cost, 4);
    BoundTable table =
        new BoundScale(scaled, new MemoryBudget(0)).table(source, target, new StepPricer(scaled));
    assertThat(table.unitsPerCost).isEqualTo(Math.scalb(1.0, Math.getExponent(table.unitsPerCost)));
    assertThat(table.typicalStepUnits)
        .isEqualTo(cost * table.unitsPerCost)
        .isBetween(4 * 200.0, BoundField.FAR / (16 * 200.0));
  }

  @Test
  void aLegThatDidNotFitGetsACoarserTable() {
    BoundTable first = table();
    double cost = 2.0 * BoundField.FAR / first.unitsPerCost;
    assertThat(table()).isSameAs(first);
    miss(cost);
    assertThat(cost * table().unitsPerCost).isBetween(BoundField.FAR / 32.0, BoundField.FAR / 16.0);
  }

  @Test
  void aMissOnAReplacedTableCountsForNothing() {
    BoundTable first = table();
    miss(1e5);
    BoundTable second = table();
    for (int i = 0; i < 5; i++) {
      scale.recordMiss(first, source, target, 1e6, pricer);
    }
    assertThat(table()).isSameAs(second).isNotSameAs(first);
    assertThat(sweepsIn(32)).isEqualTo(32);
  }

  @Test
  void theTableIsReplacedOnlyAFewTimes() {
    Set<BoundTable> tables = new HashSet<>();
    for (int i = 0; i < 20; i++) {
      tables.add(table());
      miss(i % 2 == 0 ? 1e5 : 1e6);
    }
    assertThat(tables).hasSize(5);
  }

  @Test
  void missesThatNoScaleCuresMakeSweepsRareUntilOneSucceeds() {
    BoundTable first = table();
    miss(1e30);
    assertThat(sweepsIn(32)).isEqualTo(32);
    miss(1e30);
    assertThat(sweepsIn(32)).isEqualTo(2);
    assertThat(table()).isSameAs(first);
    scale.recordHit();
    assertThat(sweepsIn(32)).isEqualTo(32);
  }

  private BoundTable table() {
    return scale.table(source, target, pricer);
  }

  private void miss(double cost) {
    scale.recordMiss(table(), source, target, cost, pricer);
  }

  private long sweepsIn(int legs) {
    return IntStream.range(0, legs).filter(leg -> scale.isWorthSweeping()).count();
  }
}
