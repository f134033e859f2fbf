package example;

import io.github.orienteering4j.cost.CostModel;
import io.github.orienteering4j.maps.GeoCourse;
import io.github.orienteering4j.maps.GeoTerrain;
import io.github.orienteering4j.maps.OrienteeringMap;
import io.github.orienteering4j.maps.PlacedCourse;
import io.github.orienteering4j.maps.RouteReport;
import io.github.orienteering4j.route.Connectivity;
import io.github.orienteering4j.route.Leg;
import io.github.orienteering4j.route.RouteChoices;
import io.github.orienteering4j.route.TerrainGraph;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;

/** Which legs offer a choice. Arguments: an .omap, a course file, a .png to write. */
public final class CourseAnalysis {
  private CourseAnalysis() {}

  public static void main(String[] args) throws IOException {
    OrienteeringMap map = OrienteeringMap.read(Path.of(args[0]));
    GeoTerrain terrain = GeoTerrain.builder().map(map).pace(Duration.ofSeconds(270)).build();
    PlacedCourse placed = terrain.place(GeoCourse.read(Path.of(args[1])));
    terrain.warnings().forEach(System.err::println);
    placed.warnings().forEach(System.err::println);

    TerrainGraph graph = TerrainGraph.of(terrain.map(), CostModel.kay(), Connectivity.SIXTEEN);
    List<List<Leg>> choices = RouteChoices.along(graph, placed.course());
    RouteReport.of(placed, choices).write(Path.of(args[2]));

    List<Integer> ways = choices.stream().map(List::size).toList();
    System.out.println("ways per leg: " + ways); // prints: ways per leg: [3, 3, 2, 3]
  }
}
