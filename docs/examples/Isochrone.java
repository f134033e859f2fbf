package example;

import io.github.orienteering4j.cost.CostModel;
import io.github.orienteering4j.maps.GeoTerrain;
import io.github.orienteering4j.maps.LatLon;
import io.github.orienteering4j.maps.Raster;
import io.github.orienteering4j.route.Connectivity;
import io.github.orienteering4j.route.CostSurface;
import io.github.orienteering4j.route.TerrainGraph;
import io.github.orienteering4j.terrain.TerrainMap;
import io.github.orienteering4j.terrain.Tile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/**
 * Where one can walk in five minutes. Arguments: a GeoTIFF, latitude, longitude, an .asc to write.
 */
public final class Isochrone {
  private Isochrone() {}

  public static void main(String[] args) throws IOException {
    GeoTerrain terrain = GeoTerrain.builder().elevation(Raster.read(Path.of(args[0]))).build();
    terrain.warnings().forEach(System.err::println);
    LatLon position = new LatLon(Double.parseDouble(args[1]), Double.parseDouble(args[2]));
    Tile start = terrain.tileAt(position).orElseThrow();

    TerrainMap map = terrain.map();
    TerrainGraph graph = TerrainGraph.of(map, CostModel.tobler(), Connectivity.SIXTEEN);
    CostSurface reach = CostSurface.from(graph, List.of(start), 300);
    terrain.write(reach, Path.of(args[3]));

    double squareMeters = 0;
    for (int row = 0; row < map.rows(); row++) {
      for (int column = 0; column < map.columns(); column++) {
        if (Double.isFinite(reach.costAt(new Tile(row, column)))) {
          squareMeters += map.tileWidthMeters() * map.tileHeightMeters();
        }
      }
    }
    System.out.printf("%.0f ha%n", squareMeters / 10_000); // prints: 43 ha
  }
}
