package io.github.orienteering4j.maps.internal.raster;

import io.github.orienteering4j.maps.internal.geo.Crs;
import io.github.orienteering4j.maps.internal.geo.GridFrame;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/**
 * One band of a raster, and where it lies.
 *
 * @param heightUnit meters per unit of the values, or NaN if the file does not say
 * @param warnings what the file says that is not applied, each a sentence without the file's name
 */
public record RasterData(GridFrame frame, Cells cells, double heightUnit, List<String> warnings) {
  RasterData(GridFrame frame, Cells cells, double heightUnit) {
    this(frame, cells, heightUnit, List.of());
  }

  public RasterData withCrs(Crs crs) {
    return new RasterData(frame.withCrs(crs), cells, heightUnit, warnings);
  }

  /** Reads a file together with the files beside it that describe it. */
  public static RasterData read(Path file) throws IOException {
    RasterFile input = new RasterFile(file);
    return RasterFormats.read(input).interpret(input);
  }
}
