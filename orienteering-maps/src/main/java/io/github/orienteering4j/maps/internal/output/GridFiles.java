package io.github.orienteering4j.maps.internal.output;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.orienteering4j.maps.internal.geo.Crs;
import io.github.orienteering4j.maps.internal.geo.GridFrame;
import io.github.orienteering4j.maps.internal.text.WholeFiles;
import io.github.orienteering4j.terrain.TerrainMap;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes a value for each tile as a GeoTIFF or as an Esri ASCII grid, by the file's extension. */
public final class GridFiles {

  private GridFiles() {}

  /**
   * Adds a grid and what belongs beside it. The sidecars of an earlier grid of that name go when
   * the files are committed.
   *
   * @param values read from several threads; one that is not finite is no data
   */
  public static void add(WholeFiles files, Path file, GridFrame frame, TerrainMap.Layer values)
      throws IOException {
    if (Format.GEOTIFF.isNamedBy(file)) {
      files.addSeekable(file, out -> GeoTiffWriter.write(NorthUpGrid.bilinear(frame, values), out));
    } else {
      files.add(file, out -> AsciiGridWriter.write(NorthUpGrid.nearest(frame, values), out));
      addPrj(files, file, frame.crs());
    }
    Format.GEOTIFF.staleSidecars(file).forEach(files::remove);
  }

  private static void addPrj(WholeFiles files, Path grid, Crs crs) throws IOException {
    Path prj = WholeFiles.beside(grid, ".prj");
    if (crs.isKnown()) {
      files.add(prj, out -> out.write(crs.wkt().getBytes(UTF_8)));
    } else if (namesKnownSystem(prj)) {
      // Without an earlier grid, it may be another file's, and is not ours to delete.
      if (!Files.exists(grid)) {
        throw new IOException(
            "cannot write %s: it has no known coordinate system, and %s beside it would give it one; remove that file or choose another name"
                .formatted(grid, prj.getFileName()));
      }
      files.remove(prj);
    }
  }

  private static boolean namesKnownSystem(Path prj) throws IOException {
    return Files.isRegularFile(prj) && Crs.parse(Files.readString(prj, ISO_8859_1)).isKnown();
  }
}
