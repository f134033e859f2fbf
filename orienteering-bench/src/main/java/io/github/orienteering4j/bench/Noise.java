package io.github.orienteering4j.bench;

/** Smooth, seeded values from 0 to 1 over the plane. */
record Noise(long seed) {
  /** A value that is independent of its neighbors'. */
  double white(int row, int column) {
    long bits = (seed * 0x9E3779B97F4A7C15L + row) * 0xD1B54A32D192ED03L + column;
    bits = (bits ^ (bits >>> 30)) * 0xBF58476D1CE4E5B9L;
    bits = (bits ^ (bits >>> 27)) * 0x94D049BB133111EBL;
    return (double) ((bits ^ (bits >>> 31)) >>> 11) * 0x1p-53;
  }

  /** Features about so many tiles across. */
  double smooth(int row, int column, int sizeTiles) {
    int top = row / sizeTiles;
    int left = column / sizeTiles;
    double east = (double) (column % sizeTiles) / sizeTiles;
    return blend(
        blend(white(top, left), white(top, left + 1), east),
        blend(white(top + 1, left), white(top + 1, left + 1), east),
        (double) (row % sizeTiles) / sizeTiles);
  }

  /** Features of four sizes, each half as wide and high as the last. */
  double hills(int row, int column, int sizeTiles) {
    double sum = 0;
    for (int octave = 0; octave < 4; octave++) {
      int shift = 10_000 * octave;
      sum += smooth(row + shift, column + shift, sizeTiles >> octave) * (8 >> octave);
    }
    return sum / 15;
  }

  private static double blend(double a, double b, double share) {
    return a + (b - a) * share * share * (3 - 2 * share);
  }
}
