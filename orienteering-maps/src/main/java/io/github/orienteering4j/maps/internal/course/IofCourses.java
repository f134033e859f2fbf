package io.github.orienteering4j.maps.internal.course;

import io.github.orienteering4j.maps.internal.geo.Degrees;
import io.github.orienteering4j.maps.internal.geo.Xy;
import io.github.orienteering4j.maps.internal.text.BadInput;
import io.github.orienteering4j.maps.internal.text.Numbers;
import io.github.orienteering4j.maps.internal.text.XmlElement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The courses of one race in an IOF XML 3.0 CourseData document. */
final class IofCourses {
  static final String MARKED_ROUTE =
      "the course has a marked route, whose line is not in the file; that leg is planned freely";
  private final Map<String, List<XmlElement>> controlsById;

  /** Condes 9 writes the map's grid meters where degrees belong. */
  private final boolean gridMeters;

  private final boolean paperRunsDown;
  private final double scale;

  private IofCourses(XmlElement race) {
    List<XmlElement> controls = race.children("Control");
    controlsById =
        controls.stream().collect(Collectors.groupingBy(control -> control.childText("Id")));
    List<XmlElement> positions =
        controls.stream().flatMap(c -> c.child("Position").stream()).toList();
    // One stray value is a mistake to report, not a change of system.
    long outOfRange =
        positions.stream().filter(p -> !Degrees.isValid(p.number("lat"), p.number("lng"))).count();
    gridMeters = 2 * outOfRange > positions.size();
    scale = race.child("Map").map(map -> Numbers.parse(map.childText("Scale"))).orElse(Double.NaN);
    // The schema says that y runs down, but OCAD, Condes and Purple Pen all write it running up.
    paperRunsDown = cornerY(race, "MapPositionTopLeft") < cornerY(race, "MapPositionBottomRight");
  }

  static void read(XmlElement root, BiConsumer<String, ParsedCourses.Source> found) {
    for (XmlElement element : root.children("RaceCourseData")) {
      IofCourses race = new IofCourses(element);
      for (XmlElement course : element.children("Course")) {
        found.accept(course.childText("Name"), race.source(course));
      }
    }
  }

  /** Every control that is defined, whether or not a course uses it. */
  static List<CoursePoint> definedIn(XmlElement root) {
    List<CoursePoint> points = new ArrayList<>();
    for (XmlElement element : root.children("RaceCourseData")) {
      IofCourses race = new IofCourses(element);
      element.children("Control").forEach(control -> points.add(race.control(control)));
    }
    return points;
  }

  private static double cornerY(XmlElement race, String corner) {
    return race.child("Map")
        .flatMap(map -> map.child(corner))
        .map(at -> at.number("y"))
        .orElse(Double.NaN);
  }

  private ParsedCourses.Source source(XmlElement course) {
    List<XmlElement> entries = course.children("CourseControl");
    Optional<XmlElement> unordered =
        IntStream.range(1, entries.size())
            .filter(
                i -> entries.get(i - 1).flag("randomOrder") && entries.get(i).flag("randomOrder"))
            .mapToObj(entries::get)
            .findFirst();
    return new ParsedCourses.Source() {
      @Override
      public List<CoursePoint> controls(List<String> warnings) {
        return points(entries, warnings);
      }

      @Override
      public Optional<XmlElement> freeOrderMark() {
        return unordered.or(
            () ->
                entries.stream()
                    .filter(entry -> Numbers.parse(entry.childText("Score")) > 0)
                    .findFirst());
      }

      @Override
      public boolean hasListedOrder() {
        return unordered.isEmpty();
      }

      @Override
      public boolean isFree(int index) {
        return unordered.isEmpty() || entries.get(index).flag("randomOrder");
      }
    };
  }

  private List<CoursePoint> points(List<XmlElement> entries, List<String> warnings) {
    List<CoursePoint> controls = new ArrayList<>();
    for (XmlElement entry : entries) {
      XmlElement definition = definition(entry);
      String type = (entry.attribute("type").isEmpty() ? definition : entry).attribute("type");
      boolean marked = type.equalsIgnoreCase("EndOfMarkedRoute");
      if (marked || entry.attribute("specialInstruction").endsWith("TapedRoute")) {
        warnings.add(MARKED_ROUTE);
      }
      CoursePoint point = control(definition).scoring(entry.childText("Score"));
      if (type.equalsIgnoreCase("CrossingPoint")) {
        controls.add(point.asCrossingPoint());
      } else {
        controls.add(marked ? point.asPassedOnly() : point);
      }
    }
    warnOfInstructions(entries, controls, warnings);
    if (gridMeters) {
      warnings.add(
          "the course file has grid meters in lng and lat, as Condes 9 writes; they are read as x and y");
    }
    return controls;
  }

  /** Programs put an instruction on either end of its leg, so a place on either side will do. */
  private static void warnOfInstructions(
      List<XmlElement> entries, List<CoursePoint> controls, List<String> warnings) {
    for (int i = 0; i < entries.size(); i++) {
      String instruction = entries.get(i).attribute("specialInstruction");
      if (instruction.matches("(?i)|None") || instruction.endsWith("TapedRoute")) {
        continue;
      }
      boolean hasPlace =
          controls.subList(Math.max(0, i - 1), Math.min(controls.size(), i + 2)).stream()
              .anyMatch(CoursePoint::opensBarrier);
      String what =
          switch (instruction) {
            case "MandatoryCrossingPoint" -> hasPlace ? "" : "a mandatory crossing point";
            case "MandatoryOutOfBoundsAreaPassage" ->
                "a mandatory passage through an out-of-bounds area";
            default -> "the special instruction " + BadInput.quote(instruction);
          };
      if (!what.isEmpty()) {
        warnings.add(
            ("a leg at control " + controls.get(i).code() + " has " + what)
                + ", whose place is not in the file; that leg is planned freely");
      }
    }
  }

  /** Several codes are alternatives, which is no choice at all if they stand at one place. */
  private XmlElement definition(XmlElement entry) {
    List<String> codes =
        entry.children("Control").stream().map(XmlElement::text).distinct().toList();
    List<XmlElement> definitions = new ArrayList<>();
    for (String code : codes.isEmpty() ? List.of("") : codes) {
      if (code.isEmpty() || !controlsById.containsKey(code)) {
        throw entry.bad(
            "the course uses control " + BadInput.quote(code) + ", which is not defined");
      }
      definitions.addAll(controlsById.get(code));
    }
    if (definitions.stream().map(each -> control(each).place()).distinct().count() > 1) {
      throw entry.bad(
          codes.size() == 1
              ? "control " + BadInput.quote(codes.get(0)) + " is defined twice, at different places"
              : "controls "
                  + String.join(" and ", codes)
                  + " are alternatives, which are not supported; keep one of them");
    }
    return definitions.get(0);
  }

  private CoursePoint control(XmlElement definition) {
    String code = definition.childText("Id");
    Xy position =
        definition
            .child("Position")
            .map(at -> new Xy(at.number("lng"), at.number("lat")))
            .orElse(null);
    CoursePoint.OnPaper paper =
        definition
            .child("MapPosition")
            .filter(at -> !at.attribute("unit").equalsIgnoreCase("px"))
            .map(at -> new Xy(at.number("x"), at.number("y") * (paperRunsDown ? -1 : 1)))
            .map(mm -> new CoursePoint.OnPaper(mm, scale))
            .orElse(null);
    if (position == null && paper == null) {
      throw definition.bad(
          "control "
              + BadInput.quote(code)
              + " has no Position, and no MapPosition in millimeters");
    }
    if (position == null || gridMeters) {
      return CoursePoint.control(code, null, position, paper);
    }
    if (!Degrees.isValid(position.y(), position.x())) {
      throw definition.bad(
          "control "
              + BadInput.quote(code)
              + ": "
              + Degrees.outOfRange(position.y(), position.x()));
    }
    return CoursePoint.control(code, position, null, paper);
  }
}
