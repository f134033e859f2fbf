package io.github.orienteering4j.maps;

import io.github.orienteering4j.maps.internal.terrain.Placement;
import io.github.orienteering4j.terrain.Course;
import java.util.List;

/** A course on the tiles of one {@link GeoTerrain}. Immutable and thread-safe. */
public final class PlacedCourse {
  private final Placement placement;
  private final List<Control> controls;
  private final Course course;

  PlacedCourse(Placement placement, List<Control> controls) {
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

  Placement placement() {
    return placement;
  }

  @Override
  public String toString() {
    return "PlacedCourse[" + placement.course().name() + ", " + course.tiles() + "]";
  }
}
