package io.github.orienteering4j.internal.grid;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BlockQueueTest {
  private final Grid grid = new Grid(70, 70, 4);
  private final BlockQueue queue = new BlockQueue(grid.blocks);

  @ParameterizedTest
  @ValueSource(longs = {3, 1000})
  void aBlockWaitsOnceUnderItsLeastKeyWithAllItsRows(long keyLimit) {
    SplittableRandom random = new SplittableRandom(keyLimit);
    Map<Integer, Long> keys = new HashMap<>();
    Map<Integer, Integer> rows = new HashMap<>();
    for (int i = 0; i < 5000; i++) {
      long least = keys.values().stream().min(Long::compare).orElse(BlockQueue.EMPTY);
      assertThat(queue.leastKey()).isEqualTo(least);
      if (keys.isEmpty() || random.nextInt(3) > 0) {
        int block = random.nextInt(grid.blocks);
        int row = 1 << random.nextInt(Grid.SIDE);
        long key = random.nextLong(keyLimit);
        queue.offer(block, row, key);
        keys.merge(block, key, Math::min);
        rows.merge(block, row, (a, b) -> a | b);
      } else {
        int block = queue.first();
        assertThat(keys.remove(block)).isEqualTo(least);
        assertThat(queue.removeFirst()).isEqualTo(rows.remove(block));
      }
    }
  }

  @Test
  void clearingForgetsKeysAndRows() {
    queue.offer(8, 0b01, 5);
    queue.clear();
    assertThat(queue.leastKey()).isEqualTo(BlockQueue.EMPTY);
    queue.offer(8, 0b10, 9);
    assertThat(queue.leastKey()).isEqualTo(9);
    assertThat(queue.removeFirst()).isEqualTo(0b10);
  }
}
