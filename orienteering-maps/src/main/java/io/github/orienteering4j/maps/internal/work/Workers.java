package io.github.orienteering4j.maps.internal.work;

import io.github.orienteering4j.internal.work.ParallelWork;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.BiFunction;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Does independent jobs on the calling thread and on an executor, with the result that one thread
 * would give. The executor is set for a whole call by {@link #on}, so that readers and writers deep
 * inside it need not pass it along.
 */
public final class Workers {
  private static final ThreadLocal<@Nullable Executor> CHOSEN = new ThreadLocal<>();

  /** Work that may throw one kind of checked exception. */
  public interface Call<T, E extends Exception> {
    T run() throws E;
  }

  private Workers() {}

  /** Makes a call, all of whose work goes to one executor. */
  public static <T, E extends Exception> T on(Executor executor, Call<T, E> call) throws E {
    Executor before = CHOSEN.get();
    CHOSEN.set(executor);
    try {
      return call.run();
    } finally {
      CHOSEN.set(before);
    }
  }

  /** That of the call that is under way, or else the common pool. */
  public static Executor executor() {
    return Objects.requireNonNullElse(CHOSEN.get(), ForkJoinPool.commonPool());
  }

  /** Ends the work of a thread that is interrupted, and leaves its flag set. */
  public static void checkInterrupt() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("the work was interrupted");
    }
  }

  /** Does a job for each number below a count, on all cores. */
  public static void forEach(int count, IntConsumer job) {
    map(
        count,
        index -> {
          job.accept(index);
          return true;
        });
  }

  /** Does two jobs side by side, and combines their results. */
  @SuppressWarnings("unchecked") // Each result is in the place of its job.
  public static <A, B, R> R both(
      Supplier<A> first, Supplier<B> second, BiFunction<A, B, R> combination) {
    List<Object> results = map(2, job -> job == 0 ? first.get() : second.get());
    return combination.apply((A) results.get(0), (B) results.get(1));
  }

  public static <R> List<R> map(int count, IntFunction<R> job) {
    return map(count, Integer.MAX_VALUE, job);
  }

  /**
   * Returns the results in order, or throws what the first job in that order threw. Once memory
   * runs out, the jobs that are left are done one at a time.
   */
  public static <R> List<R> map(int count, int maxThreads, IntFunction<R> job) {
    AtomicReferenceArray<Supplier<R>> outcomes = new AtomicReferenceArray<>(count);
    int threads = Math.min(Math.min(count, maxThreads), Runtime.getRuntime().availableProcessors());
    if (threads > 1) {
      AtomicInteger next = new AtomicInteger();
      Supplier<Boolean> lane =
          () -> on(ParallelWork.CALLING_THREAD, () -> drain(next, job, outcomes));
      Executor helpers = executor();
      AtomicInteger begun = new AtomicInteger();
      ParallelWork.run(
          Collections.nCopies(threads, lane),
          task ->
              (begun.incrementAndGet() < threads ? helpers : ParallelWork.CALLING_THREAD)
                  .execute(task));
    }
    List<R> results = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      checkInterrupt();
      Supplier<R> outcome = outcomes.get(i);
      results.add(outcome == null ? job.apply(i) : outcome.get());
    }
    return results;
  }

  /** Does the jobs that no other thread has taken, until one fails. */
  private static <R> boolean drain(
      AtomicInteger next, IntFunction<R> job, AtomicReferenceArray<Supplier<R>> outcomes) {
    for (int i = next.getAndIncrement(); i < outcomes.length(); i = next.getAndIncrement()) {
      try {
        checkInterrupt();
        R result = job.apply(i);
        outcomes.set(i, () -> result);
      } catch (RuntimeException e) {
        next.set(outcomes.length());
        outcomes.set(
            i,
            () -> {
              throw e;
            });
      } catch (OutOfMemoryError e) {
        next.set(outcomes.length());
      }
    }
    return true;
  }
}
