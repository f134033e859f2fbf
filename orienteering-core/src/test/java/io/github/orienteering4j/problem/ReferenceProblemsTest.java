package io.github.orienteering4j.problem;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.orienteering4j.ReferenceData;
import io.github.orienteering4j.route.AStarPlanner;
import io.github.orienteering4j.route.DijkstraPlanner;
import io.github.orienteering4j.route.Route;
import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReferenceProblemsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "mendon-red",
        "portland",
        "tujunga",
        "forest",
        "forest-race",
        "forest-far",
        "alpine",
        "flat",
        "noise",
        "maze"
      })
  void bothPlannersAgreeWithTheKnownAnswer(String name) throws IOException {
    Problem problem = ReferenceData.problem(name);
    Route route = new AStarPlanner(problem.map()).plan(problem.course());
    assertThat(Math.ceil(route.cost())).isEqualTo(ReferenceData.answer(name).doubleValue());
    assertThat(new DijkstraPlanner(problem.map()).plan(problem.course())).isEqualTo(route);
  }
}
