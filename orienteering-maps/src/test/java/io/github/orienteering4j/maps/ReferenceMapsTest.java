package io.github.orienteering4j.maps;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.orienteering4j.maps.internal.geo.Xy;
import io.github.orienteering4j.route.CostSurface;
import io.github.orienteering4j.route.Leg;
import io.github.orienteering4j.route.RouteChoices;
import io.github.orienteering4j.route.TerrainGraph;
import io.github.orienteering4j.terrain.TerrainMap;
import io.github.orienteering4j.terrain.Tile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

class ReferenceMapsTest {
  private static GeoTerrain terrain(String name) throws IOException {
    return GeoTerrain.builder()
        .map(OrienteeringMap.read(Fixtures.reference("omap/" + name)))
        .build();
  }

  @Test
  void paperPointsLandWhereMapperPutsThem() throws IOException {
    GeoTerrain terrain = terrain("single-line.xmap");
    List<Control> drawn =
        DoubleStream.of(0, 25.823, 50).mapToObj(x -> Control.onPaper("a", x, 0)).toList();
    List<Xy> ours = terrain.place(GeoCourse.of("line", drawn)).placement().cells();
    List<Xy> theirs =
        terrain
            .place(GeoCourse.read(Fixtures.reference("iof/mapper096_single_line.xml")))
            .placement()
            .cells();
    for (int i = 0; i < drawn.size(); i++) {
      assertThat(ours.get(i).distance(theirs.get(i)) * terrain.map().tileWidthMeters())
          .isLessThan(0.05);
    }
  }

  @Test
  void bothFormatsGiveTheSameTerrain() throws IOException {
    assertThat(runnability(terrain("forest_sample.omap").map()))
        .isEqualTo(runnability(terrain("forest_sample.xmap").map()));
  }

  private static double[] runnability(TerrainMap map) {
    return IntStream.range(0, map.rows() * map.columns())
        .mapToDouble(i -> map.runnability(i / map.columns(), i % map.columns()))
        .toArray();
  }

  @ParameterizedTest
  @CsvSource({"garching_sprint, ISSOM_2007", "bluff_lake, ISOM_2017_2", "forest_sample, ISOM_2000"})
  void theSetIsKnownWithoutItsName(String name, SymbolSet set, @TempDir Path folder)
      throws IOException {
    String text = Files.readString(Fixtures.reference("omap/" + name + ".omap"));
    Path unnamed =
        Files.writeString(
            folder.resolve("a.omap"), text.replaceFirst("<symbols [^>]*>", "<symbols>"));
    assertThat(OrienteeringMap.read(unnamed).symbolSet()).isEqualTo(set);
  }

  /** Nothing opens a wall. A closed area is opened by a way that is drawn across it. */
  @ParameterizedTest
  @CsvSource({
    "garching_sprint, 10, 10, (20[12]|421|521|524|526\\.1|709).*, (304|528).*, (506|507|508|526\\.2|529\\.0).*",
    "bluff_lake, 770, -280, (201|206|515|518|521).*, (301|307|520).*, 50[1-7].*",
    "forest_sample, 92, -60, (201|521|524|526).*, (301|309|527).*, (50[1-9]|529).*"
  })
  void noRouteCrossesAnImpassableSymbol(
      String name, double x, double y, String walls, String closed, String ways)
      throws IOException {
    GeoTerrain terrain = terrain(name + ".omap");
    VectorMap vectors =
        new VectorMap(Files.readString(Fixtures.reference("omap/" + name + ".omap")));
    List<Geometry> solid = vectors.shapes(walls);
    List<Geometry> areas = vectors.shapes(closed);
    List<Geometry> openings = vectors.shapes(ways);
    assertThat(solid).isNotEmpty();
    assertThat(areas).isNotEmpty();
    List<Leg> legs = tenLegsWithChoices(terrain, Control.onPaper("S", x, y));
    assertThat(legs).hasSizeGreaterThan(12);
    for (Leg leg : legs) {
      Geometry line =
          VectorMap.JTS.createLineString(
              leg.tiles().stream()
                  .map(tile -> terrain.data().locator().paperMm(terrain.frame(), Xy.center(tile)))
                  .map(mm -> new Coordinate(mm.x(), mm.y()))
                  .toArray(Coordinate[]::new));
      assertThat(solid).as("walls on %s", leg).noneMatch(line::intersects);
      for (Geometry area : areas.stream().filter(line::intersects).toList()) {
        Geometry inside = line.intersection(area);
        for (Geometry way : openings) {
          // A road's borders are part of it.
          inside = way.isWithinDistance(inside, 0.3) ? inside.difference(way.buffer(0.3)) : inside;
        }
        assertThat(inside.getLength()).as("closed ground on %s", leg).isZero();
      }
    }
  }

  private static List<Leg> tenLegsWithChoices(GeoTerrain terrain, Control start) {
    TerrainGraph graph = Fixtures.graph(terrain);
    Tile from = terrain.place(Fixtures.leg(start, start)).course().start();
    CostSurface near = CostSurface.from(graph, List.of(from), 220);
    SplittableRandom random = new SplittableRandom(7);
    List<Leg> legs = new ArrayList<>();
    int planned = 0;
    while (planned < 10) {
      Tile to =
          new Tile(random.nextInt(terrain.map().rows()), random.nextInt(terrain.map().columns()));
      if (Double.isFinite(near.costAt(to))) {
        legs.addAll(RouteChoices.between(graph, from, to));
        from = to;
        planned++;
      }
    }
    return legs;
  }
}
