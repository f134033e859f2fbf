package io.github.orienteering4j.internal.search;

import io.github.orienteering4j.internal.grid.Interrupts;
import io.github.orienteering4j.terrain.Course;
import io.github.orienteering4j.terrain.Tile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.FutureTask;

/** Runs one task for each distinct leg of a course. */
public final class LegTasks {
  /** Runs each task at once, on the thread that submits it. */
  public static final Executor CALLING_THREAD =
      new Executor() {
        @Override
        public void execute(Runnable task) {
          task.run();
        }
      };

  /** The work for one leg. */
  public interface Solver<T> {
    /** Solves a leg, given the number from 1 of its first occurrence. */
    T solve(int legNumber, Tile from, Tile to);
  }

  private record Job<T>(Solver<T> solver, int legNumber, Tile from, Tile to)
      implements Callable<T> {
    @Override
    public T call() {
      return solver.solve(legNumber, from, to);
    }
  }

  private LegTasks() {}

  /**
   * Returns the result of every leg in order, or throws what the earliest failing leg threw and
   * cancels the rest.
   */
  public static <T> List<T> run(Course course, Executor executor, Solver<T> solver) {
    Objects.requireNonNull(executor, "executor");
    List<Tile> tiles = course.tiles();
    Map<List<Tile>, FutureTask<T>> distinct = new HashMap<>();
    List<FutureTask<T>> tasks = new ArrayList<>();
    List<T> results = new ArrayList<>();
    try {
      for (int leg = 1; leg < tiles.size(); leg++) {
        Interrupts.check();
        List<Tile> ends = List.of(tiles.get(leg - 1), tiles.get(leg));
        FutureTask<T> task = distinct.get(ends);
        if (task == null) {
          task = new FutureTask<>(new Job<>(solver, leg, ends.get(0), ends.get(1)));
          distinct.put(ends, task);
          executor.execute(task);
        }
        tasks.add(task);
        // Collecting early lets an executor that runs tasks at once stop at the first failure.
        while (results.size() < tasks.size() && tasks.get(results.size()).isDone()) {
          results.add(await(tasks.get(results.size())));
        }
      }
      while (results.size() < tasks.size()) {
        results.add(await(tasks.get(results.size())));
      }
      return results;
    } finally {
      // Latest first, so that a freed thread does not start a leg that is about to be canceled.
      for (int i = tasks.size() - 1; i >= results.size(); i--) {
        tasks.get(i).cancel(true);
      }
    }
  }

  private static <T> T await(FutureTask<T> task) {
    try {
      return task.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("the search was interrupted");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof RuntimeException cause) {
        throw cause;
      }
      if (e.getCause() instanceof Error cause) {
        throw cause;
      }
      throw new IllegalStateException(e.getCause());
    }
  }
}
