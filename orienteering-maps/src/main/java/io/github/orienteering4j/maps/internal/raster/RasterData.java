package io.github.orienteering4j.maps.internal.raster;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.orienteering4j.maps.internal.geo.Crs;
import io.github.orienteering4j.maps.internal.geo.GridFrame;
import io.github.orienteering4j.maps.internal.text.BadInput;
import io.github.orienteering4j.maps.internal.text.TextFiles;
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

  /** Reads a file, whose format is told from its first bytes or, for SRTM, its name. */
  public static RasterData read(Path file) throws IOException {
    String head = new String(TextFiles.head(file), ISO_8859_1);
    if (head.matches("(?s)(II[*+]\0|MM\0[*+]).*")) {
      return GeoTiff.read(file);
    }
    if (head.startsWith("PK\3\4")
        || head.startsWith("\u001f\u008b")
        || Srtm.isNamed(file.toString())) {
      return Srtm.read(file, head);
    }
    return AsciiGrid.read(file);
  }

  /** Refuses a file that a GDAL program can convert. */
  static BadInput convertible(String cause, String command, Path file) {
    String name = file.toString().matches("[\\w./\\\\:-]+") ? file.toString() : "\"" + file + "\"";
    return new BadInput(cause + "; convert it with: " + command + " " + name + " converted.tif");
  }
}
