package io.github.orienteering4j.maps.internal.geo;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BoxTreeTest {
  @Test
  void aPointAmongManyEdgesTakesFewTests() {
    BoxTree<Integer> tree =
        new BoxTree<>(IntStream.range(0, 1 << 16).boxed().toList(), i -> new Box(i, 0, i + 1, 1));
    AtomicInteger tests = new AtomicInteger();
    List<Integer> visited = new ArrayList<>();
    tree.visit(
        box -> tests.incrementAndGet() > 0 && box.left() <= 1000 && box.right() >= 1000,
        visited::add);
    assertThat(visited).contains(999, 1000).isSorted().hasSizeLessThanOrEqualTo(16);
    assertThat(tests).hasValueLessThan(60);
  }
}
