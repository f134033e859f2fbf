package io.github.orienteering4j.maps.internal.raster;

import io.github.orienteering4j.maps.internal.geo.Crs;
import io.github.orienteering4j.maps.internal.geo.GridFrame;
import java.util.List;

/**
 * One band of a raster, and where it lies.
 *
 * @param heightUnit meters per unit of the values, or NaN if the file does not say
 * @param warnings what the file says that is not applied, each a sentence without the file's name
 */
public record RasterData(
    GridFrame frame, CellValues cells, double heightUnit, List<String> warnings) {
  public RasterData withCrs(Crs crs) {
    return new RasterData(frame.withCrs(crs), cells, heightUnit, warnings);
  }

  /** The same raster for one thread, which is about to ask for the cells in these windows. */
  public RasterData expecting(List<Window> windows) {
    return new RasterData(frame, cells.expecting(windows), heightUnit, warnings);
  }
}
