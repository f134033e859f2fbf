package io.github.orienteering4j.route;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.orienteering4j.cost.CostModel;
import io.github.orienteering4j.terrain.Course;
import io.github.orienteering4j.terrain.TerrainMap;
import io.github.orienteering4j.terrain.Tile;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The limits on time only end a test that hangs. */
@Timeout(60)
class SharedPoolTest {
  private static final TerrainMap MAP = TerrainMap.of(40, 40, (r, c) -> 1, (r, c) -> 0);
  private static final Course COURSE =
      Course.of(IntStream.range(0, 9).mapToObj(i -> new Tile(i % 2 * 30, i)).toList());
  private static final double COST = 8 * 31;

  @Test
  void cancelingOneRequestLeavesThePoolsThreadUninterrupted() throws InterruptedException {
    CountDownLatch begun = new CountDownLatch(1);
    CostModel endless =
        step -> {
          begun.countDown();
          while (!Thread.currentThread().isInterrupted()) {
            Thread.onSpinWait();
          }
          return 1;
        };
    AtomicBoolean leftInterrupted = new AtomicBoolean(true);
    CountDownLatch ended = new CountDownLatch(1);
    // Like a worker of a ForkJoinPool on JDK 17, this does not clear the flag between tasks.
    Executor pool =
        task -> {
          new Thread(
                  () -> {
                    task.run();
                    leftInterrupted.set(Thread.currentThread().isInterrupted());
                    ended.countDown();
                  })
              .start();
          while (begun.getCount() > 0) {
            Thread.onSpinWait();
          }
          Thread.currentThread().interrupt();
        };
    assertThatThrownBy(() -> new AStarPlanner(MAP, endless).plan(COURSE, pool))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
    ended.await();
    assertThat(leftInterrupted).isFalse();
  }

  @Test
  void aCourseEndsThoughItsLegsAreNeverRun() {
    List<Runnable> dropped = new ArrayList<>();
    assertThat(new AStarPlanner(MAP, Drawn.LEVEL).plan(COURSE, dropped::add).cost())
        .isEqualTo(COST);
    assertThat(dropped).hasSize(8);
  }

  @Test
  void aCourseEndsWhenPlannedFromThePoolsOnlyThread() throws Exception {
    ExecutorService pool = Executors.newSingleThreadExecutor();
    try {
      assertThat(
              pool.submit(() -> new AStarPlanner(MAP, Drawn.LEVEL).plan(COURSE, pool)).get().cost())
          .isEqualTo(COST);
    } finally {
      pool.shutdownNow();
    }
  }
}
