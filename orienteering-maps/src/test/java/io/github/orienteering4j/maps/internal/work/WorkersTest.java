package io.github.orienteering4j.maps.internal.work;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WorkersTest {
  private final List<Integer> inputs = IntStream.range(0, 500).boxed().toList();

  @Test
  void eachJobIsDoneOnceAndResultsKeepTheirOrder() {
    AtomicInteger calls = new AtomicInteger();
    List<Integer> results =
        Workers.map(
            inputs.size(),
            4,
            input -> {
              calls.incrementAndGet();
              return input;
            });
    assertThat(results).isEqualTo(inputs);
    assertThat(calls).hasValue(inputs.size());
  }

  @Test
  void theFirstInputThatFailsIsTheOneThatThrows() {
    Function<Integer, Integer> job =
        input -> {
          if (input >= 100) {
            throw new IllegalStateException("input " + input);
          }
          return input;
        };
    assertThatThrownBy(() -> Workers.map(inputs.size(), 4, job::apply)).hasMessage("input 100");
  }

  @Test
  void aJobThatLackedMemoryIsDoneAgain() {
    AtomicBoolean failed = new AtomicBoolean();
    Function<Integer, Integer> job =
        input -> {
          if (input == 7 && !failed.getAndSet(true)) {
            throw new OutOfMemoryError();
          }
          return input;
        };
    assertThat(Workers.map(inputs.size(), 2, job::apply)).isEqualTo(inputs);
  }
}
