package io.github.orienteering4j.internal.search;

import io.github.orienteering4j.internal.bound.BoundField;
import io.github.orienteering4j.internal.bound.BoundSweep;
import io.github.orienteering4j.internal.grid.Grid;
import io.github.orienteering4j.internal.grid.Watch;
import io.github.orienteering4j.internal.pricing.StepPricer;
import io.github.orienteering4j.internal.pricing.StepTable;
import org.jspecify.annotations.Nullable;

/**
 * What the searches of one job share: working memory, a pricer and a watch. Each search overwrites
 * the labels of the one before. One thread at a time.
 */
final class Searcher {
  final SearchIndex index;
  final Grid grid;
  final StepTable steps;
  final StepPricer pricer;
  final Watch watch;
  final SearchMemory memory;
  final Labels labels;
  final Work work;

  /** Searches in the direction of travel, with memory that it takes for itself. */
  Searcher(SearchIndex index, Work work) {
    this(index, index.outward, SearchMemory.take(index.grid), work);
  }

  Searcher(SearchIndex index, StepTable steps, SearchMemory memory, Work work) {
    this.index = index;
    this.steps = steps;
    this.memory = memory;
    this.work = work;
    grid = index.grid;
    pricer = new StepPricer(index.terrain);
    watch = pricer.watch;
    labels = memory.labels;
  }

  LabelSweep labelSweep(int source, RestBound rest) {
    LabelSweep sweep = new LabelSweep(grid, steps, pricer, labels, memory.blockQueue, rest);
    sweep.addSource(source);
    return sweep;
  }

  /** Null on terrain where nothing can be shut in. */
  @Nullable RoomProbe probe(int[] origins, int[] sortedGoals, boolean inward) {
    return index.terrain.mayHaveBarriers()
        ? new RoomProbe(grid, pricer, memory.notes, origins, sortedGoals, inward)
        : null;
  }

  /**
   * Runs a sweep that has this pricer from a target to a source, and gives its units: far if the
   * source is shut in.
   */
  int reachUnlessShutIn(BoundSweep sweep, int source, int target) {
    watch.setSentry(probe(new int[] {source}, new int[] {target}, false));
    try {
      return sweep.reach(source, target);
    } catch (RoomProbe.ShutIn e) {
      return BoundField.FAR;
    } finally {
      watch.setSentry(null);
    }
  }

  /** The target with the least label. Among equals, the first wins. */
  int nearest(int[] targets) {
    int nearest = targets[0];
    for (int target : targets) {
      nearest = labels.get(target) < labels.get(nearest) ? target : nearest;
    }
    return nearest;
  }

  /** Begins to trace the path to a node whose label is final. */
  PathTracer tracer(int source, int node) {
    PathTracer tracer =
        new PathTracer(grid, new Labeling.Exact(labels, steps, pricer), pricer, memory.trail);
    tracer.begin(new int[] {source}, node);
    return tracer;
  }
}
