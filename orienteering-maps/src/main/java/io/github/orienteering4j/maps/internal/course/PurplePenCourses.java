package io.github.orienteering4j.maps.internal.course;

import io.github.orienteering4j.maps.internal.geo.Xy;
import io.github.orienteering4j.maps.internal.symbols.CourseMark;
import io.github.orienteering4j.maps.internal.text.BadInput;
import io.github.orienteering4j.maps.internal.text.XmlElement;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** The courses of a Purple Pen event. Its positions are millimeters on the map, with y up. */
final class PurplePenCourses {
  /** The control descriptions for tapes that lead to the finish. */
  private static final Set<String> TAPED_FINISHES = Set.of("14.1", "14.2");

  private final ElementsById controls;
  private final ElementsById visits;
  private final Map<List<String>, List<XmlElement>> legsByControlIds;
  private final List<XmlElement> specials;
  private final double scale;

  private PurplePenCourses(XmlElement root) {
    controls = new ElementsById(root, "control");
    visits = new ElementsById(root, "course-control");
    legsByControlIds =
        root.children("leg").stream()
            .collect(
                Collectors.groupingBy(
                    leg -> List.of(leg.attribute("start-control"), leg.attribute("end-control"))));
    specials = root.children("special-object");
    scale = mapElement(root).map(map -> map.number("scale", Double.NaN)).orElse(Double.NaN);
  }

  static void read(XmlElement root, CourseIndex found) {
    PurplePenCourses event = new PurplePenCourses(root);
    for (XmlElement course : root.children("course")) {
      found.addVariations(
          course.childText("name"),
          () -> event.variations(course),
          route -> event.source(course, route));
    }
  }

  /** Every control that is defined, whether or not a course uses it. */
  static List<CoursePoint> definedIn(XmlElement root) {
    PurplePenCourses event = new PurplePenCourses(root);
    return root.children("control").stream().map(control -> event.point(control, true)).toList();
  }

  static Optional<XmlElement> mapElement(XmlElement root) {
    return root.child("event").flatMap(event -> event.child("map"));
  }

  private Variations variations(XmlElement course) {
    if (!Set.of("normal", "score", "").contains(kind(course))) {
      throw course.bad(
          "a course must be a normal or a score course, but this is "
              + BadInput.quote(kind(course)));
    }
    return PurplePenChain.variationsOf(course, visits);
  }

  private ParsedCourses.Source source(XmlElement course, Variations.Variation route) {
    return new ParsedCourses.Source() {
      @Override
      public List<CoursePoint> controls(List<String> warnings) {
        return freeOrderMark().isPresent()
            ? scored(route.visits(), warnings)
            : points(route.visits(), warnings);
      }

      @Override
      public Optional<XmlElement> freeOrderMark() {
        return Optional.of(course).filter(unused -> kind(course).equals("score"));
      }

      @Override
      public List<CourseMark> marks(List<String> warnings) {
        List<CourseMark> marks = new ArrayList<>(PurplePenMarks.of(specials, course, warnings));
        route.visits().stream()
            .map(visit -> controls.namedBy(visit, "control"))
            .filter(control -> kind(control).equals("crossing-point"))
            .forEach(crossing -> marks.add(PurplePenMarks.passage(crossing)));
        return marks;
      }
    };
  }

  private List<CoursePoint> points(List<XmlElement> route, List<String> warnings) {
    List<CoursePoint> points = new ArrayList<>();
    for (int i = 0; i < route.size(); i++) {
      XmlElement visit = route.get(i);
      XmlElement control = controls.namedBy(visit, "control");
      CoursePoint point = point(control, i == 0);
      if (visit.flag("map-exchange") || kind(control).equals("map-exchange")) {
        warnings.add("the course has a map exchange, which is taken to cost no time");
      }
      if (i > 0) {
        String leg = "the leg from " + points.get(i - 1).code() + " to " + point.code();
        legDoubt(controls.namedBy(route.get(i - 1), "control"), control)
            .ifPresent(doubt -> warnings.add(leg + " " + doubt + ", but is planned freely"));
      }
      points.add(point);
    }
    return points;
  }

  /** The start comes first and the finish last, wherever they are listed. A lacking score is 0. */
  private List<CoursePoint> scored(List<XmlElement> visited, List<String> warnings) {
    boolean hasScores = visited.stream().anyMatch(visit -> !visit.attribute("points").isEmpty());
    List<CoursePoint> points = new ArrayList<>();
    CoursePoint start = null;
    CoursePoint finish = null;
    for (XmlElement visit : visited) {
      XmlElement control = controls.namedBy(visit, "control");
      if (kind(control).equals("start") && start == null) {
        start = point(control, true);
      } else if (kind(control).equals("finish") && finish == null) {
        finish = point(control, false);
      } else {
        String score = visit.attribute("points");
        points.add(point(control, false).scoring(hasScores && score.isEmpty() ? "0" : score));
      }
    }
    if (start == null && finish == null) {
      throw new BadInput("the score course has neither a start nor a finish; add one");
    }
    if (start == null || finish == null) {
      warnings.add(
          "the score course has no "
              + (start == null ? "start" : "finish")
              + ", so it begins and ends at one place");
    }
    points.add(0, Objects.requireNonNullElse(start, finish));
    points.add(Objects.requireNonNullElse(finish, start));
    return points;
  }

  private Optional<String> legDoubt(XmlElement from, XmlElement to) {
    List<XmlElement> legs =
        legsByControlIds.getOrDefault(List.of(from.attribute("id"), to.attribute("id")), List.of());
    boolean flagged =
        legs.stream()
            .flatMap(leg -> leg.child("flagging").stream())
            .anyMatch(flagging -> !kind(flagging).equals("none"));
    boolean tapedFinish =
        to.children("description").stream()
            .anyMatch(box -> TAPED_FINISHES.contains(box.attribute("iof-2004-ref")));
    if (flagged || tapedFinish || kind(from).equals("map-issue")) {
      return Optional.of("has a marked route");
    }
    return legs.stream()
        .flatMap(leg -> leg.child("bends").stream())
        .findAny()
        .map(bends -> "is drawn with bends");
  }

  private CoursePoint point(XmlElement control, boolean isFirst) {
    String kind = kind(control);
    String code = control.childText("code");
    if (code.isEmpty()) {
      code =
          switch (kind) {
            case "start" -> "S";
            case "finish" -> "F";
            case "crossing-point" -> "X" + control.attribute("id");
            case "map-issue", "map-exchange" -> "M" + control.attribute("id");
            default -> "#" + control.attribute("id");
          };
    }
    XmlElement at =
        control.child("location").orElseThrow(() -> control.bad("the control has no <location>"));
    CoursePoint.OnPaper paper =
        new CoursePoint.OnPaper(new Xy(at.number("x"), at.number("y")), scale);
    CoursePoint point = CoursePoint.control(code, null, null, paper);
    return switch (kind) {
      case "crossing-point" -> point.asCrossingPoint();
      case "start", "map-issue", "map-exchange" -> isFirst ? point : point.asPassedOnly();
      default -> point;
    };
  }

  private static String kind(XmlElement element) {
    return element.attribute("kind").toLowerCase(Locale.ROOT);
  }
}
