package io.github.orienteering4j.maps.internal.analysis;

import io.github.orienteering4j.maps.internal.course.CoursePoint;
import io.github.orienteering4j.maps.internal.geo.Xy;
import io.github.orienteering4j.maps.internal.placing.CourseOnTiles;
import io.github.orienteering4j.maps.internal.text.BadInput;
import io.github.orienteering4j.maps.internal.text.Numbers;
import io.github.orienteering4j.terrain.TerrainMap;
import io.github.orienteering4j.terrain.Tile;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Finds what a reader of a matrix could overlook or misread. */
public final class PairChecks {
  /** Places closer than this are the same, as when two files hold one point. */
  private static final double SAME_PLACE_METERS = 0.5;

  private PairChecks() {}

  public static List<String> warnings(PairTable table, boolean isOneSet) {
    return Stream.of(
            noRoute(table),
            isOneSet ? Optional.<String>empty() : sharedTile(table),
            repeatedName(table.origins()),
            repeatedName(table.destinations()))
        .flatMap(Optional::stream)
        .toList();
  }

  private static Optional<String> noRoute(PairTable table) {
    long count = 0;
    String first = "";
    for (int from = 0; from < table.origins().cells().size(); from++) {
      for (int to = 0; to < table.destinations().cells().size(); to++) {
        if (Double.isInfinite(table.cost(from, to)) && count++ == 0) {
          first = "from " + name(table.origins(), from) + " to " + name(table.destinations(), to);
        }
      }
    }
    return count == 0
        ? Optional.empty()
        : Optional.of(
            "there is no route "
                + first
                + (count > 1 ? ", nor for " + (count - 1) + " more of the pairs" : ""));
  }

  /** Within one set, placing the points has warned of this already. */
  private static Optional<String> sharedTile(PairTable table) {
    TerrainMap map = table.origins().terrain().map();
    List<Tile> starts = table.origins().tiles();
    List<Tile> ends = table.destinations().tiles();
    long count = 0;
    String first = "";
    for (int from = 0; from < starts.size(); from++) {
      for (int to = 0; to < ends.size(); to++) {
        if (starts.get(from).equals(ends.get(to))) {
          Xy gap = table.origins().cells().get(from).minus(table.destinations().cells().get(to));
          double meters =
              Math.hypot(gap.x() * map.tileWidthMeters(), gap.y() * map.tileHeightMeters());
          if (meters > SAME_PLACE_METERS && count++ == 0) {
            first =
                name(table.origins(), from)
                    + " and "
                    + name(table.destinations(), to)
                    + " are "
                    + Numbers.format(meters, 1)
                    + " m apart but on one tile, so they cost 0";
          }
        }
      }
    }
    return count == 0
        ? Optional.empty()
        : Optional.of(
            first
                + (count > 1 ? ", as do " + (count - 1) + " more of the pairs" : "")
                + "; choose smaller tiles");
  }

  private static Optional<String> repeatedName(CourseOnTiles points) {
    Set<String> seen = new HashSet<>();
    for (CoursePoint point : points.course().points()) {
      if (!seen.add(point.code())) {
        return Optional.of(
            "several points are named "
                + BadInput.quote(point.code())
                + ", so only their order tells their rows apart");
      }
    }
    return Optional.empty();
  }

  private static String name(CourseOnTiles points, int index) {
    return points.course().points().get(index).code();
  }
}
