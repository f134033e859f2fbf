package io.github.orienteering4j.maps;

import io.github.orienteering4j.maps.internal.course.CourseData;
import io.github.orienteering4j.maps.internal.course.PointFile;
import io.github.orienteering4j.maps.internal.geo.Crs;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/**
 * One or more named places with real positions, which are not visited in any order: the sources of
 * a cost surface, or the rows of a matrix. Immutable and thread-safe.
 */
public final class GeoPoints {
  private final CourseData data;
  private final List<Control> points;

  private GeoPoints(CourseData data) {
    this.data = data;
    points = Control.allOf(data);
  }

  /**
   * Makes a set of places in code.
   *
   * @param points 1 to 100,000 places
   * @return the places, in the order given
   * @throws IllegalArgumentException if there are none, or too many
   */
  public static GeoPoints of(List<Control> points) {
    if (points.isEmpty() || points.size() > PointFile.MAX_POINTS) {
      throw new IllegalArgumentException(
          "expected 1 to " + PointFile.MAX_POINTS + " points, but got " + points.size());
    }
    return new GeoPoints(Control.together("points", points));
  }

  /**
   * Reads the points of a GeoJSON file, a Shapefile (also zipped), a GeoPackage, or a KML, KMZ, GPX
   * or CSV file, or all the distinct points of a course file. Each point of a multipoint is a
   * place. Lines and polygons are left out.
   *
   * <p>A point's name is its field {@code code}, else {@code name}, else {@code id}, else its
   * number in the file, from 1. The file's own coordinate system applies. If it has none that is
   * known, its coordinates are taken to be in the terrain's.
   *
   * @param file 1 to 100,000 points
   * @return the places, in the file's order
   * @throws MapFormatException if the file is invalid, or has no points or too many
   * @throws IOException if it cannot be read
   */
  public static GeoPoints read(Path file) throws IOException {
    return new GeoPoints(MapFormatException.naming(file, () -> PointFile.read(file)));
  }

  /**
   * Names the coordinate system of the points' x and y, if it is not the terrain's.
   *
   * @param crs such as {@code "EPSG:27700"}, a PROJ string or well-known text
   * @return the same points in that system
   * @throws IllegalArgumentException if the system is not known
   */
  public GeoPoints withCrs(String crs) {
    return new GeoPoints(data.withCrs(Crs.require(crs)));
  }

  /** {@return an unmodifiable list, never empty} */
  public List<Control> points() {
    return points;
  }

  CourseData data() {
    return data;
  }

  @Override
  public String toString() {
    return "GeoPoints[" + data.name() + ", " + points.size() + " points]";
  }
}
