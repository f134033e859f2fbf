package io.github.orienteering4j.maps.internal.drawing;

import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** A symbol's look and parts as text, so that two readings of it can be compared. */
final class OcadFacts {
  private OcadFacts() {}

  /** Sorted, with numbers to two decimals. */
  static List<String> look(Symbol symbol) {
    return symbol.look().stream().map(OcadFacts::describe).sorted().toList();
  }

  /** The bounds of what each part covers of one bent line, from the top color down. */
  static List<String> parts(Symbol symbol) {
    Path2D path = new Path2D.Double();
    path.moveTo(0, 0);
    if (symbol.type() != Symbol.Type.POINT) {
      path.lineTo(10, 0);
      path.lineTo(4, 9);
    }
    Feature feature = new Feature(symbol, path, 0);
    List<Integer> depths =
        symbol.parts().stream().map(Symbol.Part::depth).distinct().sorted().toList();
    return symbol.parts().stream()
        .map(
            part ->
                (part.depth() == Symbol.NO_COLOR
                        ? "blank"
                        : "color " + depths.indexOf(part.depth()))
                    + " "
                    + part.type()
                    + bounds(part.ink().apply(feature)))
        .sorted()
        .toList();
  }

  private static String describe(Trait trait) {
    Tint tint = trait.tint();
    String color = numbers(tint.cyan(), tint.magenta(), tint.yellow(), tint.black());
    if (trait instanceof Trait.Hatch hatch) {
      return "hatch" + color + numbers(hatch.widthMm(), hatch.spacingMm());
    } else if (trait instanceof Trait.Scatter scatter) {
      return "scatter" + numbers(scatter.squareMmEach()) + describe(scatter.figure());
    } else if (trait instanceof Trait.Line line) {
      return "line" + color + numbers(line.widthMm(), line.dashMm(), line.dashesInGroup());
    } else if (trait instanceof Trait.Borders borders) {
      return (borders.dashed() ? "dashed borders" : "borders") + color + numbers(borders.widthMm());
    } else if (trait instanceof Trait.Repeat repeat) {
      return "repeat" + numbers(repeat.spacingMm(), repeat.inGroup()) + describe(repeat.figure());
    } else if (trait instanceof Trait.Figure figure) {
      return figure.form() + color + bounds(figure.ink());
    }
    return "fill" + color;
  }

  private static String bounds(Shape shape) {
    Rectangle2D box = shape.getBounds2D();
    return numbers(box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY());
  }

  /** The nudge keeps halves, which are common, from rounding either way. */
  private static String numbers(double... values) {
    return Arrays.stream(values)
        .mapToObj(
            value ->
                String.valueOf(Math.round(value * 100 + 0.013) / 100.0).replaceFirst("\\.0$", ""))
        .collect(Collectors.joining(" ", "(", ")"));
  }
}
