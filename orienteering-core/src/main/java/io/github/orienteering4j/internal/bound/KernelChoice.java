package io.github.orienteering4j.internal.bound;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Chooses between the kernels by racing them on real blocks. Vector code is many times slower than
 * scalar code until the JIT has compiled it, and stays so where the JIT cannot. The kernels give
 * the same values, so the clock decides only how fast they come. Thread-safe: a lost count does no
 * harm.
 */
final class KernelChoice implements BlockKernel {
  /** Set to {@code scalar} or {@code vector}, this system property takes the place of the race. */
  static final String PROPERTY = "orienteering4j.kernel";

  /** A process that sweeps less would not earn back the loading of the Vector API. */
  private static final int BLOCKS_BEFORE_RACING = 60_000;

  private static final int BLOCKS_PER_RACE = 16;
  private static final int LEAD_TO_WIN = 64;

  /** How much time the vector kernel may lose in all races before it is given up. */
  private static final long PATIENCE_NANOS = 1_000_000_000;

  private static final int MAX_RACES = 50_000;

  private static final KernelChoice[] BY_CONNECTIVITY = {
    new KernelChoice(), new KernelChoice(), new KernelChoice()
  };

  private volatile @Nullable BlockKernel winner;
  private @Nullable BlockKernel challenger;
  private int blocks;
  private int races;
  private int lead;
  private long lostNanos;

  private KernelChoice() {
    String forced = System.getProperty(PROPERTY, "");
    if (forced.equals("scalar") || !VectorModule.isPresent()) {
      winner = ScalarKernel.INSTANCE;
    } else if (forced.equals("vector")) {
      winner = Objects.requireNonNullElse(VectorModule.load(), ScalarKernel.INSTANCE);
    }
  }

  /** The kernel to use now. Ask again for each block. */
  static BlockKernel forMoves(int moves) {
    KernelChoice choice = BY_CONNECTIVITY[moves / 8];
    BlockKernel kernel = choice.winner;
    return kernel != null ? kernel : choice;
  }

  @Override
  public int relax(
      int[] values, int[] frame, int[] units, int moves, int changedRows, int firstTurn) {
    int[] before =
        ++blocks > BLOCKS_BEFORE_RACING && blocks % BLOCKS_PER_RACE == 0 ? values.clone() : null;
    // This also brings the block into the cache, so that neither racer has to.
    int rows = ScalarKernel.INSTANCE.relax(values, frame, units, moves, changedRows, firstTurn);
    if (before != null) {
      race(before, frame.clone(), units, moves, changedRows, firstTurn);
    }
    return rows;
  }

  private void race(
      int[] values, int[] frame, int[] units, int moves, int changedRows, int firstTurn) {
    BlockKernel vector = challenger != null ? challenger : VectorModule.load();
    challenger = vector;
    if (vector == null || ++races > MAX_RACES || lostNanos > PATIENCE_NANOS) {
      winner = ScalarKernel.INSTANCE;
      return;
    }
    int[] copy = values.clone();
    long start = System.nanoTime();
    ScalarKernel.INSTANCE.relax(copy, frame, units, moves, changedRows, firstTurn);
    long between = System.nanoTime();
    vector.relax(values, frame, units, moves, changedRows, firstTurn);
    long lossNanos = System.nanoTime() - between - (between - start);
    lostNanos += Math.max(0, lossNanos);
    lead = lossNanos < 0 ? lead + 1 : Math.max(0, lead - 2);
    if (lead >= LEAD_TO_WIN) {
      winner = vector;
    }
  }
}
