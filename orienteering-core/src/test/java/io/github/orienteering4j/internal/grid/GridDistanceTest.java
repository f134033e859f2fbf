package io.github.orienteering4j.internal.grid;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class GridDistanceTest {
  private static final int REACH = 12;
  private static final int SIDE = 2 * REACH + 1;

  record Shape(int moves, double width, double height) {
    double meters(int move) {
      return Math.hypot(Moves.columns(move) * width, Moves.rows(move) * height);
    }
  }

  static Stream<Shape> shapes() {
    double[][] sizes = {
      {10, 10}, {3, 7}, {30, 1}, {1, 1e4}, {1e8, 1}, {1e-9, 1e9}, {1e9, 1e-9}, {1e-9, 1e-9}
    };
    return Stream.of(4, 8, 16)
        .flatMap(moves -> Stream.of(sizes).map(size -> new Shape(moves, size[0], size[1])));
  }

  @ParameterizedTest
  @MethodSource("shapes")
  void isJustBelowTheShortestChainOfMoves(Shape shape) {
    GridDistance distance = GridDistance.of(shape.moves, shape.width, shape.height).times(4);
    double[] shortest = shortestChains(shape);
    for (int at = 0; at < shortest.length; at++) {
      int rows = at / SIDE - REACH;
      int columns = at % SIDE - REACH;
      double truth = 4 * shortest[at];
      int piece = GridDistance.pieceAt(rows, columns);
      double byPiece =
          Math.abs(rows) * distance.perRow(piece) + Math.abs(columns) * distance.perColumn(piece);
      assertThat(distance.across(rows, columns)).isBetween(truth * (1 - 2e-9), truth);
      assertThat(byPiece).isBetween(truth * (1 - 2e-9), truth);
    }
  }

  /** Bellman-Ford from the middle of an open square. */
  private static double[] shortestChains(Shape shape) {
    double[] meters = new double[SIDE * SIDE];
    Arrays.fill(meters, Double.POSITIVE_INFINITY);
    meters[REACH * SIDE + REACH] = 0;
    for (int round = 0; round < SIDE; round++) {
      for (int move = 0; move < shape.moves; move++) {
        double step = shape.meters(move);
        for (int at = 0; at < meters.length; at++) {
          int row = at / SIDE + Moves.rows(move);
          int column = at % SIDE + Moves.columns(move);
          if (Math.min(row, column) >= 0 && Math.max(row, column) < SIDE) {
            meters[row * SIDE + column] = Math.min(meters[row * SIDE + column], meters[at] + step);
          }
        }
      }
    }
    return meters;
  }
}
