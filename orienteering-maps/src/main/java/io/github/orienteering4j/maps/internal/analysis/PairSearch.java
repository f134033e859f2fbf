package io.github.orienteering4j.maps.internal.analysis;

import io.github.orienteering4j.maps.internal.build.SharedGround;
import io.github.orienteering4j.maps.internal.course.CourseData;
import io.github.orienteering4j.maps.internal.course.CoursePoint;
import io.github.orienteering4j.maps.internal.placing.CourseOnTiles;
import io.github.orienteering4j.maps.internal.site.MarginGrowth;
import io.github.orienteering4j.maps.internal.site.Workers;
import io.github.orienteering4j.maps.internal.terrain.OpenEdge;
import io.github.orienteering4j.maps.internal.terrain.Terrain;
import io.github.orienteering4j.route.CostSurface;
import io.github.orienteering4j.route.Leg;
import io.github.orienteering4j.route.TerrainGraph;
import io.github.orienteering4j.terrain.TerrainMap;
import io.github.orienteering4j.terrain.Tile;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

/**
 * Fills a {@link PairTable} by one search for each point of the kind of which there are fewer.
 *
 * @param tracesRoutes false if only the costs are wanted, and no lengths or climbs
 */
public record PairSearch(
    Study study, CourseData origins, CourseData destinations, boolean tracesRoutes) {
  private static final long MAX_PAIRS = 25_000_000;

  private static final int MAP_BYTES_PER_TILE = 16;
  private static final int LABEL_BYTES_PER_TILE = 10;

  public MarginGrowth.Outcome<PairTable> find() {
    long pairs = (long) origins.points().size() * destinations.points().size();
    if (pairs > MAX_PAIRS) {
      throw new IllegalArgumentException(
          "a matrix may have 25 million pairs, but this one has "
              + origins.points().size()
              + " x "
              + destinations.points().size());
    }
    return new MarginGrowth<>(study.recipe().onGrid(), this::fill, this::doubt)
        .run(study.around(allPoints()));
  }

  /** To crop to. The two sets may be in different systems. */
  private CourseData allPoints() {
    if (Objects.equals(origins.gridCrs(), destinations.gridCrs())) {
      return SharedGround.union(List.of(origins, destinations));
    }
    List<CoursePoint> points =
        Stream.of(origins, destinations)
            .flatMap(set -> set.points().stream().map(point -> point.inDegrees(set.gridCrs())))
            .toList();
    return new CourseData(origins.name(), points, List.of(), null, origins.marks());
  }

  private boolean byDestination() {
    return destinations.points().size() < origins.points().size();
  }

  private PairTable fill(Terrain terrain) {
    CourseOnTiles starts = study.place(terrain, origins);
    CourseOnTiles ends = destinations.equals(origins) ? starts : study.place(terrain, destinations);
    List<Tile> sources = Study.tiles(byDestination() ? ends : starts);
    List<Tile> others = Study.tiles(byDestination() ? starts : ends);
    TerrainGraph graph = study.graph(terrain);
    long tiles = (long) terrain.map().rows() * terrain.map().columns();
    AtomicInteger done = new AtomicInteger();
    study.progress().accept(0, sources.size());
    List<PairTable.Line> lines =
        Workers.map(
            sources,
            Workers.fitting(MAP_BYTES_PER_TILE * tiles, LABEL_BYTES_PER_TILE * tiles),
            source -> {
              CostSurface surface =
                  byDestination()
                      ? CostSurface.toUntil(graph, source, others)
                      : CostSurface.fromUntil(graph, source, others);
              PairTable.Line line = line(surface, others, terrain.openEdge());
              synchronized (done) {
                study.progress().accept(done.incrementAndGet(), sources.size());
              }
              return line;
            });
    return new PairTable(starts, ends, lines, byDestination());
  }

  private PairTable.Line line(CostSurface surface, List<Tile> others, OpenEdge edge) {
    double[] costs = others.stream().mapToDouble(surface::costAt).toArray();
    float[] lengths = new float[tracesRoutes ? costs.length : 0];
    float[] climbs = new float[lengths.length];
    for (int i = 0; i < lengths.length; i++) {
      Leg leg = Double.isFinite(costs[i]) ? surface.legAt(others.get(i)) : null;
      lengths[i] = leg == null ? Float.NaN : (float) leg.lengthMeters();
      climbs[i] = leg == null ? Float.NaN : (float) leg.climbMeters();
    }
    TerrainMap.Layer all = surface.costs();
    double edgeCost =
        edge.tiles().stream()
            .mapToDouble(tile -> all.at(tile.row(), tile.column()))
            .min()
            .orElse(Double.POSITIVE_INFINITY);
    return new PairTable.Line(costs, lengths, climbs, edgeCost);
  }

  /** A route that leaves the terrain costs at least the way to its edge plus the way back. */
  private Optional<String> doubt(PairTable table) {
    double slack =
        table.lines().stream()
            .filter(line -> Double.isFinite(line.edgeCost()))
            .mapToDouble(line -> Arrays.stream(line.costs()).max().orElseThrow() - line.edgeCost())
            .max()
            .orElse(0);
    if (slack <= 0) {
      return Optional.empty();
    }
    Terrain terrain = table.origins().terrain();
    List<Tile> edge = terrain.openEdge().tiles();
    TerrainGraph graph = study.graph(terrain);
    TerrainMap.Layer rest =
        (byDestination()
                ? CostSurface.to(graph, edge, slack)
                : CostSurface.from(graph, edge, slack))
            .costs();
    List<Tile> others = Study.tiles(byDestination() ? table.origins() : table.destinations());
    for (int own = 0; own < table.lines().size(); own++) {
      PairTable.Line line = table.lines().get(own);
      for (int other = 0; other < others.size(); other++) {
        if (line.edgeCost() + rest.at(others.get(other).row(), others.get(other).column())
            < line.costs()[other]) {
          return Optional.of(
              ("a faster route from " + origins.points().get(byDestination() ? other : own).code())
                  + (" to " + destinations.points().get(byDestination() ? own : other).code()));
        }
      }
    }
    return Optional.empty();
  }
}
