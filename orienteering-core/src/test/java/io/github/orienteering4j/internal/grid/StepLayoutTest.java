package io.github.orienteering4j.internal.grid;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StepLayoutTest {
  @ParameterizedTest
  @ValueSource(ints = {4, 8, 16})
  void eachStepHasAPlaceOfItsOwnAndOnlyThoseThatLeaveAreExits(int moves) {
    Grid grid = new Grid(48, 48, moves);
    StepLayout layout = grid.layout;
    Set<Integer> places = new HashSet<>();
    for (int origin = 0; origin < moves * Grid.CELLS; origin++) {
      int move = origin / Grid.CELLS;
      int cell = origin % Grid.CELLS;
      int node = grid.node(16, 16) + cell;
      int landing =
          grid.node(grid.row(node) + Moves.rows(move), grid.column(node) + Moves.columns(move));
      int index = layout.index(cell, move);
      assertThat(grid.neighbor(node, move)).isEqualTo(landing);
      assertThat(places.add(index)).isTrue();
      if (Grid.block(landing) == Grid.block(node)) {
        assertThat(index).isEqualTo(origin);
      } else {
        int exit = index - layout.firstExit;
        int side = Moves.find(8, grid.row(landing) / 16 - 1, grid.column(landing) / 16 - 1);
        int row = 1 << (cell / Grid.SIDE);
        assertThat(layout.origin(exit)).isEqualTo(origin);
        assertThat(layout.landing(exit)).isEqualTo(Grid.cell(landing));
        for (int rows : new int[] {row, row | 1, row | 0x8000, 0xffff}) {
          assertThat(exit)
              .isBetween(layout.firstExit(side, rows), layout.endOfExits(side, rows) - 1);
        }
      }
    }
    assertThat(places.stream().filter(index -> index >= layout.firstExit))
        .hasSize(layout.pageLength - layout.firstExit)
        .hasSize(layout.exits());
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 8, 16})
  void theExitsOfARowAllStartInIt(int moves) {
    StepLayout layout = StepLayout.of(moves);
    int count = 0;
    for (int side = 0; side < layout.sides; side++) {
      for (int row = 0; row < Grid.SIDE; row++) {
        int end = layout.endOfExits(side, 1 << row);
        for (int exit = layout.firstExit(side, 1 << row); exit < end; exit++, count++) {
          assertThat(layout.origin(exit) % Grid.CELLS / Grid.SIDE).isEqualTo(row);
        }
      }
    }
    assertThat(count).isEqualTo(layout.exits());
  }
}
