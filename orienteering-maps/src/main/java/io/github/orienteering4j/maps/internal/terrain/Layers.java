package io.github.orienteering4j.maps.internal.terrain;

import static java.util.Objects.requireNonNull;

import io.github.orienteering4j.maps.internal.geo.Crs;
import io.github.orienteering4j.maps.internal.geo.Degrees;
import io.github.orienteering4j.maps.internal.geo.GridFrame;
import io.github.orienteering4j.maps.internal.geo.MetricGrid;
import io.github.orienteering4j.maps.internal.geo.Units;
import io.github.orienteering4j.maps.internal.geo.Xy;
import io.github.orienteering4j.maps.internal.raster.Sampler;
import io.github.orienteering4j.maps.internal.text.Numbers;
import io.github.orienteering4j.terrain.TerrainMap;
import io.github.orienteering4j.terrain.Tile;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A terrain's rasters, with their units settled, and their values on its grid. For one thread. */
public final class Layers {
  /** Wider than the range of the earth's surface, in feet too. */
  private static final double MAX_HEIGHT = 32000;

  private static final double COMMON_NO_DATA = -9999;
  private static final double MAX_DEGREES_PER_CELL = 0.05;
  private static final int MAX_CLASSES_NAMED = 20;

  private final List<String> warnings = new ArrayList<>();
  private final NamedRaster elevation;
  private final double metersPerHeightUnit;
  private final @Nullable NamedRaster ground;
  private final @Nullable ClassTable legend;
  private final TreeSet<Double> missingClasses = new TreeSet<>();
  private double strayHeight = Double.NaN;

  /** A unit of NaN asks for the file's own. An elevation with no system gets the one given. */
  public Layers(
      NamedRaster elevation,
      double metersPerHeightUnit,
      Crs fallback,
      @Nullable NamedRaster ground,
      @Nullable ClassTable legend) {
    this.elevation = placed(elevation, fallback);
    this.ground = ground == null ? null : placed(ground, crs());
    this.legend = legend;
    double unit =
        Double.isNaN(metersPerHeightUnit) ? elevation.data().heightUnit() : metersPerHeightUnit;
    unit = Double.isNaN(unit) ? crs().heightUnit() : unit;
    if (Double.isNaN(unit) && crs().metersPerUnit() < 1) {
      warnings.add(
          elevation.name()
              + " is laid out in feet but does not state the unit of its heights; they are taken as meters");
    }
    this.metersPerHeightUnit = Double.isNaN(unit) ? 1 : unit;
  }

  Crs crs() {
    return elevation.frame().crs();
  }

  List<GridFrame> frames() {
    return Stream.concat(Stream.of(elevation), Stream.ofNullable(ground))
        .map(NamedRaster::frame)
        .toList();
  }

  List<String> warnings() {
    return warnings;
  }

  /** The given runnability applies if there is no raster of it. */
  TerrainMap sample(MetricGrid grid, TerrainMap.Layer otherwise) {
    GridFrame frame = grid.frame();
    Sampler heights = new Sampler(elevation.data(), this::meters, frame);
    TerrainMap.Layer runnability = ground == null ? otherwise : runnability(ground, frame);
    TerrainMap map =
        TerrainMap.of(
            frame.rows(),
            frame.columns(),
            (row, column) ->
                Double.isNaN(heights.nearest(row, column))
                    ? TerrainMap.IMPASSABLE
                    : runnability.at(row, column),
            heights::bilinear);
    if (!missingClasses.isEmpty()) {
      throw new IllegalArgumentException(
          ("the legend lacks class" + (missingClasses.size() > 1 ? "es " : " "))
              + missingClasses.stream().map(Numbers::format).collect(Collectors.joining(", "))
              + (" of " + requireNonNull(ground).name()));
    }
    if (!Double.isNaN(strayHeight)) {
      warnings.add(
          elevation.name() + " has heights of " + strayHeight + ", which are taken as no data");
    }
    return map.withTileSize(grid.widthMeters(), grid.heightMeters());
  }

  private TerrainMap.Layer runnability(NamedRaster raster, GridFrame frame) {
    Sampler values = new Sampler(raster.data(), DoubleUnaryOperator.identity(), frame);
    return (row, column) -> {
      double value = values.nearest(row, column);
      if (Double.isNaN(value)) {
        return TerrainMap.IMPASSABLE;
      }
      if (legend != null) {
        return ofClass(value, legend);
      }
      if (value <= 0) {
        Xy at = frame.crs().to(raster.frame().crs()).apply(frame.center(new Tile(row, column)));
        throw new IllegalArgumentException(
            (raster.name()
                    + " has runnability "
                    + value
                    + " at "
                    + raster.frame().tile(raster.frame().cell(at)))
                + "; it must be positive, or no data where impassable");
      }
      return value;
    };
  }

  private double ofClass(double code, ClassTable classes) {
    double runnability = classes.runnability(code);
    if (Double.isNaN(runnability) && missingClasses.size() < MAX_CLASSES_NAMED) {
      missingClasses.add(code);
    }
    return Double.isNaN(runnability) ? TerrainMap.IMPASSABLE : runnability;
  }

  private double meters(double height) {
    if (Math.abs(height * Math.min(1, Math.abs(metersPerHeightUnit) / Units.FOOT)) > MAX_HEIGHT
        || height == COMMON_NO_DATA) {
      strayHeight = height;
      return Double.NaN;
    }
    return height * metersPerHeightUnit;
  }

  /** Gives a raster that names no system that of the other layers, or else the likeliest one. */
  private NamedRaster placed(NamedRaster raster, Crs others) {
    GridFrame frame = raster.frame();
    raster.data().warnings().forEach(warning -> warnings.add(raster.name() + ": " + warning));
    Xy middle = frame.world(frame.columns() / 2.0, frame.rows() / 2.0);
    if (frame.crs().isKnown()) {
      frame.crs().doubtAt(middle).ifPresent(doubt -> warnings.add(raster.name() + " " + doubt));
      return raster.withCrs(frame.crs().near(middle));
    }
    String lead = raster.name() + ": " + frame.crs().text();
    if (others.isKnown()) {
      warnings.add(lead + ", so it is taken to be in that of the other layer");
      return raster.withCrs(others);
    }
    if (frame.crs().equals(Crs.NONE)
        && frame.across().x() < MAX_DEGREES_PER_CELL
        && Degrees.isValid(middle.y(), middle.x())) {
      warnings.add(lead + "; its cells are so small that they are taken as degrees of WGS 84");
      return raster.withCrs(Crs.WGS84);
    }
    if (Double.isNaN(frame.crs().metersPerUnit())) {
      throw new IllegalArgumentException(
          lead + "; name its CRS, or reproject it with gdalwarp -t_srs EPSG:4326");
    }
    warnings.add(
        lead
            + ", so its unit is taken as "
            + Numbers.format(frame.crs().metersPerUnit(), 7)
            + " m on the ground");
    return raster;
  }
}
