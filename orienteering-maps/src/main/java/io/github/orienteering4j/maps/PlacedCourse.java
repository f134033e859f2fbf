package io.github.orienteering4j.maps;

import io.github.orienteering4j.maps.internal.terrain.CourseOnTiles;
import io.github.orienteering4j.maps.internal.terrain.NoRouteCause;
import io.github.orienteering4j.route.NoRouteException;
import io.github.orienteering4j.terrain.Course;
import io.github.orienteering4j.terrain.Tile;
import java.util.Collections;
import java.util.List;

/** A course on the tiles of one {@link GeoTerrain}. Immutable and thread-safe. */
public final class PlacedCourse {
  private final CourseOnTiles placement;
  private final List<Control> controls;
  private final Course course;

  PlacedCourse(CourseOnTiles placement, List<Control> controls) {
    this.placement = placement;
    this.controls = controls;
    course = Course.of(placement.cells().stream().map(placement.terrain().frame()::tile).toList());
  }

  /** {@return the course to plan, with a passable tile for each control} */
  public Course course() {
    return course;
  }

  /** {@return the controls, in the order of the course's tiles} */
  public List<Control> controls() {
    return controls;
  }

  /** {@return a sentence for each control that was moved, and for each oddity of the file} */
  public List<String> warnings() {
    return placement.warnings();
  }

  /**
   * Says which leg has no route and, where the grid rather than the ground may be the cause, why:
   * ground is joined only at corners, tiles have closed a narrow passage, or the terrain was
   * cropped. It takes time proportional to the tiles and the cells under them.
   *
   * @param failure from planning this course or one of its legs
   * @return one line that names the leg and its controls
   * @throws IllegalArgumentException if the failure is not about a leg of this course
   */
  public String explain(NoRouteException failure) {
    List<Tile> ends = List.of(failure.from(), failure.to());
    int start = Collections.indexOfSubList(course.tiles(), ends);
    if (start < 0) {
      throw new IllegalArgumentException(
          "the course has no leg from " + failure.from() + " to " + failure.to(), failure);
    }
    return ("no route for leg " + (start + 1))
        + (", from " + controls.get(start) + " to " + controls.get(start + 1))
        + NoRouteCause.between(placement.terrain(), failure.from(), failure.to())
            .map(cause -> ": " + cause)
            .orElse("");
  }

  CourseOnTiles placement() {
    return placement;
  }

  @Override
  public String toString() {
    return "PlacedCourse[" + placement.course().name() + ", " + course.tiles() + "]";
  }
}
