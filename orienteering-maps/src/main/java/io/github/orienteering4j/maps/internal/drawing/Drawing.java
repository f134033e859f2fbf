package io.github.orienteering4j.maps.internal.drawing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.orienteering4j.maps.internal.text.BadInput;
import io.github.orienteering4j.maps.internal.text.TextFiles;
import io.github.orienteering4j.maps.internal.text.WholeFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/**
 * A map's symbols and objects, whatever its file.
 *
 * @param setName what the file calls its symbol set; may be empty
 * @param features the visible objects of all parts, other than text
 * @param warnings what the file says that is not applied
 */
public record Drawing(
    Paper paper,
    String setName,
    List<Symbol> symbols,
    List<Feature> features,
    List<String> warnings) {
  public Drawing {
    if (features.isEmpty()) {
      throw new BadInput("nothing is drawn on the map");
    }
    symbols = List.copyOf(symbols);
    features = List.copyOf(features);
    warnings = List.copyOf(warnings);
  }

  public static Drawing read(Path file) throws IOException {
    String head = new String(TextFiles.head(file), ISO_8859_1);
    if (head.startsWith("\u00ad\f") || WholeFiles.extension(file).equals("ocd")) {
      return OcadFile.read(file);
    }
    if (head.startsWith("OMAP")) {
      throw new BadInput(
          "this is Mapper's old binary format; open it in Mapper 0.8 and save it again");
    }
    return MapperFile.read(file);
  }
}
