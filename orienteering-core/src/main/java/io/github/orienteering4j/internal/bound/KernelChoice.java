package io.github.orienteering4j.internal.bound;

final class KernelChoice {
  int relax(int[] values, int[] units, int moves, int changedRows, int firstTurn) {
    return ScalarKernel.INSTANCE.relax(values, units, moves, changedRows, firstTurn);
  }
}
