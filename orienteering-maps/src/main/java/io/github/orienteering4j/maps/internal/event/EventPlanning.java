package io.github.orienteering4j.maps.internal.event;

import io.github.orienteering4j.cost.CostModel;
import io.github.orienteering4j.maps.internal.geo.GridFrame;
import io.github.orienteering4j.maps.internal.placing.CourseOnTiles;
import io.github.orienteering4j.maps.internal.site.Workers;
import io.github.orienteering4j.maps.internal.terrain.Terrain;
import io.github.orienteering4j.route.AnyAnglePlanner;
import io.github.orienteering4j.route.Connectivity;
import io.github.orienteering4j.route.Leg;
import io.github.orienteering4j.route.NoRouteException;
import io.github.orienteering4j.route.TerrainGraph;
import io.github.orienteering4j.terrain.TerrainMap;
import io.github.orienteering4j.terrain.Tile;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Plans each distinct leg of an event once, one terrain after the other. */
public final class EventPlanning {
  /** A terrain and the tables of its graph. */
  private static final int KEPT_BYTES_PER_TILE = 32;

  /** The searches for one leg's choices, if they spread over the whole terrain. */
  private static final int THREAD_BYTES_PER_TILE = 24;

  private final Settings settings;
  private final BiConsumer<Integer, Integer> progress;
  private final Map<Ends, Job> jobs = new LinkedHashMap<>();
  private int searchesDone;

  /** A leg is the same if it joins the same tiles of the same map. */
  private record Ends(TerrainMap map, Tile from, Tile to) {
    static Ends of(CourseOnTiles course, int leg) {
      GridFrame frame = course.terrain().frame();
      return new Ends(
          course.terrain().map(),
          frame.tile(course.cells().get(leg)),
          frame.tile(course.cells().get(leg + 1)));
    }
  }

  /** A distinct leg, and the index of the first course that has it. */
  private record Job(int id, Ends ends, Terrain terrain, int courseIndex) {}

  /** A leg of the course with this index has no route. */
  public static final class Impasse extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int courseIndex;
    private final NoRouteException failure;

    private Impasse(int courseIndex, NoRouteException failure) {
      super(failure);
      this.courseIndex = courseIndex;
      this.failure = failure;
    }

    public int courseIndex() {
      return courseIndex;
    }

    public NoRouteException failure() {
      return failure;
    }
  }

  private EventPlanning(Settings settings, BiConsumer<Integer, Integer> progress) {
    this.settings = settings;
    this.progress = progress;
  }

  /** Tells the progress the searches that are done and their total, two for each distinct leg. */
  public static PlannedEvent plan(
      List<CourseOnTiles> courses, Settings settings, BiConsumer<Integer, Integer> progress) {
    return new EventPlanning(settings, progress).plan(courses);
  }

  private PlannedEvent plan(List<CourseOnTiles> courses) {
    for (int i = 0; i < courses.size(); i++) {
      for (Ends ends : legsOf(courses.get(i))) {
        jobs.putIfAbsent(ends, new Job(jobs.size() + 1, ends, courses.get(i).terrain(), i));
      }
    }
    Map<TerrainMap, List<Job>> jobsByMap = new LinkedHashMap<>();
    jobs.values()
        .forEach(job -> jobsByMap.computeIfAbsent(job.ends.map, map -> new ArrayList<>()).add(job));
    long keptBytes =
        KEPT_BYTES_PER_TILE * jobsByMap.keySet().stream().mapToLong(EventPlanning::tiles).sum();
    progress.accept(0, 2 * jobs.size());
    Map<Ends, PlannedLeg> legs = new HashMap<>();
    jobsByMap.forEach(
        (map, onMap) -> {
          int threads = Workers.fitting(keptBytes, THREAD_BYTES_PER_TILE * tiles(map));
          // In turn, so that the first graph can be collected before the second is made.
          List<List<Leg>> choices = choices(map, onMap, threads);
          List<Leg> shortest = shortest(map, onMap, threads);
          for (int i = 0; i < onMap.size(); i++) {
            legs.put(onMap.get(i).ends, leg(onMap.get(i), choices.get(i), shortest.get(i)));
          }
        });
    List<PlannedCourse> planned =
        courses.stream()
            .map(
                course ->
                    new PlannedCourse(course, legsOf(course).stream().map(legs::get).toList()))
            .toList();
    return new PlannedEvent(settings, planned, Checks.of(planned, settings));
  }

  private List<List<Leg>> choices(TerrainMap map, List<Job> onMap, int threads) {
    TerrainGraph graph = settings.graph(map);
    return search(onMap, threads, ends -> settings.choices(graph, ends.from, ends.to));
  }

  /** On level ground of one speed, the fastest way is the shortest. */
  private List<Leg> shortest(TerrainMap map, List<Job> onMap, int threads) {
    TerrainMap plain =
        TerrainMap.of(
                map.rows(),
                map.columns(),
                (row, column) ->
                    Double.isFinite(map.runnability(row, column)) ? 1 : TerrainMap.IMPASSABLE,
                (row, column) -> 0)
            .withTileSize(map.tileWidthMeters(), map.tileHeightMeters());
    AnyAnglePlanner planner =
        new AnyAnglePlanner(TerrainGraph.of(plain, CostModel.tobler(), Connectivity.SIXTEEN));
    return search(onMap, threads, ends -> planner.plan(ends.from, ends.to));
  }

  private <R> List<R> search(List<Job> onMap, int threads, Function<Ends, R> search) {
    return Workers.map(
        onMap,
        threads,
        job -> {
          try {
            R result = search.apply(job.ends);
            countSearch();
            return result;
          } catch (NoRouteException e) {
            throw new Impasse(job.courseIndex, e);
          }
        });
  }

  private synchronized void countSearch() {
    progress.accept(++searchesDone, 2 * jobs.size());
  }

  private static PlannedLeg leg(Job job, List<Leg> routes, Leg onPlainGround) {
    // Any-angle routes are not proved shortest, and every choice is legal too.
    Leg shortest =
        Stream.concat(Stream.of(onPlainGround), routes.stream())
            .min(Comparator.comparingDouble(Leg::lengthMeters))
            .orElseThrow();
    TerrainMap map = job.ends.map;
    return new PlannedLeg(
        job.id,
        Meters.of(map, job.ends.from).distance(Meters.of(map, job.ends.to)),
        Leg.of(map, shortest.tiles(), shortest.lengthMeters()),
        Choice.of(job.terrain, routes));
  }

  private static List<Ends> legsOf(CourseOnTiles course) {
    return IntStream.range(0, course.cells().size() - 1).mapToObj(i -> Ends.of(course, i)).toList();
  }

  private static long tiles(TerrainMap map) {
    return (long) map.rows() * map.columns();
  }
}
