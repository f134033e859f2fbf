package io.github.orienteering4j.internal.grid;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RowOrderTest {
  @Test
  void headsOnWhileThereAreChangedRowsAndThenTurnsBack() {
    for (int turn = 0; turn < 2 * Grid.SIDE; turn++) {
      int start = turn;
      IntStream wrong =
          IntStream.range(1, 1 << Grid.SIDE)
              .filter(rows -> RowOrder.next(start, rows) != walk(start, rows));
      assertThat(wrong.limit(5).toArray()).as("from turn %d", turn).isEmpty();
    }
  }

  @Test
  void theFirstTurnsStartAtOppositeEdges() {
    assertThat(RowOrder.row(RowOrder.next(RowOrder.SOUTH_FIRST, 0xffff))).isZero();
    assertThat(RowOrder.row(RowOrder.next(RowOrder.NORTH_FIRST, 0xffff))).isEqualTo(15);
  }

  /** Goes round the turns one by one: 0 up to 15, then 31 down to 16. */
  private static int walk(int start, int rows) {
    int turn = start;
    while ((rows >> (turn % 16) & 1) == 0) {
      turn = turn == 15 ? 31 : turn == 16 ? 0 : turn < 16 ? turn + 1 : turn - 1;
    }
    return turn;
  }
}
