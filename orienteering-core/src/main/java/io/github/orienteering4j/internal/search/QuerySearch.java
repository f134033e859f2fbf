package io.github.orienteering4j.internal.search;

import io.github.orienteering4j.internal.grid.IntList;
import io.github.orienteering4j.internal.grid.Interrupts;
import io.github.orienteering4j.internal.grid.Watch;
import io.github.orienteering4j.internal.pricing.Costs;
import io.github.orienteering4j.terrain.Tile;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Answers one query, in as many slices of time as it is given. The fast search decides only whether
 * there is a route within the limit. If there is none, the reason comes from searches that use no
 * bound, so that the answer does not depend on what was planned before. One thread at a time.
 */
public final class QuerySearch {
  /** Enough to walk through every tile of a room of about 50 x 50. */
  private static final int ROOM_TRIES = 1 << 13;

  /** The same for a closet, which is walked before a search is spent on it. */
  private static final int CLOSET_TRIES = 1 << 6;

  /**
   * After so many searches for tiles near a target that turn out to be shut in, a flood is quicker.
   */
  private static final int MAX_ROOMS = 8;

  private final SearchIndex index;
  private final Searcher searcher;
  private final Question question;
  private final int source;

  private @Nullable Phase next = this::toTargets;
  private Answer answer = Answer.TIMED_OUT;
  private int rooms;

  /**
   * What is asked, of tiles on the map that may be impassable.
   *
   * @param maxCost may be infinite
   */
  public record Question(Tile start, List<Tile> targets, double maxCost, boolean orClosest) {}

  public QuerySearch(SearchIndex index, Question question) {
    this(index, question, new Work());
  }

  QuerySearch(SearchIndex index, Question question, Work work) {
    this.index = index;
    this.question = question;
    searcher = new Searcher(index, work);
    source = index.grid.node(question.start);
  }

  Question question() {
    return question;
  }

  /**
   * Goes on for so long, or to the end for {@code Long.MAX_VALUE}. It must not be called again
   * after an exception.
   */
  public Answer advance(long nanos) {
    searcher.watch.allow(nanos);
    Interrupts.check();
    try {
      while (next != null) {
        next = next.run();
        if (next != null) {
          searcher.watch.checkTime();
        }
      }
    } catch (Watch.TimeIsUp e) {
      // The phase that was cut short is still the next.
    }
    return answer;
  }

  /** Ends a search that has not ended, and lets others have its memory. */
  void abandon() {
    next = end(Answer.Verdict.TIMED_OUT, FoundPath.NONE);
  }

  private @Nullable Phase toTargets() {
    if (!index.map().isPassable(question.start)) {
      return end(Answer.Verdict.NO_ROUTE, FoundPath.NONE);
    }
    if (question.targets.contains(question.start)) {
      return end(Answer.Verdict.FOUND, new FoundPath(0, List.of(question.start)));
    }
    int[] passable = passableTargets();
    LegSearch leg = new LegSearch(searcher, source, passable, question.maxCost, true);
    return () -> {
      FoundPath path = leg.run();
      return path.exists() ? end(Answer.Verdict.FOUND, path) : findReason(passable);
    };
  }

  private int[] passableTargets() {
    int[] nodes = new int[question.targets.size()];
    int count = 0;
    for (Tile target : question.targets) {
      if (index.map().isPassable(target)) {
        nodes[count++] = index.grid.node(target);
      }
    }
    Arrays.sort(nodes, 0, count);
    return Arrays.copyOf(nodes, count);
  }

  private @Nullable Phase findReason(int[] targets) {
    if (targets.length == 0 || question.maxCost == Costs.FORBIDDEN) {
      return withoutRoute();
    }
    RoomProbe probe = searcher.probe(targets, new int[] {source}, true);
    if (probe == null) {
      return flood(false);
    }
    probe.allow(ROOM_TRIES);
    return () -> probe.provesShutIn() ? withoutRoute() : flood(false);
  }

  private @Nullable Phase withoutRoute() {
    if (!question.orClosest) {
      return end(Answer.Verdict.NO_ROUTE, FoundPath.NONE);
    }
    // The probe's notes must outlast the searches in between.
    Labels notes = searcher.memory.lastingNotes();
    RoomProbe probe =
        new RoomProbe(
            index.grid, searcher.pricer, notes, LabelSweep.NO_TARGETS, new int[] {source}, true);
    return toNextRing(new Rings(index.map(), index.grid, question.targets), probe);
  }

  /** The closest tile is on the first ring round the targets that is not shut in. */
  private Phase toNextRing(Rings rings, RoomProbe probe) {
    if (!rings.hasNext() || rooms > MAX_ROOMS) {
      return flood(true);
    }
    int[] ring = rings.next();
    probe.add(ring);
    probe.allow(CLOSET_TRIES);
    return () -> probe.provesShutIn() ? toNextRing(rings, probe) : toRing(ring, rings, probe);
  }

  private Phase toRing(int[] ring, Rings rings, RoomProbe probe) {
    boolean useBound = Arrays.binarySearch(ring, source) < 0;
    LegSearch leg = new LegSearch(searcher, source, ring, question.maxCost, useBound);
    probe.allow((long) MAX_ROOMS * ROOM_TRIES);
    rooms++;
    return () -> {
      FoundPath path = leg.run();
      if (path.exists()) {
        return end(Answer.Verdict.NO_ROUTE, path);
      }
      return probe.provesShutIn() ? toNextRing(rings, probe) : flood(true);
    };
  }

  /** Labels all that is within the limit. */
  private Phase flood(boolean hasNoRoute) {
    LabelSweep sweep = searcher.labelSweep(source, RestBound.NONE);
    return () -> {
      sweep.run(LabelSweep.NO_TARGETS, question.maxCost);
      searcher.work.exactVisits += sweep.visits();
      Answer.Verdict verdict =
          hasNoRoute || !reachesPastLimit() ? Answer.Verdict.NO_ROUTE : Answer.Verdict.TOO_COSTLY;
      return question.orClosest ? toClosestLabeled(verdict) : end(verdict, FoundPath.NONE);
    };
  }

  private boolean reachesPastLimit() {
    IntList blocks = searcher.labels.blocks();
    for (int i = blocks.size() - 1; i >= 0; i--) {
      for (double label : searcher.labels.read(blocks.get(i))) {
        if (label > question.maxCost && label != Labels.UNREACHED) {
          return true;
        }
      }
    }
    return false;
  }

  private Phase toClosestLabeled(Answer.Verdict verdict) {
    ClosestNode closest = new ClosestNode(searcher, question.targets, question.maxCost);
    return () -> {
      int node = closest.find();
      PathTracer tracer = searcher.tracer(source, node);
      return () -> end(verdict, new FoundPath(searcher.labels.get(node), tracer.finish()));
    };
  }

  private @Nullable Phase end(Answer.Verdict verdict, FoundPath path) {
    answer = new Answer(verdict, path);
    searcher.memory.giveBack();
    return null;
  }
}
