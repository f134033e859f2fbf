package io.github.orienteering4j.maps.internal.geo;

import java.util.function.UnaryOperator;

/** A grid whose cells all have the same size on the ground, in true meters. */
public record MetricGrid(GridFrame frame, double widthMeters, double heightMeters) {
  /** A grid is kept as it is while its scale varies by less than this. UTM's is within it. */
  private static final double TOLERANCE = 0.0025;

  private static final double MAX_DISTORTION = 0.005;
  private static final double HIGH_LATITUDE = 75;

  /** A local projection is 11% too large this far out, and soon after that it is nonsense. */
  private static final double MAX_MARGIN_METERS = 3_000_000;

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
    Xy center = frame.crs().to(Crs.WGS84).apply(frame.world(middle.x(), middle.y()));
    Crs local = Crs.around(center);
    double side = Math.sqrt(kept.widthMeters * kept.heightMeters);
    GridFrame endless = GridFrame.of(local, 1, 1, new Xy(0, 0), side, side);
    UnaryOperator<Xy> toSquares = frame.cellsTo(endless);
    double maxMargin = MAX_MARGIN_METERS / side;
    GridFrame square =
        endless.crop(
            frame
                .box()
                .converted(toSquares)
                .within(focus.converted(toSquares).grown(maxMargin, maxMargin)));
    MetricGrid projected = new MetricGrid(square, side, side);
    if (!(projected.distortion(focus.converted(frame.cellsTo(square))) <= MAX_DISTORTION)) {
      throw new IllegalArgumentException(
          "the terrain is too wide for a flat grid, at over 1,200 km"
              + (Math.abs(center.y()) > HIGH_LATITUDE ? " around the pole" : "")
              + "; crop it to the course");
    }
    return projected;
  }

  /** Whether all of a grid's cells are as good as equal rectangles. */
  static boolean isEven(GridFrame frame) {
    return measured(frame, frame.box().at(0.5, 0.5)).distortion(frame.box()) <= TOLERANCE;
  }

  /** The grid with the size that its cells have at one place. */
  public static MetricGrid measured(GridFrame frame, Xy cell) {
    if (!frame.crs().isKnown()) {
      return nominal(frame);
    }
    Globe.Offset[] sides = sides(frame, cell);
    MetricGrid grid = new MetricGrid(frame, sides[0].length(), sides[1].length());
    if (!(grid.widthMeters > 0 && grid.heightMeters > 0)) {
      throw new IllegalArgumentException(
          "the raster's coordinates are out of range for its system, " + frame.crs().text());
    }
    return grid;
  }

  public double areaSquareMeters() {
    return widthMeters * heightMeters;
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
    double worst = excessAlongParallel(focus);
    for (int i = 0; frame.crs().isKnown() && i < 4; i++) {
      Globe.Offset[] sides = sides(frame, focus.at(i & 1, i >> 1));
      double width = sides[0].length();
      double height = sides[1].length();
      double skew = sides[0].dot(sides[1]) / (width * height);
      worst = Math.max(worst, Math.max(difference(width, height), Math.abs(skew) / 2));
    }
    return worst;
  }

  /** A row in degrees is an arc, which is longer than its chord by its angle squared over 24. */
  private double excessAlongParallel(Box focus) {
    if (!frame.crs().isGeographic()) {
      return 0;
    }
    Xy middle = focus.at(0.5, 0.5);
    double latitude = Math.toRadians(frame.world(middle.x(), middle.y()).y());
    double angle = Math.toRadians(focus.width() * frame.across().x()) * Math.sin(latitude);
    return angle * angle / 24;
  }

  private double difference(double width, double height) {
    return Math.max(Math.abs(width / widthMeters - 1), Math.abs(height / heightMeters - 1));
  }

  /** A step across and a step down. */
  private static Globe.Offset[] sides(GridFrame frame, Xy cell) {
    UnaryOperator<Xy> toLonLat = frame.crs().to(Crs.WGS84);
    Xy west = toLonLat.apply(frame.world(cell.x() - 0.5, cell.y()));
    Xy east = toLonLat.apply(frame.world(cell.x() + 0.5, cell.y()));
    Xy north = toLonLat.apply(frame.world(cell.x(), cell.y() - 0.5));
    Xy south = toLonLat.apply(frame.world(cell.x(), cell.y() + 0.5));
    return !frame.crs().isGeographic() && Math.abs(west.y()) > Globe.POLAR_LATITUDE
        ? new Globe.Offset[] {Globe.chord(west, east), Globe.chord(north, south)}
        : new Globe.Offset[] {Globe.eastAndNorth(west, east), Globe.eastAndNorth(north, south)};
  }

  private static double length(Xy step) {
    return Math.hypot(step.x(), step.y());
  }
}
