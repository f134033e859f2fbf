package io.github.orienteering4j.maps.internal.noroute;

import io.github.orienteering4j.maps.internal.placing.CourseOnTiles;
import io.github.orienteering4j.route.Leg;
import java.util.List;

/** A leg has no route. The public API finds out why, and throws that in its place. */
public final class Impasse extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public final transient CourseOnTiles course;

  /** From 0, or -1 if the course is only two controls that have no order yet. */
  public final int legIndex;

  /** The best routes of the other legs, as far as they are known. */
  public final transient List<Leg> otherRoutes;

  public Impasse(CourseOnTiles course, int legIndex, List<Leg> otherRoutes) {
    this.course = course;
    this.legIndex = legIndex;
    this.otherRoutes = otherRoutes;
  }
}
