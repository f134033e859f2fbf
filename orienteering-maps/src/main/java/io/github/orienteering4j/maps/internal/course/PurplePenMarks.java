package io.github.orienteering4j.maps.internal.course;

import io.github.orienteering4j.maps.internal.geo.Xy;
import io.github.orienteering4j.maps.internal.symbols.CourseMark;
import io.github.orienteering4j.maps.internal.symbols.CourseMark.Meaning;
import io.github.orienteering4j.maps.internal.text.BadInput;
import io.github.orienteering4j.maps.internal.text.XmlElement;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** What a Purple Pen file draws over the map for one course. */
final class PurplePenMarks {
  /** The length of a crossing point's two bars, before they are stretched. */
  private static final double CROSSING_LENGTH_MM = 3;

  /** No sheet is this large, and painting takes time in proportion to a line's length. */
  private static final int MAX_MM = 100_000;

  private PurplePenMarks() {}

  static List<CourseMark> of(List<XmlElement> specials, XmlElement course, List<String> warnings) {
    List<CourseMark> marks = new ArrayList<>();
    for (XmlElement special : specials) {
      List<XmlElement> listings =
          special.children("courses").stream()
              .flatMap(courses -> courses.children("course").stream())
              .filter(listed -> listed.attribute("course").equals(course.attribute("id")))
              .toList();
      boolean onEveryCourse = special.child("courses").map(to -> to.flag("all")).orElse(true);
      if (onEveryCourse || !listings.isEmpty()) {
        List<CourseMark> drawn = marks(special, warnings);
        marks.addAll(drawn);
        if (!drawn.isEmpty()
            && !onEveryCourse
            && listings.stream().allMatch(listed -> listed.number("part", -1) >= 0)) {
          warnings.add(
              "an area, boundary or crossing point is on only some of the course's maps, but is applied to all its legs");
        }
      }
    }
    return marks;
  }

  private static List<CourseMark> marks(XmlElement special, List<String> warnings) {
    String kind = special.attribute("kind").toLowerCase(Locale.ROOT);
    return switch (kind) {
      case "out-of-bounds", "dangerous-area", "temporary-construction" ->
          List.of(new CourseMark(Meaning.FORBIDDEN_AREA, points(special, 3)));
      case "boundary" -> List.of(new CourseMark(Meaning.BOUNDARY, points(special, 2)));
      case "optional-crossing-point" ->
          List.of(new CourseMark(Meaning.CROSSING_POINT, points(special, 1)), passage(special));
      case "text", "descriptions", "image", "registration-mark", "first-aid", "water" -> List.of();
      default -> {
        warnings.add(notModeled(kind));
        yield List.of();
      }
    };
  }

  private static String notModeled(String kind) {
    return switch (kind) {
      case "white-out" -> "the course has a white-out area; routes may use the ground under it";
      case "forbidden-route" ->
          "the course has a forbidden-route cross, which does not say how far it reaches; routes may use that way";
      case "line", "rectangle", "ellipse" ->
          "the course has a drawn " + kind + ", which is no barrier; routes may cross it";
      default ->
          "the course has an object of the kind " + BadInput.quote(kind) + ", which is ignored";
    };
  }

  /** The way between a crossing point's bars. They stand upright until turned counterclockwise. */
  static CourseMark passage(XmlElement crossing) {
    Xy center = points(crossing, 1).get(0);
    double stretchMm = Math.max(0, millimeters(crossing, "stretch", crossing.number("stretch", 0)));
    double reachMm = (CROSSING_LENGTH_MM + stretchMm) / 2;
    double radians = Math.toRadians(crossing.number("orientation", 0));
    double dx = reachMm * Math.sin(radians);
    double dy = reachMm * Math.cos(radians);
    return new CourseMark(
        Meaning.PASSAGE,
        List.of(
            new Xy(center.x() - dx, center.y() - dy), new Xy(center.x() + dx, center.y() + dy)));
  }

  /** With y down, as the map has it. */
  private static List<Xy> points(XmlElement object, int least) {
    List<XmlElement> locations = object.children("location");
    if (locations.size() < least) {
      throw object.bad(
          (BadInput.quote(object.attribute("kind")) + " needs " + least + " or more <location>")
              + (" elements, but has " + locations.size()));
    }
    return locations.stream()
        .map(
            at ->
                new Xy(millimeters(at, "x", at.number("x")), -millimeters(at, "y", at.number("y"))))
        .toList();
  }

  private static double millimeters(XmlElement element, String attribute, double value) {
    if (Math.abs(value) > MAX_MM) {
      throw element.bad(attribute + " is past the limit of " + MAX_MM + " mm on paper");
    }
    return value;
  }
}
