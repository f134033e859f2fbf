package io.github.orienteering4j.maps.internal.drawing;

import io.github.orienteering4j.maps.internal.geo.Box;
import io.github.orienteering4j.maps.internal.geo.Crs;
import io.github.orienteering4j.maps.internal.geo.GridFrame;
import io.github.orienteering4j.maps.internal.geo.Xy;
import io.github.orienteering4j.maps.internal.text.XmlElement;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.util.Optional;

/**
 * Where a map's sheet lies. Paper coordinates are millimeters with y down, as Mapper has them.
 *
 * @param scale the denominator, such as 10000
 * @param toWorld from paper to the system; never changed
 * @param onGrid whether the map names a point of some grid, known or not
 */
public record Paper(double scale, Crs crs, AffineTransform toWorld, boolean onGrid) {
  static Paper read(XmlElement georeferencing) {
    double scale = georeferencing.number("scale");
    double factor = georeferencing.number("grid_scale_factor", 1);
    if (!(scale >= 1 && factor > 0)) {
      throw georeferencing.bad("the map's scale and scale factor must be positive");
    }
    Optional<XmlElement> projected = georeferencing.child("projected_crs");
    Optional<XmlElement> anchor = projected.flatMap(system -> system.child("ref_point"));
    Xy world = point(anchor);
    Xy paper = point(georeferencing.child("ref_point"));
    AffineTransform toWorld = AffineTransform.getTranslateInstance(world.x(), world.y());
    // The sheet's up is magnetic north, which lies the grivation clockwise of the grid's.
    toWorld.rotate(-Math.toRadians(georeferencing.number("grivation", 0)));
    toWorld.scale(scale * factor / 1000, -scale * factor / 1000);
    toWorld.translate(-paper.x(), -paper.y());
    String spec = projected.map(system -> system.childText("spec")).orElse("");
    Crs crs =
        spec.isEmpty()
            ? Crs.unknown(1, "the map is not georeferenced")
            : Crs.parse(spec).near(world);
    return new Paper(
        scale,
        crs.isKnown() ? crs : Crs.unknown(1, crs.text()),
        toWorld,
        anchor.isPresent() || crs.isKnown());
  }

  private static Xy point(Optional<XmlElement> element) {
    return element.map(at -> new Xy(at.number("x"), at.number("y"))).orElse(new Xy(0, 0));
  }

  public double metersPerMm() {
    return scale / 1000;
  }

  public Xy world(Xy mm) {
    Point2D at = toWorld.transform(new Point2D.Double(mm.x(), mm.y()), null);
    return new Xy(at.getX(), at.getY());
  }

  public Xy mm(Xy world) {
    return millimeters().cell(world);
  }

  /** Tiles of a size that cover a box of the sheet. One would be centered on the sheet's origin. */
  public GridFrame frame(Box mm, double tileMm) {
    GridFrame unit = millimeters().scaled(tileMm, tileMm);
    return unit.window(
        mm.converted(at -> new Xy(at.x() / tileMm + 0.5, at.y() / tileMm + 0.5))
            .roundedOut()
            .moved(-0.5));
  }

  /** From paper to the cell coordinates of a grid that came from {@link #frame}. */
  public AffineTransform toCells(GridFrame frame) {
    Xy corner = mm(frame.corner());
    double tilesPerMm = 1 / corner.distance(mm(frame.world(1, 0)));
    return new AffineTransform(
        tilesPerMm, 0, 0, tilesPerMm, -corner.x() * tilesPerMm, -corner.y() * tilesPerMm);
  }

  private GridFrame millimeters() {
    return new GridFrame(
        crs,
        1,
        1,
        world(new Xy(0, 0)),
        new Xy(toWorld.getScaleX(), toWorld.getShearY()),
        new Xy(toWorld.getShearX(), toWorld.getScaleY()));
  }
}
