package io.github.orienteering4j.maps.internal.mosaic;

import io.github.orienteering4j.maps.internal.geo.Box;
import io.github.orienteering4j.maps.internal.geo.GridFrame;
import io.github.orienteering4j.maps.internal.geo.Xy;
import io.github.orienteering4j.maps.internal.raster.BadFile;
import io.github.orienteering4j.maps.internal.raster.RasterFile;
import io.github.orienteering4j.maps.internal.raster.RasterSource;
import io.github.orienteering4j.maps.internal.raster.SampleType;
import io.github.orienteering4j.maps.internal.raster.Window;
import io.github.orienteering4j.maps.internal.text.BadInput;
import io.github.orienteering4j.maps.internal.text.ShellWords;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Rasters on one grid, joined where their own coordinates put them. Later ones lie on top. */
final class TileSet {
  /** Headers in text round their corners and cell sizes. */
  private static final double MAX_MISFIT_CELLS = 0.05;

  private final Map<Path, RasterSource> tiles;
  private final Map<Path, List<String>> warnings = new LinkedHashMap<>();

  /** The tile whose grid the others must fit, which does not depend on their order. */
  private final Path model;

  private final GridFrame grid;
  private final boolean crossesAntimeridian;

  private TileSet(Map<Path, RasterSource> tiles) {
    this.tiles = tiles;
    tiles.forEach((file, tile) -> warnings.put(file, new ArrayList<>(tile.warnings())));
    model =
        Collections.min(
            tiles.keySet(),
            Comparator.comparing((Path file) -> !frameOf(file).crs().isKnown())
                .thenComparingDouble(file -> frameOf(file).corner().x())
                .thenComparingDouble(file -> -frameOf(file).corner().y()));
    grid = frameOf(model);
    crossesAntimeridian =
        grid.crs().isGeographic() && bounds(true).width() < bounds(false).width() - 1;
  }

  /** The map is in the order of painting. */
  static RasterSource join(Map<Path, RasterSource> tiles) {
    return tiles.size() == 1 ? tiles.values().iterator().next() : new TileSet(tiles).join();
  }

  private GridFrame frameOf(Path file) {
    return Objects.requireNonNull(tiles.get(file)).frame();
  }

  /** A tile's ground with y negated, as a box needs it, and perhaps in longitudes of 0 to 360. */
  private static Box ground(GridFrame tile, boolean eastward) {
    Xy end = tile.world(tile.columns(), tile.rows());
    double turn = eastward && tile.corner().x() + end.x() < 0 ? 360 : 0;
    return new Box(tile.corner().x() + turn, -tile.corner().y(), end.x() + turn, -end.y());
  }

  private Box bounds(boolean eastward) {
    return tiles.values().stream()
        .map(tile -> ground(tile.frame(), eastward))
        .reduce(Box.EMPTY, Box::with);
  }

  private RasterSource join() {
    tiles.keySet().forEach(this::checkSystem);
    tiles.keySet().forEach(this::checkGrid);
    Box bounds = bounds(crossesAntimeridian);
    long rows = Math.round(bounds.height() / -grid.down().y());
    long columns = Math.round(bounds.width() / grid.across().x());
    try {
      Window.checkRasterSize(rows, columns);
    } catch (BadInput e) {
      throw new BadFile(model, "with the other tiles, " + e.getMessage());
    }
    Xy corner = new Xy(bounds.left(), -bounds.top());
    GridFrame frame =
        new GridFrame(grid.crs(), (int) rows, (int) columns, corner, grid.across(), grid.down());
    Map<Path, Double> units = new LinkedHashMap<>();
    tiles.forEach((file, tile) -> units.put(file, heightUnit(tile)));
    boolean needsDoubles =
        tiles.values().stream().anyMatch(tile -> tile.type().needsDoubles() || tile.isScaled());
    return new RasterSource(
        frame,
        new Mosaic(pieces(bounds), needsDoubles),
        needsDoubles ? SampleType.DOUBLE : SampleType.FLOAT,
        false,
        MosaicHeaders.commonHeightUnit(units),
        MosaicHeaders.mergedWarnings(warnings));
  }

  private static double heightUnit(RasterSource tile) {
    return Double.isNaN(tile.heightUnit()) ? tile.frame().crs().heightUnit() : tile.heightUnit();
  }

  private List<Mosaic.Piece> pieces(Box bounds) {
    List<Mosaic.Piece> pieces = new ArrayList<>();
    Set<Window> taken = new HashSet<>();
    tiles.forEach(
        (file, tile) -> {
          Box ground = ground(tile.frame(), crossesAntimeridian);
          int top = (int) Math.round((ground.top() - bounds.top()) / -grid.down().y());
          int left = (int) Math.round((ground.left() - bounds.left()) / grid.across().x());
          Mosaic.Piece piece =
              new Mosaic.Piece(
                  tile.cells(),
                  AxisMapping.shifted(top, tile.frame().rows()),
                  AxisMapping.shifted(left, tile.frame().columns()),
                  Double::isNaN,
                  DoubleUnaryOperator.identity());
          pieces.add(piece);
          if (!taken.add(piece.covered())) {
            warn(file, "it covers the same ground as an earlier file, and hides its values");
          }
        });
    return List.copyOf(pieces);
  }

  private void warn(Path file, String warning) {
    Objects.requireNonNull(warnings.get(file)).add(warning);
  }

  /** One system can be spelled in many ways, so they are compared by what they do to points. */
  private void checkSystem(Path file) {
    GridFrame tile = frameOf(file);
    if (!tile.crs().isKnown() && grid.crs().isKnown()) {
      warn(file, tile.crs().text() + ", so it is taken to be in that of the other tiles");
    }
    UnaryOperator<Xy> convert = tile.cellsTo(tile.withCrs(grid.crs()));
    for (Xy cell : List.of(tile.box().at(0.1, 0.1), tile.box().at(0.9, 0.9))) {
      if (!(convert.apply(cell).distance(cell) <= MAX_MISFIT_CELLS)) {
        throw misfit(file, "its coordinate system is not that of ");
      }
    }
  }

  private void checkGrid(Path file) {
    GridFrame tile = frameOf(file);
    Box ground = ground(tile, crossesAntimeridian);
    Box reference = ground(grid, crossesAntimeridian);
    double width = grid.across().x();
    double height = -grid.down().y();
    if (Math.abs(ground.width() / width - tile.columns()) > MAX_MISFIT_CELLS
        || Math.abs(ground.height() / height - tile.rows()) > MAX_MISFIT_CELLS) {
      throw misfit(file, "its cells are of another size than those of ");
    }
    if (Math.abs(Math.IEEEremainder((ground.left() - reference.left()) / width, 1))
            > MAX_MISFIT_CELLS
        || Math.abs(Math.IEEEremainder((ground.top() - reference.top()) / height, 1))
            > MAX_MISFIT_CELLS) {
      throw misfit(file, "its cells do not line up with those of ");
    }
  }

  private BadFile misfit(Path file, String cause) {
    int maxNamed = 6;
    String files =
        tiles.size() > maxNamed
            ? "FILE..."
            : tiles.keySet().stream().map(ShellWords::of).collect(Collectors.joining(" "));
    String code =
        grid.crs().epsgCode().stream().mapToObj(c -> " -t_srs EPSG:" + c).findAny().orElse("");
    String resampling = Objects.requireNonNull(tiles.get(model)).type().resampling();
    return new BadFile(
        file,
        (cause + model + "; merge the tiles with: gdalwarp" + code + " " + resampling)
            + (" -ot Float32 -dstnodata nan " + files + " " + RasterFile.unusedName()));
  }
}
