package io.github.orienteering4j.maps;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes a small Purple Pen file, with one element on each line from line 3 on. */
final class PurplePenEvent {
  private final StringBuilder body = new StringBuilder();
  private String map = "<map kind='OCAD' scale='10000'>sketch.omap</map>";

  /** Courses 1 and 2, "A" and "B", which both run 160 m east through the origin. */
  static PurplePenEvent twoStraightCourses() {
    return new PurplePenEvent()
        .control(1, "start", -8, 0)
        .control(2, "finish", 8, 0)
        .course(1, "A", 1, 2)
        .course(2, "B", 1, 2);
  }

  PurplePenEvent map(String element) {
    map = element;
    return this;
  }

  /** A normal control has its id as its code. */
  PurplePenEvent control(int id, String kind, double x, double y) {
    String code = kind.equals("normal") ? "<code>" + id + "</code>" : "";
    return add("<control id='%d' kind='%s'>%s%s</control>".formatted(id, kind, code, places(x, y)));
  }

  /** The visits of course 1 have the ids 100, 101 and so on. */
  PurplePenEvent course(int id, String name, int... controls) {
    add(
        "<course id='%d' kind='normal'><name>%s</name><first course-control='%d'/></course>"
            .formatted(id, name, 100 * id));
    for (int i = 0; i < controls.length; i++) {
      visit(100 * id + i, controls[i], i + 1 < controls.length ? 100 * id + i + 1 : 0);
    }
    return this;
  }

  /** The next visit is 0 at the finish. */
  PurplePenEvent visit(int id, int control, int next) {
    return add(
        "<course-control id='%d' control='%d'>%s</course-control>"
            .formatted(id, control, next == 0 ? "" : "<next course-control='" + next + "'/>"));
  }

  /** A visit for each branch, with ids that count up from the first. */
  PurplePenEvent split(String kind, int firstId, int control, int end, int... nexts) {
    StringBuilder twins = new StringBuilder();
    for (int i = 0; i < nexts.length; i++) {
      twins.append("<variation course-control='" + (firstId + i) + "'/>");
    }
    for (int i = 0; i < nexts.length; i++) {
      add(
          "<course-control id='%d' control='%d' variation='%s' variation-end='%d'><next course-control='%d'/>%s</course-control>"
              .formatted(firstId + i, control, kind, end, nexts[i], twins));
    }
    return this;
  }

  /** On course 1 alone. */
  PurplePenEvent special(String kind, String attributes, double... xy) {
    return add(
        "<special-object kind='%s' %s>%s<courses><course course='1'/></courses></special-object>"
            .formatted(kind, attributes, places(xy)));
  }

  PurplePenEvent add(String element) {
    body.append(element).append('\n');
    return this;
  }

  private static String places(double... xy) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < xy.length; i += 2) {
      text.append("<location x='" + xy[i] + "' y='" + xy[i + 1] + "'/>");
    }
    return text.toString();
  }

  String xml() {
    return "<course-scribe-event>\n<event>" + map + "</event>\n" + body + "</course-scribe-event>";
  }

  Path write(Path folder) throws IOException {
    return Files.writeString(folder.resolve("event.ppen"), xml());
  }
}
