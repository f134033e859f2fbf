package io.github.orienteering4j.internal.grid;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FrameTest {
  @ParameterizedTest
  @ValueSource(ints = {4, 8, 16})
  void eachMoveThatLeavesABlockLandsOnTheSpotOfItsTileAndIsListedWithItsOpposite(int moves) {
    Grid grid = new Grid(48, 48, moves);
    int leaving = 0;
    for (int step = 0; step < grid.pageLength; step++) {
      int move = step / Grid.CELLS;
      int node = grid.node(16, 16) + Grid.cell(step);
      int row = grid.row(node) + Moves.rows(move);
      int column = grid.column(node) + Moves.columns(move);
      int landing = grid.node(row, column);
      assertThat(grid.neighbor(node, move)).isEqualTo(landing);
      if (Grid.block(landing) != Grid.block(node)) {
        int side = Moves.find(8, row / 16 - 1, column / 16 - 1);
        int index = Frame.indexOfCell(Grid.cell(node)) + Frame.offset(move);
        int rows = 1 << (Grid.cell(node) / Grid.SIDE);
        int first = grid.frame.firstSpot(side, rows);
        assertThat(
                Arrays.copyOfRange(
                    grid.frame.spots(side), first, grid.frame.endOfSpots(side, rows)))
            .containsOnlyOnce(index * 256 + Grid.cell(landing));
        assertThat(grid.frame.exits(side))
            .containsSequence(step, Grid.step(landing, Moves.opposite(move)));
        leaving++;
      }
    }
    assertThat(
            IntStream.range(0, grid.frame.sides).map(side -> grid.frame.exits(side).length).sum())
        .isEqualTo(2 * leaving);
  }

  @Test
  void theCellsInsideABlockAreAllButItsEdge() {
    for (int cell = 0; cell < Grid.CELLS; cell++) {
      assertThat(Grid.isInsideBlock(5 * Grid.CELLS + cell))
          .isEqualTo(cell / 16 % 15 != 0 && cell % 16 % 15 != 0);
    }
  }
}
