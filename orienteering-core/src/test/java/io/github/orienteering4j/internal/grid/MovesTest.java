package io.github.orienteering4j.internal.grid;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.orienteering4j.terrain.Tile;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MovesTest {
  @Test
  void aMoveNeedsEveryTileThatItsLineTouches() {
    for (int move = 0; move < Moves.ALL; move++) {
      assertThat(needed(move))
          .as("move %d", move)
          .containsExactlyInAnyOrderElementsOf(touched(Moves.rows(move), Moves.columns(move)));
    }
  }

  @Test
  void aKnightsMovePassesItsTilesInTheOrderOfTravel() {
    assertThat(needed(Moves.find(Moves.ALL, 1, 2)))
        .containsExactly(new Tile(0, 0), new Tile(1, 2), new Tile(0, 1), new Tile(1, 1));
    assertThat(needed(Moves.find(Moves.ALL, -2, 1)))
        .containsExactly(new Tile(0, 0), new Tile(-2, 1), new Tile(-1, 0), new Tile(-1, 1));
  }

  @Test
  void theOppositeOfAMoveUndoesItAndEachOddMoveMirrorsTheOneBefore() {
    for (int move = 0; move < Moves.ALL; move++) {
      assertThat(Moves.opposite(move))
          .isEqualTo(Moves.find(Moves.ALL, -Moves.rows(move), -Moves.columns(move)));
    }
    for (int move = Moves.SOUTH; move < Moves.ALL; move += 2) {
      assertThat(Moves.find(Moves.ALL, -Moves.rows(move), Moves.columns(move))).isEqualTo(move + 1);
    }
  }

  /** Routes that users have stored depend on this order. */
  @Test
  void tiesAreBrokenInTheReleasedOrder() {
    assertThat(IntStream.range(0, Moves.ALL).map(rank -> Moves.columns(Moves.rank(rank))))
        .containsExactly(1, -1, 0, 0, 1, -1, -1, 1, 2, -2, -2, 2, 1, -1, -1, 1);
    assertThat(IntStream.range(0, Moves.ALL).map(rank -> Moves.rows(Moves.rank(rank))))
        .containsExactly(0, 0, 1, -1, 1, -1, 1, -1, 1, -1, 1, -1, 2, -2, 2, -2);
  }

  private static List<Tile> needed(int move) {
    return IntStream.range(Moves.START, Moves.tilesNeeded(move))
        .mapToObj(role -> new Tile(Moves.rowsTo(move, role), Moves.columnsTo(move, role)))
        .toList();
  }

  /** The tiles between the ends whose corners do not all lie on one side of the line. */
  private static List<Tile> touched(int south, int east) {
    List<Tile> tiles = new ArrayList<>();
    for (int row = Math.min(0, south); row <= Math.max(0, south); row++) {
      for (int column = Math.min(0, east); column <= Math.max(0, east); column++) {
        if (2 * Math.abs(row * east - column * south) <= Math.abs(south) + Math.abs(east)) {
          tiles.add(new Tile(row, column));
        }
      }
    }
    return tiles;
  }
}
