package io.github.orienteering4j.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.orienteering4j.route.AStarPlanner;
import io.github.orienteering4j.route.DijkstraPlanner;
import io.github.orienteering4j.route.TerrainGraph;
import io.github.orienteering4j.terrain.Tile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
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

  @ParameterizedTest
  @ValueSource(strings = {"rooms", "scattered", "caves", "maze", "open"})
  void gameContendersAgreeOnEveryLeg(String kind) {
    for (LegLengths lengths : LegLengths.values()) {
      GameWorkload work = GameWorkload.generate(kind, 96, lengths, 30);
      assertThat(work.legs()).hasSize(30).allMatch(lengths::includes);
      for (String contender : List.of("astar", "jumps", "octile", "plain-jumps", "gdx")) {
        GamePathFinder finder = GamePathFinder.build(contender, work.map());
        for (GameLeg leg : work.legs()) {
          assertThat(finder.lengthMeters(leg.from(), leg.to()))
              .as("%s on %s", contender, leg)
              .isCloseTo(leg.lengthMeters(), withinPercentage(100 * finder.relativeTolerance()));
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"hills-tiny", "hills-own-model-new-graph", "mixed-short", "mixed-change-each-leg"})
  void legContendersFindTheSameTotalEachTime(String name) {
    LegWorkload work =
        LegWorkload.named(
            name, Workload.generate("alpine", 70).map(), GameMaps.generate("rooms", 96));
    DoubleSupplier library = work.contender("astar");
    double expected = work.contender("plain").getAsDouble();

    assertThat(library.getAsDouble()).isCloseTo(expected, withinPercentage(1e-9));
    assertThat(library.getAsDouble()).isCloseTo(expected, withinPercentage(1e-9));
  }

  @Test
  void theOtherPlainSearchesAlsoListEveryTileOfTheirPaths() {
    GameWorkload work = GameWorkload.generate("scattered", 40, LegLengths.ALL, 10);
    TerrainGraph graph = work.map().graph();
    PlainJumps jumps = new PlainJumps(work.map());
    PlainAStar plain = new PlainAStar(graph.map(), false);
    for (GameLeg leg : work.legs()) {
      jumps.lengthMeters(leg.from(), leg.to());
      plain.cost(leg.from(), leg.to());
      for (List<Tile> path : List.of(jumps.lastPath(), plain.lastPath())) {
        assertThat(path).startsWith(leg.to()).endsWith(leg.from());
        assertThat(graph.cost(path)).isCloseTo(leg.lengthMeters(), withinPercentage(1e-7));
      }
    }
  }

  @Test
  void thePlainAStarReturnsAPathOfTheLengthItReports() {
    GameWorkload work = GameWorkload.generate("scattered", 40, LegLengths.ALL, 10);
    OctileAStar search = new OctileAStar(work.map());
    for (GameLeg leg : work.legs()) {
      OctileAStar.Way way = search.find(cell(leg.from()), cell(leg.to()));
      List<Tile> tiles = way.cells().stream().map(c -> new Tile(c.row(), c.column())).toList();
      assertThat(tiles).startsWith(leg.from()).endsWith(leg.to());
      assertThat(work.map().graph().cost(tiles))
          .isCloseTo(way.lengthMeters(), withinPercentage(1e-7));
    }
  }

  private static OctileAStar.Cell cell(Tile tile) {
    return new OctileAStar.Cell(tile.row(), tile.column());
  }

  @Test
  void aMovingAiMapIsReadAndItsScenarioChecked(@TempDir Path folder) throws IOException {
    String map = folder.resolve("bend.map").toString();
    Files.writeString(Path.of(map), "type octile\nheight 2\nwidth 4\nmap\n.T..\n....\n");
    Path scenario = Path.of(map + ".scen");
    Files.writeString(scenario, "version 1\n1\tbend.map\t4\t2\t0\t0\t3\t0\t4.41421\n");
    GameWorkload work = GameWorkload.named(map, LegLengths.ALL);
    assertThat(work.checkedTotalMeters(GamePathFinder.build("astar", work.map())))
        .isCloseTo(3 + Math.sqrt(2), withinPercentage(1e-9));
    assertThatThrownBy(() -> work.checkedTotalMeters((from, to) -> 4.414))
        .hasMessageContaining("found a total of 4.414,");
    assertThatThrownBy(() -> GameWorkload.named(map, LegLengths.SHORT))
        .hasMessageContaining("no legs");

    Files.writeString(scenario, "version 1\n0\tbend.map\t4\t2\t0\t0\t3\t0\t3.82843\n");
    assertThatThrownBy(() -> GameWorkload.named(map, LegLengths.ALL))
        .hasMessageContaining("found 4.414");
  }

  @Test
  void theForestLegHasChoices() {
    assertThat(ForestLeg.generate(300).checkedChoices()).hasSizeGreaterThan(1);
  }

  @Test
  void theLambdaCostsWhatTheBuiltInModelDoes() {
    Workload work = Workload.generate("alpine", 40);
    double total =
        new AStarPlanner(work.map(), Workload.costModel("tobler")).plan(work.course()).cost();
    assertThat(
            new AStarPlanner(work.map(), Workload.costModel("lambda")).plan(work.course()).cost())
        .isCloseTo(total, withinPercentage(1e-9));
  }

  @Test
  void aMisspelledContenderIsRefusedAndNotTimedAsAnother() {
    Workload work = Workload.generate("flat", 4);
    assertThat(Workload.planner("dijkstra", work.map())).isInstanceOf(DijkstraPlanner.class);
    assertThatThrownBy(() -> Workload.planner("a-star", work.map()))
        .hasMessage("'a-star' is neither astar nor dijkstra");
    assertThatThrownBy(() -> Peer.build("jgraph-astar", new Textbook(work.map(), 4)))
        .hasMessage("'jgraph-astar' begins with neither jgrapht- nor graphhopper-");
  }

  @Test
  void aWrongTotalFailsTheBenchmark() {
    assertThatThrownBy(() -> Workload.checked(100.001, 100)).hasMessageContaining("not 100.0");
  }

  @Test
  void twoProblemsOfOneNameAreRefusedAndDoNotShareARow() {
    assertThat(Comparison.rowNames(List.of("forest", "data/hill.txt")))
        .containsExactly("forest", "hill");
    assertThatThrownBy(() -> Comparison.rowNames(List.of("a/hill.1.txt", "b/hill.2.txt")))
        .hasMessage("two problems would both be shown as 'hill'; rename one");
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
