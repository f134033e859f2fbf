package io.github.orienteering4j.route;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.orienteering4j.terrain.Course;
import io.github.orienteering4j.terrain.TerrainMap;
import io.github.orienteering4j.terrain.Tile;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import org.junit.jupiter.api.Test;

class RejectedWorkTest {
  private static final Executor FULL =
      task -> {
        throw new RejectedExecutionException();
      };

  @Test
  void theCallerDoesWhatAnExecutorRejects() {
    TerrainGraph graph =
        TerrainGraph.of(
            TerrainMap.of(200, 200, (row, column) -> 1, (row, column) -> 0),
            step -> 1,
            Connectivity.FOUR);
    List<Tile> corners = List.of(new Tile(0, 0), new Tile(0, 199), new Tile(199, 199));
    assertThat(CostSurface.from(graph, corners.subList(0, 1), 1e9, FULL).costAt(corners.get(2)))
        .isEqualTo(398);
    assertThat(new AStarPlanner(graph).plan(Course.of(corners), FULL).cost()).isEqualTo(398);
    assertThat(CostMatrix.between(graph, corners, corners, FULL).cost(0, 2)).isEqualTo(398);
  }
}
