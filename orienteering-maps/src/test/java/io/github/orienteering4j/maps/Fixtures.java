package io.github.orienteering4j.maps;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.github.orienteering4j.cost.CostModel;
import io.github.orienteering4j.route.AStarPlanner;
import io.github.orienteering4j.route.Connectivity;
import io.github.orienteering4j.route.Route;
import io.github.orienteering4j.route.TerrainGraph;
import io.github.orienteering4j.terrain.TerrainMap;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Small input files, and the outside data in the folder that the property reference.data names. */
public record Fixtures(Path folder) {
  public static Path reference(String name) {
    String data = System.getProperty("reference.data", "");
    assumeTrue(!data.isEmpty(), "reference.data is not set");
    return Path.of(data, name);
  }

  public Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  /** A square ASCII grid, given its southwest corner. The system may be empty. */
  public Path grid(
      String name, String crs, double x, double y, double cell, int side, TerrainMap.Layer values)
      throws IOException {
    StringBuilder text = new StringBuilder("ncols " + side + "\nnrows " + side);
    text.append("\nxllcorner " + x + "\nyllcorner " + y + "\ncellsize " + cell + "\n");
    for (int row = 0; row < side; row++) {
      for (int column = 0; column < side; column++) {
        text.append(values.at(row, column)).append(column + 1 < side ? ' ' : '\n');
      }
    }
    file(name + ".prj", crs);
    return file(name + ".asc", text.toString());
  }

  /** 20 x 20 cells of 10 m whose southwest corner is on the equator at 15 degrees east. */
  public Raster utm(String name, TerrainMap.Layer values) throws IOException {
    return Raster.read(grid(name, "EPSG:32633", 500000, 0, 10, 20, values));
  }

  static Route plan(GeoTerrain terrain, PlacedCourse course) {
    return new AStarPlanner(graph(terrain)).plan(course.course());
  }

  static TerrainGraph graph(GeoTerrain terrain) {
    return TerrainGraph.of(terrain.map(), CostModel.tobler(), Connectivity.SIXTEEN);
  }

  static GeoCourse leg(Control from, Control to) {
    return GeoCourse.of("leg", List.of(from, to));
  }
}
