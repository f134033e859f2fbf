package io.github.orienteering4j.maps.internal.contour;

/** The evidence that some contours have by themselves, without their ties to others. */
public final class Tally {
  static final int INDEX_EVERY = 5;

  /** The evidence that they are the right way up. */
  double uprightWeight;

  /** For each remainder of the levels, the evidence that the index contours lie on those. */
  final double[] indexWeights = new double[INDEX_EVERY];

  /** Takes in a share of another tally, after its contours are moved. */
  void add(Tally other, Move move, int share) {
    uprightWeight += share * move.turn() * other.uprightWeight;
    for (int level = 0; level < INDEX_EVERY; level++) {
      indexWeights[Math.floorMod(move.apply(level), INDEX_EVERY)] +=
          share * other.indexWeights[level];
    }
  }

  /** The weight of both tallies together, whichever way up and wherever the index contours are. */
  double weightWith(Tally other, Move move) {
    double index = Double.NEGATIVE_INFINITY;
    for (int level = 0; level < INDEX_EVERY; level++) {
      index =
          Math.max(
              index,
              other.indexWeights[level]
                  + indexWeights[Math.floorMod(move.apply(level), INDEX_EVERY)]);
    }
    return Math.abs(uprightWeight + move.turn() * other.uprightWeight) / 2 + index;
  }
}
