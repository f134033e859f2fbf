package io.github.orienteering4j.maps.internal.raster;

import io.github.orienteering4j.maps.internal.geo.Xy;
import io.github.orienteering4j.maps.internal.text.BadInput;
import io.github.orienteering4j.maps.internal.text.Numbers;
import io.github.orienteering4j.maps.internal.text.TextFiles;
import io.github.orienteering4j.maps.internal.text.WholeFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Six numbers in a text file: two steps, and the center of the first cell. */
public final class WorldFile {
  private WorldFile() {}

  /** For dem.tif that is dem.tfw, dem.tifw or dem.wld. */
  private static Metadata read(RasterFile file) throws IOException {
    String extension = WholeFiles.extension(file.path());
    Path path =
        Stream.of(extension.replaceFirst("(.).*(.)", "$1$2") + "w", extension + "w", "wld")
            .flatMap(name -> file.withExtension("." + name).stream())
            .findFirst()
            .orElse(null);
    if (path == null) {
      return Metadata.NONE;
    }
    try {
      return new Metadata(
          String.valueOf(path.getFileName()),
          Optional.of(parse(TextFiles.read(path))),
          Optional.empty(),
          OptionalDouble.empty(),
          Scaling.NONE,
          Double.NaN);
    } catch (BadInput e) {
      throw RasterFile.inSidecar(path, e);
    }
  }

  /** Adds the world file's placement. A broken one is fatal only if the raster needs it. */
  public static Metadata complete(Metadata metadata, RasterFile file) throws IOException {
    try {
      return metadata.completedBy(read(file), file);
    } catch (BadInput e) {
      if (metadata.placement().isEmpty()) {
        throw e;
      }
      file.warn(e.getMessage() + "; it is not applied");
      return metadata;
    }
  }

  private static Placement parse(String text) {
    double[] terms =
        Pattern.compile("[\\s\u00a0]+")
            .splitAsStream(text)
            .filter(word -> !word.isEmpty())
            .limit(6)
            .mapToDouble(Numbers::parse)
            .toArray();
    if (terms.length < 6 || Arrays.stream(terms).anyMatch(Double::isNaN)) {
      throw new BadInput("a world file must hold six numbers, one on each line");
    }
    return new Placement(
            new Xy(terms[4], terms[5]), new Xy(terms[0], terms[1]), new Xy(terms[2], terms[3]))
        .centeredOnCorner();
  }
}
