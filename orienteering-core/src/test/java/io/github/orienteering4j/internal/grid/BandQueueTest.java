package io.github.orienteering4j.internal.grid;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BandQueueTest {
  @ParameterizedTest
  @ValueSource(doubles = {1e-320, 1e-3, 0.25, 10, 1e300})
  void nodesComeWithinABandOfTheirOrderAndNoneWithinTheLimitIsLeft(double width) {
    SplittableRandom random = new SplittableRandom(3);
    BandQueue queue = new BandQueue();
    for (double limit : new double[] {40, Double.MAX_VALUE}) {
      PriorityQueue<Double> waiting = new PriorityQueue<>(List.of(5.0));
      queue.reset(5, width);
      queue.add(0, 5, 5);
      int added = 1;
      for (int entry = queue.poll(limit); entry >= 0; entry = queue.poll(limit)) {
        double total = queue.label(entry);
        assertThat(total).isLessThanOrEqualTo(waiting.element() + 1.001 * width);
        assertThat(waiting.remove(total)).isTrue();
        for (int i = 0; i < 2 && added < 2000; i++) {
          double next = total + (random.nextBoolean() ? 0 : random.nextDouble(30));
          queue.add(added++, next, next);
          waiting.add(next);
        }
      }
      assertThat(waiting).allMatch(total -> total > limit && total >= queue.leastTotal());
    }
  }

  @Test
  void equalTotalsAreFirstInAndFirstOut() {
    BandQueue queue = new BandQueue();
    queue.reset(0, 1);
    IntStream.of(7, 3, 9).forEach(node -> queue.add(node, 0, 2.5));
    assertThat(queue.leastTotal()).isBetween(2 - 1e-9, 2.0);
    assertThat(queue.poll(1.9)).isNegative();
    assertThat(IntStream.range(0, 3).map(i -> queue.node(queue.poll(2.5))))
        .containsExactly(7, 3, 9);
    assertThat(queue.leastTotal()).isInfinite();
  }
}
