package io.github.orienteering4j.maps.internal.site;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.stream.Stream;

/** Does independent jobs on several threads, with the result that one thread would give. */
public final class Workers {
  /** Runs each task on a thread of its own, which does not keep the program alive. */
  public static final Executor NEW_THREADS = Workers::start;

  private Workers() {}

  /** As many threads as there are cores, if the heap has room for each beside what is kept. */
  public static int fitting(long keptBytes, long bytesPerThread) {
    Runtime runtime = Runtime.getRuntime();
    long room = (runtime.maxMemory() - keptBytes) / Math.max(1, bytesPerThread);
    return (int) Math.max(1, Math.min(runtime.availableProcessors(), room));
  }

  /**
   * Returns the results in the order of the inputs. After a failure, the jobs that are left are
   * done in order on the caller's thread. So the first input that fails is the one that throws, and
   * a job that lacked memory gets the heap to itself.
   */
  public static <T, R> List<R> map(List<T> inputs, int threads, Function<T, R> job) {
    AtomicReferenceArray<R> results = new AtomicReferenceArray<>(inputs.size());
    AtomicInteger next = new AtomicInteger();
    Runnable worker =
        () -> {
          try {
            for (int i = next.getAndIncrement(); i < inputs.size(); i = next.getAndIncrement()) {
              results.set(i, job.apply(inputs.get(i)));
            }
          } catch (RuntimeException | OutOfMemoryError e) {
            next.set(inputs.size());
          }
        };
    if (threads > 1 && inputs.size() > 1) {
      CompletableFuture.allOf(
              Stream.generate(() -> CompletableFuture.runAsync(worker, NEW_THREADS))
                  .limit(Math.min(threads, inputs.size()))
                  .toArray(CompletableFuture<?>[]::new))
          .join();
    }
    List<R> ordered = new ArrayList<>();
    for (int i = 0; i < inputs.size(); i++) {
      R result = results.get(i);
      ordered.add(result != null ? result : job.apply(inputs.get(i)));
    }
    return ordered;
  }

  private static void start(Runnable worker) {
    Thread thread = new Thread(worker, "orienteering-maps worker");
    thread.setDaemon(true);
    thread.start();
  }
}
