package io.github.orienteering4j.problem;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.orienteering4j.ReferenceData;
import io.github.orienteering4j.route.AStarPlanner;
import io.github.orienteering4j.route.DijkstraPlanner;
import io.github.orienteering4j.route.Route;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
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
    assertThat(problem.minimumTime()).isEqualTo(ReferenceData.answer(name));
  }

  @ParameterizedTest
  @ValueSource(strings = {"steepest-step", "rough", "cliffs"})
  void totalsBeyondADoubleAreExact(String name) throws IOException {
    assertThat(ReferenceData.problem(name).minimumTime(ForkJoinPool.commonPool()))
        .isEqualTo(ReferenceData.answer(name));
  }

  @Test
  void smallProblemsAreExact() throws IOException {
    Pattern fields = Pattern.compile(".*\"input\": ?\"([^\"]*)\".*\"answer\": ?\"(\\d+)\".*");
    List<String> lines = Files.readAllLines(ReferenceData.path("problems/small.jsonl"));
    assertThat(lines).isNotEmpty();
    for (String line : lines) {
      Matcher entry = fields.matcher(line);
      assertThat(entry.matches()).isTrue();
      assertThat(Texts.read(entry.group(1).replace("\\n", "/")).minimumTime())
          .isEqualTo(new BigInteger(entry.group(2)));
    }
  }
}
