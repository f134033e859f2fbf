package io.github.orienteering4j.internal.grid;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MinHeapTest {
  @ParameterizedTest
  @ValueSource(longs = {1, 10, 1_000_000, Long.MAX_VALUE})
  void popsEachItemOnceUnderTheLeastKey(long keyLimit) {
    SplittableRandom random = new SplittableRandom(keyLimit);
    MinHeap heap = new MinHeap();
    PriorityQueue<Long> expected = new PriorityQueue<>();
    Map<Integer, Long> keys = new HashMap<>();
    for (int item = 0; item < 6000 || !expected.isEmpty(); item++) {
      if (item < 6000 && (expected.isEmpty() || random.nextInt(3) > 0)) {
        long key = random.nextLong(keyLimit);
        heap.push(key, item);
        expected.add(key);
        keys.put(item, key);
      } else {
        int first = heap.peek();
        assertThat(heap.minKey()).isEqualTo(expected.peek());
        assertThat(heap.pop()).isEqualTo(first);
        assertThat(keys.remove(first)).isEqualTo(expected.poll());
      }
      assertThat(heap.size()).isEqualTo(expected.size());
    }
    assertThat(heap.minKey()).isEqualTo(Long.MAX_VALUE);
  }

  @Test
  void clearingLeavesNoKeyBehind() {
    MinHeap heap = new MinHeap();
    IntStream.range(0, 20).forEach(item -> heap.push(item, item));
    heap.clear();
    assertThat(heap.minKey()).isEqualTo(Long.MAX_VALUE);
    IntStream.of(52, 50, 51).forEach(item -> heap.push(item, item));
    assertThat(List.of(heap.pop(), heap.pop(), heap.pop())).containsExactly(50, 51, 52);
  }
}
