package io.github.orienteering4j.maps.internal.drawing;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;

/**
 * An object on a map.
 *
 * @param path in paper millimeters, a single point for a point symbol; never changed
 * @param rotationRadians of a point symbol, counterclockwise
 */
public record Feature(Symbol symbol, Path2D path, double rotationRadians) {
  /** A shape that is given around a point symbol's center, turned and moved to this object. */
  public Shape placed(Shape shape) {
    Point2D at = path.getCurrentPoint();
    AffineTransform place = AffineTransform.getTranslateInstance(at.getX(), at.getY());
    place.rotate(-rotationRadians);
    return place.createTransformedShape(shape);
  }
}
