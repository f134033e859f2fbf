package io.github.orienteering4j.maps;

import io.github.orienteering4j.maps.internal.noroute.Impasse;
import io.github.orienteering4j.maps.internal.placing.CourseOnTiles;
import io.github.orienteering4j.route.NoRouteException;
import io.github.orienteering4j.terrain.Course;
import io.github.orienteering4j.terrain.Tile;
import java.util.Collections;
import java.util.List;

/** A course on the tiles of one {@link GeoTerrain}. Immutable and thread-safe. */
public final class PlacedCourse implements CourseToPlan {
  private final CourseOnTiles placement;
  private final List<Control> controls;
  private final Course course;

  PlacedCourse(CourseOnTiles placement) {
    this.placement = placement;
    controls = Control.allOf(placement.course());
    course = Course.of(placement.tiles());
  }

  /** {@return the course to plan, with a passable tile for each control} */
  public Course course() {
    return course;
  }

  /** {@return the terrain that the course is on} */
  public GeoTerrain terrain() {
    return new GeoTerrain(placement.terrain());
  }

  /** {@return the controls, in the order of the course's tiles} */
  @Override
  public List<Control> controls() {
    return controls;
  }

  /** {@return a sentence for each control that was moved, and for each oddity of the file} */
  public List<String> warnings() {
    return placement.warnings();
  }

  /**
   * Finds out why a leg has no route: which control is shut in, and by what. It takes time
   * proportional to the tiles and the cells under them, for each kind of barrier around the
   * control.
   *
   * @param failure from planning this course or one of its legs
   * @return the finding, which can be printed and drawn
   * @throws IllegalArgumentException if the failure is not about a leg of this course
   */
  public NoRouteReport explain(NoRouteException failure) {
    List<Tile> ends = List.of(failure.from(), failure.to());
    int start = Collections.indexOfSubList(course.tiles(), ends);
    if (start < 0) {
      throw new IllegalArgumentException(
          "the course has no leg from " + failure.from() + " to " + failure.to(), failure);
    }
    return new NoRouteReport(new Impasse(placement, start, List.of()));
  }

  CourseOnTiles placement() {
    return placement;
  }

  @Override
  public String toString() {
    return "PlacedCourse[" + placement.course().name() + ", " + course.tiles() + "]";
  }
}
