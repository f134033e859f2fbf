package io.github.orienteering4j.internal.work;

import io.github.orienteering4j.internal.grid.Interrupts;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.function.Supplier;

/** Does pieces of work on an executor that other callers share, and that may stop at any time. */
public final class ParallelWork {
  /** Runs each task at once, on the thread that submits it. A lambda would slow a cold start. */
  public static final Executor CALLING_THREAD =
      new Executor() {
        @Override
        public void execute(Runnable task) {
          task.run();
        }
      };

  private ParallelWork() {}

  /**
   * Returns every result in order, or throws what the earliest failing piece threw and cancels the
   * rest. The caller does the pieces that the executor rejects or does not get round to, so this
   * ends even if the executor is shut down, or if its only thread is the caller.
   */
  public static <T> List<T> run(List<? extends Supplier<T>> pieces, Executor executor) {
    Objects.requireNonNull(executor, "executor");
    List<SharedTask<T>> tasks = new ArrayList<>();
    List<T> results = new ArrayList<>();
    try {
      for (Supplier<T> piece : pieces) {
        Interrupts.check();
        tasks.add(new SharedTask<>(piece));
        offer(tasks.get(tasks.size() - 1), executor);
        // Collecting early lets an executor that runs tasks at once stop at the first failure.
        while (results.size() < tasks.size() && tasks.get(results.size()).isDone()) {
          results.add(tasks.get(results.size()).await());
        }
      }
      for (boolean stalled = false; results.size() < tasks.size(); ) {
        SharedTask<T> next = tasks.get(results.size());
        Interrupts.check();
        stalled = (stalled || !next.awaitBriefly()) && next.tryRun();
        results.add(next.await());
      }
      return results;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("the search was interrupted");
    } finally {
      // Latest first, so that a freed thread does not start a piece that is about to be canceled.
      for (int i = tasks.size() - 1; i >= results.size(); i--) {
        tasks.get(i).cancel();
      }
    }
  }

  private static void offer(Runnable task, Executor executor) {
    try {
      executor.execute(task);
    } catch (RejectedExecutionException e) {
      task.run();
    }
  }
}
