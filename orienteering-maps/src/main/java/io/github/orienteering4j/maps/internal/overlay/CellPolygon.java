package io.github.orienteering4j.maps.internal.overlay;

import io.github.orienteering4j.maps.internal.geo.Xy;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.List;

/** A polygon as closed rings in cell coordinates. The seam of a grid may give it two outlines. */
record CellPolygon(List<List<Xy>> outlines, List<List<Xy>> holes) {
  /** Takes the outline and then any holes, in the coordinates of their file. */
  static CellPolygon of(List<List<Xy>> rings, CellShapes shapes) {
    List<List<Xy>> outlines = rings.isEmpty() ? List.of() : shapes.rings(rings.get(0));
    List<List<Xy>> holes = new ArrayList<>();
    for (int i = 1; i < rings.size() && !outlines.isEmpty(); i++) {
      holes.addAll(shapes.rings(rings.get(i)));
    }
    return new CellPolygon(outlines, holes);
  }

  List<List<Xy>> rings() {
    List<List<Xy>> rings = new ArrayList<>(outlines);
    rings.addAll(holes);
    return rings;
  }

  Path2D shape() {
    Path2D path = new Path2D.Double(Path2D.WIND_EVEN_ODD);
    for (List<Xy> ring : rings()) {
      path.moveTo(ring.get(0).x(), ring.get(0).y());
      ring.forEach(point -> path.lineTo(point.x(), point.y()));
    }
    return path;
  }
}
