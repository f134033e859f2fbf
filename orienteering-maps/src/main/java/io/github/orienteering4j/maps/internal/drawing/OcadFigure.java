package io.github.orienteering4j.maps.internal.drawing;

import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * An element of a point symbol, or of the pattern of a line or an area.
 *
 * @param ink what it covers; unlike the figure's shape, with the ends and corners of its lines
 */
record OcadFigure(Trait.Figure figure, int depth, Shape ink) {
  private static final int HEADER_BYTES = 16;
  private static final int STYLE_AT = 2;
  private static final int COLOR_AT = 4;
  private static final int LINE_WIDTH_AT = 6;
  private static final int DIAMETER_AT = 8;
  private static final int POINT_COUNT_AT = 10;
  private static final List<Trait.Form> FORMS =
      List.of(Trait.Form.LINE, Trait.Form.AREA, Trait.Form.RING, Trait.Form.DOT);

  /** The elements that fill a record, other than those that leave no ink. */
  static List<OcadFigure> readAll(OcadRecord elements, int version, OcadColors colors) {
    List<OcadFigure> figures = new ArrayList<>();
    int at = 0;
    while (at < elements.size()) {
      OcadRecord header = elements.slice(at, HEADER_BYTES);
      int pointBytes = header.uint16(POINT_COUNT_AT) * OcadPoints.POINT_BYTES;
      OcadPoints points = new OcadPoints(elements.slice(at + HEADER_BYTES, pointBytes));
      colors
          .find(header.int16(COLOR_AT))
          .flatMap(color -> read(header, points, version, color))
          .ifPresent(figures::add);
      at += HEADER_BYTES + pointBytes;
    }
    return figures;
  }

  private static Optional<OcadFigure> read(
      OcadRecord header, OcadPoints points, int version, OcadColors.Color color) {
    int type = header.int16(0);
    if (type < 1 || type > FORMS.size()) {
      throw OcadRecord.damaged("a symbol has an element of the unknown type " + type);
    }
    Trait.Form form = FORMS.get(type - 1);
    double widthMm = header.mm(LINE_WIDTH_AT);
    double diameterMm = header.mm(DIAMETER_AT);
    boolean blank =
        switch (form) {
          case LINE -> widthMm == 0 || points.isEmpty();
          case AREA -> points.isEmpty();
          case RING -> widthMm == 0;
          case DOT -> diameterMm == 0;
        };
    if (blank) {
      return Optional.empty();
    }
    Shape shape =
        switch (form) {
          case LINE -> OcadLine.stroke(widthMm, OcadLine.PLAIN).createStrokedShape(points.line());
          case AREA -> points.area();
          // OCAD 8 measures a ring to its outer edge, and later versions to the middle of its line.
          case RING -> disk(points, version == 8 ? diameterMm : diameterMm + widthMm);
          case DOT -> disk(points, diameterMm);
        };
    Shape ink =
        form == Trait.Form.LINE
            ? OcadLine.stroke(widthMm, header.int16(STYLE_AT)).createStrokedShape(points.line())
            : shape;
    return Optional.of(
        new OcadFigure(new Trait.Figure(color.tint(), form, shape), color.depth(), ink));
  }

  private static Shape disk(OcadPoints points, double diameterMm) {
    Point2D center = points.isEmpty() ? new Point2D.Double() : points.point().getCurrentPoint();
    return new Ellipse2D.Double(
        center.getX() - diameterMm / 2, center.getY() - diameterMm / 2, diameterMm, diameterMm);
  }
}
