package io.github.orienteering4j.maps.internal.symbols;

import io.github.orienteering4j.maps.internal.drawing.Feature;
import io.github.orienteering4j.maps.internal.drawing.Symbol;
import java.awt.Shape;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** One color of one object, with what it means. */
record Mark(Feature feature, Symbol.Part part, Rule rule, Kind.Stage stage) {
  /** Lower colors first; among equals the slowest last, so that it wins. */
  static final Comparator<Mark> PAINTING_ORDER =
      Comparator.comparing(Mark::stage)
          .thenComparingInt(mark -> -mark.part.depth())
          .thenComparingDouble(mark -> mark.stage == Kind.Stage.GROUND ? -mark.rule.speed() : 0);

  static Stream<Mark> of(Feature feature, Rule rule) {
    Symbol symbol = feature.symbol();
    boolean area = symbol.type() == Symbol.Type.AREA;
    Kind kind = rule.kind();
    // The outline of a paved area or canopy is black, but is no way over what lies beside it.
    boolean areaOnly = kind == Kind.CANOPY || (area && kind.hasSpeed());
    List<Mark> marks = new ArrayList<>();
    for (Symbol.Part part : symbol.parts()) {
      if (!areaOnly || part.type() == Symbol.Type.AREA) {
        marks.add(new Mark(feature, part, rule, kind.stage));
      }
      if (kind == Kind.GROUND && symbol.type() == Symbol.Type.LINE) {
        marks.add(new Mark(feature, part, rule, Kind.Stage.HEDGE));
      }
    }
    return marks.stream();
  }

  Shape ink() {
    return part.ink().apply(feature);
  }
}
