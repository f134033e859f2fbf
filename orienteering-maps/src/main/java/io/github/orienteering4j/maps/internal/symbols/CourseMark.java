package io.github.orienteering4j.maps.internal.symbols;

import io.github.orienteering4j.maps.internal.drawing.Feature;
import io.github.orienteering4j.maps.internal.drawing.Symbol;
import java.awt.BasicStroke;
import java.awt.geom.Path2D;
import java.util.List;
import java.util.stream.Stream;

/**
 * Something that a course setter draws over the map, and that binds the runner.
 *
 * @param path in paper millimeters with y down, a single point for a crossing point; never changed
 */
public record CourseMark(Meaning meaning, Path2D path) {
  private static final BasicStroke BOUNDARY_STROKE =
      new BasicStroke(0.35f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND);

  /** What it tells the runner. */
  public enum Meaning {
    FORBIDDEN_AREA("the course's forbidden area", Symbol.Type.AREA, Kind.OUT_OF_BOUNDS),
    BOUNDARY("the course's uncrossable boundary", Symbol.Type.LINE, Kind.OUT_OF_BOUNDS),
    CROSSING_POINT("the course's crossing point", Symbol.Type.POINT, Kind.CROSSING);

    private final String title;
    private final Symbol.Type type;
    private final Kind kind;

    Meaning(String title, Symbol.Type type, Kind kind) {
      this.title = title;
      this.type = type;
      this.kind = kind;
    }
  }

  Stream<Mark> marks() {
    Symbol.Part part =
        new Symbol.Part(
            meaning.type,
            0,
            at ->
                meaning == Meaning.BOUNDARY
                    ? BOUNDARY_STROKE.createStrokedShape(at.path())
                    : at.path());
    Symbol symbol = new Symbol("", meaning.title, meaning.type, true, List.of(part), List.of());
    return Mark.of(new Feature(symbol, path, 0), new Rule(meaning.kind, 0, 0));
  }
}
