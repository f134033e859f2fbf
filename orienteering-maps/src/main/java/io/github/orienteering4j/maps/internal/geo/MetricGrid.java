package io.github.orienteering4j.maps.internal.geo;

import java.util.function.UnaryOperator;

/** A grid whose cells all have the same size on the ground, in true meters. */
public record MetricGrid(GridFrame frame, double widthMeters, double heightMeters) {
  /** A grid is kept as it is while its scale varies by less than this. UTM's is within it. */
  private static final double TOLERANCE = 0.0025;

  private static final double MAX_DISTORTION = 0.005;
  private static final double EQUATOR_RADIUS_METERS = 6378137;
  private static final double ECCENTRICITY_SQUARED = 0.00669437999014;

  /**
   * The grid itself if its cells are even rectangles throughout the focus, a box of cells. If not,
   * square cells of the same area on a projection that is centered there.
   */
  public static MetricGrid covering(GridFrame frame, Box focus) {
    Xy middle = focus.at(0.5, 0.5);
    MetricGrid kept = measured(frame, middle);
    if (kept.distortion(focus) <= TOLERANCE) {
      return kept.nominalIfNear();
    }
    Crs local = Crs.around(frame.crs().to(Crs.WGS84).apply(frame.world(middle.x(), middle.y())));
    double side = Math.sqrt(kept.widthMeters * kept.heightMeters);
    GridFrame square = frame.inSquares(local, new Xy(0, 0), side);
    MetricGrid projected = new MetricGrid(square, side, side);
    if (!(projected.distortion(focus.converted(frame.cellsTo(square))) <= MAX_DISTORTION)) {
      throw new IllegalArgumentException(
          "the terrain is too wide for a flat grid, at over 1,200 km; crop it to the course");
    }
    return projected;
  }

  /** The grid with the size that its cells have at one place. */
  public static MetricGrid measured(GridFrame frame, Xy cell) {
    if (!frame.crs().isKnown()) {
      return nominal(frame);
    }
    Xy[] sides = sides(frame, cell);
    MetricGrid grid = new MetricGrid(frame, length(sides[0]), length(sides[1]));
    if (!(grid.widthMeters > 0 && grid.heightMeters > 0)) {
      throw new IllegalArgumentException(
          "the raster's coordinates are out of range for its system, " + frame.crs().text());
    }
    return grid;
  }

  public MetricGrid withTileSize(double meters) {
    return new MetricGrid(
        frame.scaled(meters / widthMeters, meters / heightMeters), meters, meters);
  }

  private static MetricGrid nominal(GridFrame frame) {
    double unit = frame.crs().metersPerUnit();
    return new MetricGrid(frame, length(frame.across()) * unit, length(frame.down()) * unit);
  }

  /** A 30 m raster should have 30 m tiles, not 30.006. */
  private MetricGrid nominalIfNear() {
    MetricGrid nominal = nominal(frame);
    return difference(nominal.widthMeters, nominal.heightMeters) < TOLERANCE / 2 ? nominal : this;
  }

  private double distortion(Box focus) {
    double worst = 0;
    for (int i = 0; frame.crs().isKnown() && i < 4; i++) {
      Xy[] sides = sides(frame, focus.at(i & 1, i >> 1));
      double width = length(sides[0]);
      double height = length(sides[1]);
      double skew = (sides[0].x() * sides[1].x() + sides[0].y() * sides[1].y()) / (width * height);
      worst = Math.max(worst, Math.max(difference(width, height), Math.abs(skew) / 2));
    }
    return worst;
  }

  private double difference(double width, double height) {
    return Math.max(Math.abs(width / widthMeters - 1), Math.abs(height / heightMeters - 1));
  }

  /** The meters east and north of a step across and of a step down. */
  private static Xy[] sides(GridFrame frame, Xy cell) {
    UnaryOperator<Xy> toLonLat = frame.crs().to(Crs.WGS84);
    Xy[] sides = new Xy[2];
    for (int down = 0; down < 2; down++) {
      double dx = (1 - down) / 2.0;
      double dy = down / 2.0;
      Xy a = toLonLat.apply(frame.world(cell.x() - dx, cell.y() - dy));
      Xy b = toLonLat.apply(frame.world(cell.x() + dx, cell.y() + dy));
      double latitude = Math.toRadians(a.y() + b.y()) / 2;
      double w = 1 - ECCENTRICITY_SQUARED * Math.pow(Math.sin(latitude), 2);
      double normal = EQUATOR_RADIUS_METERS / Math.sqrt(w);
      sides[down] =
          new Xy(
              Math.toRadians(Math.IEEEremainder(b.x() - a.x(), 360)) * normal * Math.cos(latitude),
              Math.toRadians(b.y() - a.y()) * normal * (1 - ECCENTRICITY_SQUARED) / w);
    }
    return sides;
  }

  private static double length(Xy step) {
    return Math.hypot(step.x(), step.y());
  }
}
