package io.github.orienteering4j.maps.internal.vector;

import io.github.orienteering4j.maps.internal.geo.Box;
import io.github.orienteering4j.maps.internal.geo.BoxTree;
import io.github.orienteering4j.maps.internal.geo.Xy;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Sorts the rings of a Shapefile's polygon, which come in any order, into outlines and holes.
 *
 * <p>The format runs outlines clockwise and holes counterclockwise, but some programs do not. So a
 * ring is a hole if it lies directly in an outline, unless both run clockwise.
 */
final class Rings {
  /** Each ring is compared with all larger ones. */
  private static final int MAX_RINGS = 50_000;

  private Rings() {}

  private static final class Ring {
    final List<Xy> vertices;

    /** Negative if it runs clockwise. */
    final double area;

    private final Box bounds;

    /** Each edge by its first vertex, once a point has been looked for. */
    private @Nullable BoxTree<Integer> edges;

    Ring(List<Xy> vertices) {
      this.vertices = vertices;
      area = Xy.signedArea(vertices);
      bounds = Box.around(vertices);
    }

    boolean isClockwise() {
      return area < 0;
    }

    boolean spans(Ring other) {
      return bounds.left() <= other.bounds.left()
          && bounds.top() <= other.bounds.top()
          && bounds.right() >= other.bounds.right()
          && bounds.bottom() >= other.bounds.bottom();
    }

    /** A hole may touch its outline, so the middles of three edges vote. */
    boolean encloses(Ring other) {
      int votes = 0;
      for (int third = 0; third < 3; third++) {
        int edge = third * (other.vertices.size() - 1) / 3;
        votes += encloses(other.vertices.get(edge).plus(other.endOf(edge), 1).times(0.5)) ? 1 : 0;
      }
      return votes >= 2;
    }

    private boolean encloses(Xy point) {
      if (edges == null) {
        edges =
            new BoxTree<>(
                IntStream.range(0, vertices.size()).boxed().toList(),
                edge -> Box.around(List.of(vertices.get(edge), endOf(edge))));
      }
      boolean[] inside = {false};
      edges.visit(
          box -> box.top() <= point.y() && point.y() <= box.bottom(),
          edge -> {
            Xy from = vertices.get(edge);
            Xy to = endOf(edge);
            if ((from.y() > point.y()) != (to.y() > point.y())) {
              inside[0] ^= (to.minus(from).cross(point.minus(from)) > 0) == (to.y() > from.y());
            }
          });
      return inside[0];
    }

    private Xy endOf(int edge) {
      return vertices.get((edge + 1) % vertices.size());
    }
  }

  static void addPolygons(List<List<Xy>> parts, FeatureCollector found) {
    if (parts.size() > MAX_RINGS) {
      throw FeatureCollector.pastLimit(MAX_RINGS, "rings in one shape");
    }
    List<Ring> largestFirst =
        parts.stream()
            .filter(part -> !part.isEmpty())
            .map(Ring::new)
            .sorted(Comparator.comparingDouble(ring -> -Math.abs(ring.area)))
            .toList();
    Map<Integer, List<List<Xy>>> polygonsByOutline = new LinkedHashMap<>();
    for (int i = 0; i < largestFirst.size(); i++) {
      Ring ring = largestFirst.get(i);
      int around = smallestAround(largestFirst, i);
      List<List<Xy>> polygon = polygonsByOutline.get(around);
      if (polygon != null && ring.isClockwise() && largestFirst.get(around).isClockwise()) {
        found.warn("a ring inside a polygon runs clockwise as its outline does, so it is no hole");
        polygon = null;
      }
      if (polygon == null) {
        polygon = new ArrayList<>();
        polygonsByOutline.put(i, polygon);
      }
      polygon.add(ring.vertices);
    }
    polygonsByOutline.values().forEach(found::addPolygon);
  }

  /** The index of the ring that another lies directly in, or -1. */
  private static int smallestAround(List<Ring> largestFirst, int index) {
    Ring ring = largestFirst.get(index);
    for (int i = index - 1; i >= 0; i--) {
      Ring larger = largestFirst.get(i);
      // A proper hole that is in no other ring is in the largest, which is the slowest to test.
      boolean isLastResort = i == 0 && larger.isClockwise() && !ring.isClockwise();
      if (larger.spans(ring) && (isLastResort || larger.encloses(ring))) {
        return i;
      }
    }
    return -1;
  }
}
