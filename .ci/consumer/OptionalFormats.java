package example;

import io.github.orienteering4j.maps.MapFormatException;
import io.github.orienteering4j.maps.Raster;
import io.github.orienteering4j.maps.VectorLayer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Prints how the files that need SQLite and the EPSG registry are read. Argument: a folder. */
public final class OptionalFormats {
  private OptionalFormats() {}

  public static void main(String[] args) throws IOException {
    Path folder = Path.of(args[0]);
    try {
      VectorLayer.read(Files.writeString(folder.resolve("cut.gpkg"), "SQLite format 3\0"));
    } catch (MapFormatException e) {
      System.out.println(e.getMessage());
    }
    Files.writeString(folder.resolve("ed50.prj"), "EPSG:23033");
    String grid = "ncols 1\nnrows 1\nxllcorner 500000\nyllcorner 6650000\ncellsize 5\n100\n";
    try {
      System.out.println(Raster.read(Files.writeString(folder.resolve("ed50.asc"), grid)));
    } catch (MapFormatException e) {
      System.out.println(e.getMessage());
    }
  }
}
