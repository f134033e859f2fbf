package io.github.orienteering4j.maps.internal.course;

import io.github.orienteering4j.maps.internal.geo.Degrees;
import io.github.orienteering4j.maps.internal.geo.Xy;
import io.github.orienteering4j.maps.internal.text.XmlElement;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;

/** GPX 1.0 and 1.1: each route; failing those, the waypoints; failing those, each track. */
final class GpxCourses {
  private GpxCourses() {}

  static void read(XmlElement root, BiConsumer<String, CourseFile.Source> found) {
    List<XmlElement> routes =
        root.children("rte").stream().filter(r -> r.child("rtept").isPresent()).toList();
    List<XmlElement> waypoints = root.children("wpt");
    List<XmlElement> tracks = root.children("trk");
    if (!routes.isEmpty()) {
      for (XmlElement route : routes) {
        found.accept(route.childText("name"), warnings -> controls(route.children("rtept")));
      }
    } else if (waypoints.size() > 1 || tracks.isEmpty()) {
      found.accept(
          root.child("metadata").orElse(root).childText("name"), warnings -> controls(waypoints));
    } else {
      for (XmlElement track : tracks) {
        List<XmlElement> points =
            track.children("trkseg").stream().flatMap(s -> s.children("trkpt").stream()).toList();
        found.accept(track.childText("name"), warnings -> controls(points));
      }
    }
  }

  private static List<CoursePoint> controls(List<XmlElement> points) {
    List<CoursePoint> controls = new ArrayList<>();
    for (XmlElement point : points) {
      double latitude = point.number("lat");
      double longitude = point.number("lon");
      if (!Degrees.isValid(latitude, longitude)) {
        throw point.bad(Degrees.outOfRange(latitude, longitude));
      }
      String name = point.childText("name");
      String code = name.isEmpty() ? CoursePoint.defaultCode(controls.size(), points.size()) : name;
      controls.add(new CoursePoint(code, new Xy(longitude, latitude), null, null, false));
    }
    return controls;
  }
}
