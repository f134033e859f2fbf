package io.github.orienteering4j.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.orienteering4j.route.AStarPlanner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ContendersTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "graphhopper-arrays",
        "graphhopper-bidijkstra",
        "graphhopper-astar",
        "graphhopper-biastar",
        "jgrapht-arrays",
        "jgrapht-bidijkstra",
        "jgrapht-astar"
      })
  void peersFindTheTotalOfTheBaselineAndThePlanner(String setUp) {
    Workload work = Workload.generate("alpine", 40);
    Textbook textbook = new Textbook(work.map(), 4);
    double total = new AStarPlanner(work.map()).plan(work.course()).cost();
    assertThat(textbook.total(work.course())).isCloseTo(total, withinPercentage(1e-9));
    assertThat(textbook.total(work.course(), Peer.build(setUp, textbook)))
        .isCloseTo(total, withinPercentage(1e-9));
  }

  @Test
  void aWrongTotalFailsTheBenchmark() {
    assertThatThrownBy(() -> Workload.checked(100.001, 100)).hasMessageContaining("not 100.0");
  }

  @Test
  void theTableAndChartGiveRatiosAndKeepNamesAsText() {
    Timings timings = new Timings();
    for (Contender contender : Contender.values()) {
      timings.add("a<b", contender, contender == Contender.ASTAR ? 50 : 1000);
    }
    assertThat(timings.table()).contains("| a<b | 50 ms, 20.0x | 1,000 ms, 1.0x | 1,000 ms |");
    assertThat(Chart.svg(timings)).contains(">a&lt;b<", ">20.0<");
  }
}
