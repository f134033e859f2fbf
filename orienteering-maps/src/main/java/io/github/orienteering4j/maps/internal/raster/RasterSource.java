package io.github.orienteering4j.maps.internal.raster;

import io.github.orienteering4j.maps.internal.geo.GridFrame;
import java.io.IOException;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A raster of which all is known but its values.
 *
 * @param cells the values with north up, scaled, and NaN for no data
 * @param type how the numbers are stored
 * @param isScaled whether the values differ from the stored numbers
 * @param heightUnit meters per unit of the values, or NaN if the file does not say
 */
public record RasterSource(
    GridFrame frame,
    CellSource cells,
    SampleType type,
    boolean isScaled,
    double heightUnit,
    List<String> warnings) {

  public RasterData readWhole() throws IOException {
    return new RasterData(frame, cells.read(Window.of(frame)), heightUnit, warnings);
  }

  /** A raster that reads on demand, through a wrapper that explains failures to the user. */
  public RasterData readLate(UnaryOperator<CellSource> explaining) {
    int bytesPerCell = type.needsDoubles() ? Double.BYTES : Float.BYTES;
    CellValues late = new LateCells(explaining.apply(cells), Window.of(frame), bytesPerCell);
    return new RasterData(frame, late, heightUnit, warnings);
  }

  public RasterSource withWarnings(List<String> more) {
    List<String> all = Stream.concat(warnings.stream(), more.stream()).toList();
    return new RasterSource(frame, cells, type, isScaled, heightUnit, all);
  }
}
