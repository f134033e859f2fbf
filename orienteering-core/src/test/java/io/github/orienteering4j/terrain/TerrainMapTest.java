package io.github.orienteering4j.terrain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TerrainMapTest {
  @Test
  void copiesItsInput() {
    double[][] runnability = {{1, 2}};
    double[][] elevation = {{-3, 4}};
    TerrainMap map = TerrainMap.of(runnability, elevation);
    runnability[0][1] = 9;
    elevation[0][0] = 9;
    assertThat(map.runnability(0, 1)).isEqualTo(2);
    assertThat(map.elevation(0, 0)).isEqualTo(-3);
  }

  @ParameterizedTest
  @CsvSource({"0, 1", "-1, 1", "NaN, 1", "1, NaN", "1, Infinity", "Infinity, -Infinity"})
  void namesTheTileWithAnInvalidValue(double runnability, double elevation) {
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> TerrainMap.of(new double[][] {{1, runnability}}, new double[][] {{0, elevation}}))
        .withMessageContaining("(row 0, column 1)");
  }

  @Test
  void impassableTilesNeedNoElevation() {
    TerrainMap map = TerrainMap.of(1, 1, (r, c) -> TerrainMap.IMPASSABLE, (r, c) -> Double.NaN);
    assertThat(map.isPassable(new Tile(0, 0))).isFalse();
  }

  @Test
  void refusesRaggedMatrices() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> TerrainMap.of(new double[][] {{1, 1}, {1}}, new double[2][2]))
        .withMessage("runnability row 1 has 1 columns, not 2");
  }

  @ParameterizedTest
  @CsvSource({"0, 5", "5, -1", "65536, 65536", "2000000000, 2000000000", "1, 10000001"})
  void refusesSizesOutOfRange(int rows, int columns) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> TerrainMap.of(rows, columns, (r, c) -> 1, (r, c) -> 0))
        .withMessageContaining(rows + " x " + columns);
  }

  @Test
  void nothingWrapsAround() {
    TerrainMap map = TerrainMap.of(2, 2, (r, c) -> 1, (r, c) -> 0);
    assertThatThrownBy(() -> map.elevation(0, 2)).isInstanceOf(IndexOutOfBoundsException.class);
    assertThatThrownBy(() -> map.runnability(1, -1)).isInstanceOf(IndexOutOfBoundsException.class);
  }

  @Test
  void refusesAnEmptyTileSizeOrCourse() {
    TerrainMap map = TerrainMap.of(2, 2, (r, c) -> 1, (r, c) -> 0);
    assertThatIllegalArgumentException().isThrownBy(() -> map.withTileSize(0, 1));
    assertThatIllegalArgumentException().isThrownBy(() -> map.withTileSize(1, Double.NaN));
    assertThatIllegalArgumentException().isThrownBy(() -> Course.of(new Tile(0, 0)));
  }
}
