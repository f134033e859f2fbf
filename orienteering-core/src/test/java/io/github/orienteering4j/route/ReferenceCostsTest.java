package io.github.orienteering4j.route;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.orienteering4j.ReferenceData;
import io.github.orienteering4j.cost.CostModel;
import io.github.orienteering4j.cost.Step;
import io.github.orienteering4j.terrain.TerrainMap;
import io.github.orienteering4j.terrain.Tile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Costs found by other programs. The property reference.stride=1 runs every scenario. */
class ReferenceCostsTest {
  private static final int STRIDE = Integer.getInteger("reference.stride", 20);

  private static List<String[]> rows(Path file) throws IOException {
    return Files.readAllLines(file).stream()
        .skip(1)
        .filter(line -> !line.isBlank())
        .map(line -> line.split("\t"))
        .toList();
  }

  private static Tile tile(String row, String column) {
    return new Tile(Integer.parseInt(row), Integer.parseInt(column));
  }

  @ParameterizedTest
  @ValueSource(strings = {"arena", "brc202d", "random512-20-0"})
  void matchesMovingAi(String name) throws IOException {
    List<String> lines = Files.readAllLines(ReferenceData.path("movingai/" + name + ".map"));
    List<String> grid = lines.subList(4, lines.size());
    TerrainMap map =
        TerrainMap.of(
            grid.size(),
            grid.get(0).length(),
            (r, c) -> ".GS".indexOf(grid.get(r).charAt(c)) >= 0 ? 1 : TerrainMap.IMPASSABLE,
            (r, c) -> 0);
    TerrainGraph graph =
        TerrainGraph.of(map.withTileSize(1, 1), Step::lengthMeters, Connectivity.EIGHT);
    List<String[]> scenarios = rows(ReferenceData.path("movingai/" + name + ".map.scen"));
    assertThat(scenarios).isNotEmpty();
    RoutePlanner jumps = new JumpPointPlanner(graph.map());
    for (String[] s : scenarios) {
      Leg leg = jumps.plan(tile(s[5], s[4]), tile(s[7], s[6]));
      assertThat(leg.cost()).isCloseTo(Double.parseDouble(s[8]), withinPercentage(1e-3));
      assertThat(graph.cost(leg.tiles())).isEqualTo(leg.cost());
    }
    for (RoutePlanner planner : Drawn.planners(graph)) {
      for (int i = 0; i < scenarios.size(); i += STRIDE) {
        String[] s = scenarios.get(i);
        assertThat(planner.plan(tile(s[5], s[4]), tile(s[7], s[6])).cost())
            .isCloseTo(Double.parseDouble(s[8]), withinPercentage(1e-3));
      }
    }
  }

  @Test
  void matchesGrass() throws IOException {
    TerrainMap map = ReferenceData.problem("tujunga").map();
    List<String[]> cases = rows(ReferenceData.path("grass/tujunga.tsv"));
    assertThat(cases).isNotEmpty();
    Map<String, TerrainGraph> graphs = new HashMap<>();
    for (String[] c : cases) {
      CostModel model = c[0].equals("r.walk") ? ReferenceCostsTest::walk : Drawn.LEVEL;
      Connectivity connectivity = c[1].equals("8") ? Connectivity.EIGHT : Connectivity.SIXTEEN;
      TerrainGraph graph =
          graphs.computeIfAbsent(c[0] + c[1], key -> TerrainGraph.of(map, model, connectivity));
      for (RoutePlanner planner : Drawn.planners(graph)) {
        assertThat(planner.plan(tile(c[2], c[3]), tile(c[4], c[5])).cost())
            .as(String.join(" ", c))
            .isCloseTo(Double.parseDouble(c[6]), withinPercentage(1e-7));
      }
    }
  }

  private static double walk(Step step) {
    double k = step.slope() >= 0 ? 6 : step.slope() >= -0.2125 ? 1.9998 : -1.9998;
    return (0.72 + 0.1 * step.runnability()) * step.lengthMeters() + k * step.riseMeters();
  }
}
