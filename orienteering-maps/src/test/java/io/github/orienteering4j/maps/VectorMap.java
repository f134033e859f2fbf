package io.github.orienteering4j.maps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.buffer.BufferParameters;

/** The shapes of an .omap in JTS, read with none of the library's code. Millimeters, y up. */
record VectorMap(String text) {
  static final GeometryFactory JTS = new GeometryFactory();

  private static final Pattern SYMBOL =
      Pattern.compile("(?s)<symbol type=\"(\\d+)\" id=\"(\\d+)\" code=\"([^\"]*)\".*?</symbol>");
  private static final Pattern OBJECT =
      Pattern.compile("<object type=\"1\" symbol=\"(\\d+)\"[^>]*>.*?<coords[^>]*>([^<]*)");
  private static final int CURVE_PIECES = 24;

  /** The areas, and the lines at their drawn width, of the symbols whose codes match. */
  List<Geometry> shapes(String codes) {
    Map<String, MatchResult> symbols = new HashMap<>();
    SYMBOL
        .matcher(text)
        .results()
        .filter(s -> s.group(3).matches(codes))
        .forEach(s -> symbols.put(s.group(2), s));
    List<Geometry> shapes = new ArrayList<>();
    for (MatchResult object :
        OBJECT.matcher(text).results().filter(o -> symbols.containsKey(o.group(1))).toList()) {
      MatchResult symbol = symbols.get(object.group(1));
      List<Coordinate[]> parts = parts(object.group(2));
      if (symbol.group(1).equals("2")) {
        double width =
            Double.parseDouble(symbol.group().replaceFirst("(?s).*?line_width=\"(\\d+).*", "$1"))
                / 1000;
        parts.forEach(
            part ->
                shapes.add(
                    JTS.createLineString(part).buffer(width / 2, 1, BufferParameters.CAP_FLAT)));
      } else {
        parts.stream()
            .map(VectorMap::polygon)
            .reduce(Geometry::symDifference)
            .ifPresent(shapes::add);
      }
    }
    return shapes;
  }

  private static Geometry polygon(Coordinate[] ring) {
    Coordinate[] closed = Arrays.copyOf(ring, ring.length + 2);
    Arrays.fill(closed, ring.length, closed.length, ring[0]);
    return GeometryFixer.fix(JTS.createPolygon(closed));
  }

  private static List<Coordinate[]> parts(String coords) {
    List<int[]> points =
        Stream.of(coords.split(";"))
            .map(
                p -> Stream.of((p.strip() + " 0").split(" ")).mapToInt(Integer::parseInt).toArray())
            .toList();
    List<Coordinate[]> parts = new ArrayList<>();
    List<Coordinate> part = new ArrayList<>();
    int i = 0;
    while (i < points.size()) {
      int[] point = points.get(i);
      part.add(new Coordinate(point[0] / 1e3, point[1] / -1e3));
      if ((point[2] & 16) != 0 || i == points.size() - 1) {
        parts.add(part.toArray(Coordinate[]::new));
        part.clear();
      } else if ((point[2] & 1) != 0) {
        for (int piece = 1; piece < CURVE_PIECES; piece++) {
          part.add(onCurve(points.subList(i, i + 4), (double) piece / CURVE_PIECES));
        }
        i += 2;
      }
      i++;
    }
    return parts;
  }

  private static Coordinate onCurve(List<int[]> points, double t) {
    double[] weights = {
      Math.pow(1 - t, 3), 3 * t * (1 - t) * (1 - t), 3 * t * t * (1 - t), t * t * t
    };
    Coordinate sum = new Coordinate(0, 0);
    for (int i = 0; i < weights.length; i++) {
      sum.x += weights[i] * points.get(i)[0] / 1e3;
      sum.y -= weights[i] * points.get(i)[1] / 1e3;
    }
    return sum;
  }
}
