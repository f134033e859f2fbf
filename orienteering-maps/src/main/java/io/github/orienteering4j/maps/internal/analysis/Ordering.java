package io.github.orienteering4j.maps.internal.analysis;

import io.github.orienteering4j.maps.internal.course.CourseData;
import io.github.orienteering4j.maps.internal.course.CoursePoint;
import io.github.orienteering4j.maps.internal.course.FreeOrder;
import io.github.orienteering4j.maps.internal.geo.Xy;
import io.github.orienteering4j.maps.internal.noroute.Impasse;
import io.github.orienteering4j.maps.internal.placing.CourseOnTiles;
import io.github.orienteering4j.maps.internal.placing.Scoring;
import io.github.orienteering4j.maps.internal.site.LegPlans;
import io.github.orienteering4j.maps.internal.site.LegRules;
import io.github.orienteering4j.maps.internal.site.Site;
import io.github.orienteering4j.maps.internal.terrain.CostUnit;
import io.github.orienteering4j.maps.internal.text.Numbers;
import io.github.orienteering4j.maps.internal.work.SearchCount;
import io.github.orienteering4j.route.CostMatrix;
import io.github.orienteering4j.route.TerrainGraph;
import io.github.orienteering4j.tour.Tour;
import io.github.orienteering4j.tour.Tours;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Puts the controls of a free course in their best order, and within a limit also chooses them. */
public final class Ordering {
  private final FreeOrder free;
  private final double limit;
  private final PairTable table;

  /** For each stop, its index in the table. */
  private final int[] rows;

  private final List<Integer> order = new ArrayList<>(List.of(0));
  private boolean isOptimal = true;

  private Ordering(FreeOrder free, double limit, PairTable table) {
    this.free = free;
    this.limit = limit;
    this.table = table;

    List<CoursePoint> points = table.origins().course().points();
    rows = free.stops().stream().mapToInt(stop -> points.indexOf(stop.point())).toArray();
  }

  /**
   * With an infinite limit, every control is visited. A pair without a route that is needed ends in
   * an {@link Impasse}.
   */
  public static CourseOnTiles find(Site site, FreeOrder free, double limit, SearchCount searches) {
    CourseData course = free.course();
    CourseData distinct = course.withPoints(course.points().stream().distinct().toList());
    PairSearch pairs = new PairSearch(site, searches, distinct, distinct, false);
    return site.run(
        List.of(distinct),
        searches,
        (terrain, graph) -> {
          Ordering ordering = new Ordering(free, limit, pairs.fill(terrain, graph));
          return new Site.Trial<>(
              () ->
                  pairs
                      .doubt(ordering.table, graph)
                      .or(() -> ordering.doubtOfChoices(graph, site.rules())),
              ordering::placed);
        });
  }

  /** The table vouches only for the best routes. */
  private Optional<String> doubtOfChoices(TerrainGraph graph, LegRules rules) {
    return rules.looksForChoices()
        ? LegPlans.doubt(
            table.origins().terrain(),
            graph,
            List.of(placed(List.of()).course()),
            rules.maxExtraShare())
        : Optional.empty();
  }

  /** Each section runs from one fixed stop to the next, and is a tour of its own. */
  private void choose() {
    int[] fixed =
        IntStream.range(0, rows.length).filter(stop -> !free.stops().get(stop).isFree()).toArray();
    double fixedCost = 0;
    int freeSections = 0;
    for (int i = 1; i < fixed.length; i++) {
      boolean isLeg = fixed[i] == fixed[i - 1] + 1;
      double direct = requireRoute(fixed[i - 1], fixed[i]);
      fixedCost += isLeg ? direct : 0;
      freeSections += isLeg ? 0 : 1;
    }
    if (Double.isFinite(limit)) {
      checkLimit(fixed, freeSections);
    }
    for (int i = 1; i < fixed.length; i++) {
      int first = fixed[i - 1];
      Tour tour =
          tour(
              first,
              fixed[i],
              fixed[i] == first + 1 ? Double.POSITIVE_INFINITY : limit - fixedCost);
      tour.order().stream().skip(1).forEach(place -> order.add(first + place));
      isOptimal &= tour.isOptimal();
    }
  }

  private void checkLimit(int[] fixed, int freeSections) {
    if (freeSections > 1) {
      throw new IllegalArgumentException(
          "a limit needs one group of controls in free order, but the course has " + freeSections);
    }
    double least =
        IntStream.range(1, fixed.length).mapToDouble(i -> cost(fixed[i - 1], fixed[i])).sum();
    if (least > limit) {
      String unit = table.origins().terrain().costUnit() == CostUnit.SECONDS ? " s" : "";
      throw new IllegalArgumentException(
          (fixed.length > 2
                  ? "the fixed controls and the finish alone take "
                  : "the way to the finish alone takes ")
              + (Numbers.format(least, 1)
                  + unit
                  + ", which is past the limit of "
                  + Numbers.format(limit, 3)
                  + unit));
    }
  }

  private Tour tour(int first, int last, double maxCost) {
    int[] places = Arrays.copyOfRange(rows, first, last + 1);
    CostMatrix matrix = table.costs(places, places);
    if (Double.isFinite(maxCost)) {
      double[] scores =
          free.stops().subList(first, last + 1).stream()
              .mapToDouble(FreeOrder.Stop::score)
              .toArray();
      // Taking the fixed legs off the limit may round it to just under the direct way.
      return Tours.bestScore(matrix, 0, last - first, scores, Math.max(maxCost, cost(first, last)));
    }
    for (int stop = first + 1; stop < last; stop++) {
      requireRoute(first, stop);
      requireRoute(stop, last);
    }
    return Tours.shortest(matrix, 0, last - first);
  }

  private double cost(int from, int to) {
    return table.cost(rows[from], rows[to]);
  }

  private double requireRoute(int from, int to) {
    if (Double.isInfinite(cost(from, to))) {
      throw new Impasse(course(List.of(from, to), table.origins().warnings(), null), -1, List.of());
    }
    return cost(from, to);
  }

  private CourseOnTiles placed(List<String> marginWarnings) {
    if (order.size() == 1) {
      choose();
    }
    List<String> warnings = new ArrayList<>(table.origins().warnings());
    warnings.addAll(free.warnings());
    warnings.addAll(marginWarnings);
    List<Scoring.LeftOut> leftOut = new ArrayList<>();
    for (int stop = 0; stop < rows.length; stop++) {
      FreeOrder.Stop control = free.stops().get(stop);
      if (!order.contains(stop)) {
        leftOut.add(new Scoring.LeftOut(control.point(), cell(stop), control.score()));
        if (Double.isInfinite(cost(0, stop) + cost(stop, rows.length - 1))) {
          warnings.add("there is no route by control " + control.point().code());
        }
      }
    }
    List<Double> scores = order.stream().map(stop -> free.stops().get(stop).score()).toList();
    return course(order, warnings, new Scoring(scores, List.copyOf(leftOut), limit, isOptimal));
  }

  private CourseOnTiles course(
      List<Integer> stops, List<String> warnings, @Nullable Scoring scoring) {
    List<CoursePoint> points = stops.stream().map(stop -> free.stops().get(stop).point()).toList();
    return new CourseOnTiles(
        table.origins().terrain(),
        free.course().withPoints(points),
        stops.stream().map(this::cell).toList(),
        List.copyOf(warnings),
        scoring);
  }

  private Xy cell(int stop) {
    return table.origins().cells().get(rows[stop]);
  }
}
