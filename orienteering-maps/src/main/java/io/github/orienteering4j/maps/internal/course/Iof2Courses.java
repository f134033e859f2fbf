package io.github.orienteering4j.maps.internal.course;

import io.github.orienteering4j.maps.internal.geo.Degrees;
import io.github.orienteering4j.maps.internal.geo.Xy;
import io.github.orienteering4j.maps.internal.text.BadInput;
import io.github.orienteering4j.maps.internal.text.Numbers;
import io.github.orienteering4j.maps.internal.text.XmlElement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The courses of an IOF XML 2.0.3 CourseData document. */
final class Iof2Courses {
  private static final String START = "StartPoint";
  private static final String CONTROL = "Control";
  private static final String SCORE = "ScoreOPoints";
  private static final String FINISH = "FinishPoint";

  /** Not in the standard, but Condes writes it, with a ControlCode. */
  private static final String CROSSING = "CrossingPoint";

  private static final List<String> KINDS = List.of(START, CONTROL, CROSSING, FINISH);
  private static final double METERS_PER_KILOMETER = 1000;

  private final Map<Key, List<XmlElement>> definitions = new HashMap<>();
  private final double scale;

  /** A start, a control and a finish may have the same code. */
  private record Key(String kind, String code) {}

  private Iof2Courses(XmlElement root) {
    for (String kind : KINDS) {
      for (XmlElement definition : root.children(kind)) {
        String code = codeOf(definition, kind);
        definitions.computeIfAbsent(new Key(kind, code), key -> new ArrayList<>()).add(definition);
      }
    }
    scale = root.child("Map").map(map -> Numbers.parse(map.childText("Scale"))).orElse(Double.NaN);
  }

  static void read(XmlElement root, CourseIndex found) {
    Iof2Courses event = new Iof2Courses(root);
    for (XmlElement course : root.children("Course")) {
      found.addVariations(
          course.childText("CourseName"),
          () -> variations(course),
          route -> event.source(route.visits()));
    }
  }

  /** Every point that is defined, on its own or within a course. */
  static List<CoursePoint> definedIn(XmlElement root) {
    return new Iof2Courses(root).definedBelow(root).toList();
  }

  private Stream<CoursePoint> definedBelow(XmlElement element) {
    return KINDS.stream()
        .filter(element::is)
        .findFirst()
        .map(kind -> Stream.of(point(element, codeOf(element, kind))))
        .orElseGet(() -> element.children().stream().flatMap(this::definedBelow));
  }

  private static String codeOf(XmlElement definition, String kind) {
    return definition.childText((kind.equals(CROSSING) ? CONTROL : kind) + "Code");
  }

  private static Variations variations(XmlElement course) {
    List<XmlElement> listed = course.children("CourseVariation");
    if (listed.isEmpty()) {
      return course
          .child("CourseSectionList")
          .map(Iof2Courses::sections)
          .orElseThrow(() -> course.bad("the course has no <CourseVariation>"));
    }
    List<Variations> variations = new ArrayList<>();
    for (XmlElement variation : listed) {
      String name = variation.childText("Name");
      String code = name.isEmpty() ? variation.childText("CourseVariationId") : name;
      variations.add(Variations.stretch(code, List.of(variation)));
    }
    return Variations.fork(variations);
  }

  /** A runner takes one branch of each section. The list itself holds the start and the finish. */
  private static Variations sections(XmlElement list) {
    Variations all = Variations.stretch("", List.of(list));
    for (XmlElement section : list.children("CourseSection")) {
      List<XmlElement> branches = section.children("CourseBranch");
      if (branches.isEmpty()) {
        throw section.bad("the section has no <CourseBranch>");
      }
      List<Variations> choices = new ArrayList<>();
      for (XmlElement branch : branches) {
        String code = branches.size() > 1 ? branch.childText("CourseBranchId") : "";
        choices.add(Variations.stretch(code, List.of(branch)));
      }
      all = all.then(Variations.fork(choices));
    }
    return all;
  }

  private ParsedCourses.Source source(List<XmlElement> parts) {
    return new ParsedCourses.Source() {
      @Override
      public List<CoursePoint> controls(List<String> warnings) {
        return points(parts, warnings);
      }

      @Override
      public Optional<XmlElement> freeOrderMark() {
        return parts.stream()
            .flatMap(part -> part.children("CourseControl").stream())
            .filter(Iof2Courses::hasScore)
            .findFirst();
      }
    };
  }

  /** The standard has no score courses, so programs add an element of their own. */
  private static boolean hasScore(XmlElement entry) {
    return entry.child(SCORE).isPresent();
  }

  /** Each part holds controls. The first also holds the start and the finish. */
  private List<CoursePoint> points(List<XmlElement> parts, List<String> warnings) {
    List<CoursePoint> points = new ArrayList<>();
    endPoint(parts.get(0), START)
        .ifPresentOrElse(
            points::add,
            () ->
                warnings.add(
                    "the course's start is not defined, so it begins at its first control"));
    for (XmlElement part : parts) {
      for (XmlElement entry : inSequence(part)) {
        if (entry.attribute("markedRoute").equalsIgnoreCase("Y")) {
          warnings.add(IofCourses.MARKED_ROUTE);
        }
        points.add(
            pointIn(entry, CONTROL)
                .orElseThrow(() -> entry.bad("<CourseControl> needs a <ControlCode>"))
                .scoring(entry.childText(SCORE)));
      }
    }
    endPoint(parts.get(0), FINISH)
        .ifPresentOrElse(
            points::add,
            () ->
                warnings.add("the course's finish is not defined, so it ends at its last control"));
    return points;
  }

  /**
   * Both ends are optional, and the standard's own example names a finish that it never defines.
   */
  private Optional<CoursePoint> endPoint(XmlElement part, String kind) {
    return part.child(kind).isEmpty()
            && definitionsOf(part.childText(kind + "Code"), kind).isEmpty()
        ? Optional.empty()
        : pointIn(part, kind);
  }

  private static List<XmlElement> inSequence(XmlElement part) {
    if (part.children("CourseControl").stream().anyMatch(Iof2Courses::hasScore)) {
      return part.children("CourseControl");
    }
    Map<Double, XmlElement> entries = new TreeMap<>();
    for (XmlElement entry : part.children("CourseControl")) {
      double place = entry.child("Sequence").map(XmlElement::number).orElse(entries.size() + 1.0);
      if (entries.put(place, entry) != null) {
        throw entry.bad(
            "two controls have the same <Sequence>, so they may be alternatives or in any order; number them apart");
      }
    }
    return List.copyOf(entries.values());
  }

  /** A point may be defined where it is used, or be named by its code. */
  private Optional<CoursePoint> pointIn(XmlElement user, String kind) {
    return user.child(kind)
        .map(definition -> point(definition, definition.childText(kind + "Code")))
        .or(() -> user.child(kind + "Code").map(code -> pointNamedBy(code, kind)));
  }

  private CoursePoint pointNamedBy(XmlElement code, String kind) {
    String subject = "control " + BadInput.quote(code.text());
    List<CoursePoint> places =
        definitionsOf(code.text(), kind).stream()
            .map(definition -> point(definition, code.text()))
            .distinct()
            .toList();
    if (places.isEmpty()) {
      throw code.bad("the course uses " + subject + ", which is not defined");
    }
    if (places.size() > 1) {
      throw code.bad(subject + " is defined twice, at different places");
    }
    return places.get(0);
  }

  /** A course's controls may also be crossing points or, after a map exchange, a start. */
  private List<XmlElement> definitionsOf(String code, String likeliestKind) {
    return Stream.concat(Stream.of(likeliestKind), KINDS.stream())
        .map(kind -> definitions.getOrDefault(new Key(kind, code), List.of()))
        .filter(found -> !found.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  private CoursePoint point(XmlElement definition, String code) {
    CoursePoint point = located(definition, code);
    return definition.is(CROSSING) ? point.asCrossingPoint() : point;
  }

  private CoursePoint located(XmlElement definition, String code) {
    String subject = "control " + BadInput.quote(code);
    CoursePoint.OnPaper paper =
        definition
            .child("MapPosition")
            .filter(at -> unit(at).isEmpty() || unit(at).equals("mm"))
            .map(at -> new CoursePoint.OnPaper(xy(at, 1), scale))
            .orElse(null);
    XmlElement position =
        definition.child("ControlPosition").filter(at -> !unit(at).equals("other")).orElse(null);
    if (position == null) {
      if (paper == null) {
        throw definition.bad(
            subject + " has no ControlPosition in a known unit, and no MapPosition in millimeters");
      }
      return CoursePoint.control(code, null, null, paper);
    }
    Xy xy = xy(position, unit(position).equals("km") ? METERS_PER_KILOMETER : 1);
    if (!unit(position).equals("wgs-84")) {
      return CoursePoint.control(code, null, xy, paper);
    }
    if (!Degrees.isValid(xy.y(), xy.x())) {
      throw position.bad(subject + ": " + Degrees.outOfRange(xy.y(), xy.x()));
    }
    return CoursePoint.control(code, xy, null, paper);
  }

  private static Xy xy(XmlElement position, double factor) {
    return new Xy(factor * position.number("x"), factor * position.number("y"));
  }

  private static String unit(XmlElement position) {
    return position.attribute("unit").toLowerCase(Locale.ROOT);
  }
}
