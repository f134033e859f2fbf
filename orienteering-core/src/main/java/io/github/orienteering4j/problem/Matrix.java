package io.github.orienteering4j.problem;

import io.github.orienteering4j.internal.exact.Decimals;
import io.github.orienteering4j.terrain.TerrainMap;

/** The values of one layer as they are read. It grows with them, so a header costs no memory. */
final class Matrix implements TerrainMap.Layer {
  static final int CHUNK = 1 << 14;

  final Decimals.Builder decimals = new Decimals.Builder();

  private final int columns;
  private final double[][] chunks;

  Matrix(int rows, int columns) {
    this.columns = columns;
    chunks = new double[rows * columns / CHUNK + 1][];
  }

  /** Adds the value after the last, and returns its chunk, where short decimals may follow it. */
  double[] add(int index, DecimalParser number) {
    if (index % CHUNK == 0) {
      chunks[index / CHUNK] = new double[CHUNK];
    }
    chunks[index / CHUNK][index % CHUNK] = number.value;
    if (number.spelling != null) {
      decimals.add(index, number.spelling);
    }
    return chunks[index / CHUNK];
  }

  @Override
  public double at(int row, int column) {
    int index = row * columns + column;
    return chunks[index / CHUNK][index % CHUNK];
  }
}
