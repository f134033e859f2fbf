package io.github.orienteering4j.maps.internal.event;

import io.github.orienteering4j.maps.internal.course.CoursePoint;
import io.github.orienteering4j.maps.internal.placing.CourseOnTiles;
import io.github.orienteering4j.maps.internal.terrain.Terrain;
import io.github.orienteering4j.route.Leg;
import io.github.orienteering4j.route.Route;
import java.util.List;
import java.util.stream.IntStream;

/** A course and its legs, in order. */
public record PlannedCourse(CourseOnTiles placement, List<PlannedLeg> legs) {
  public String name() {
    return placement.course().name();
  }

  public Terrain terrain() {
    return placement.terrain();
  }

  public CoursePoint point(int index) {
    return placement.course().points().get(index);
  }

  /** The number that is printed beside a control. Crossing points are not counted. */
  public int controlNumber(int index) {
    return (int) IntStream.rangeClosed(1, index).filter(i -> !point(i).crossing()).count();
  }

  public Route fastest() {
    return Route.of(legs.stream().map(PlannedLeg::fastest).toList());
  }

  public Route shortest() {
    return Route.of(legs.stream().map(PlannedLeg::shortest).toList());
  }

  public double straightMeters() {
    return legs.stream().mapToDouble(PlannedLeg::straightMeters).sum();
  }

  public List<List<Leg>> routes() {
    return legs.stream().map(PlannedLeg::routes).toList();
  }

  public List<Visit> visits() {
    return IntStream.range(0, legs.size()).mapToObj(i -> new Visit(this, i)).toList();
  }
}
