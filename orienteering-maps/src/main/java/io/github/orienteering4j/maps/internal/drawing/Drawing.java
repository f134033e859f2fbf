package io.github.orienteering4j.maps.internal.drawing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.orienteering4j.maps.internal.text.BadInput;
import io.github.orienteering4j.maps.internal.text.TextFiles;
import io.github.orienteering4j.maps.internal.text.WholeFiles;
import io.github.orienteering4j.maps.internal.text.XmlElement;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The content of an .omap or .xmap file: two spellings of the same XML. Immutable. */
public final class Drawing {
  private final Paper paper;
  private final String setName;
  private final List<Symbol> symbols;
  private final List<Feature> features = new ArrayList<>();

  private Drawing(XmlElement map) {
    paper = Paper.read(section(map, "georeferencing"));
    setName = section(map, "symbols").attribute("id");
    Map<String, Symbol> byId = SymbolReader.readById(section(map, "symbols"));
    symbols = List.copyOf(byId.values());
    Symbol undefined =
        new Symbol("", "objects without a symbol", Symbol.Type.LINE, true, List.of());
    for (XmlElement part : section(map, "parts").children("part")) {
      for (XmlElement object : part.child("objects").orElse(part).children("object")) {
        Symbol symbol = byId.getOrDefault(object.attribute("symbol"), undefined);
        if (symbol.drawn() && symbol.type() != Symbol.Type.TEXT) {
          add(symbol, object);
        }
      }
    }
    if (features.isEmpty()) {
      throw new BadInput("nothing is drawn on the map");
    }
  }

  public static Drawing read(Path file) throws IOException {
    String head = new String(TextFiles.head(file), ISO_8859_1);
    if (head.startsWith("\u00ad\f") || WholeFiles.extension(file).equals("ocd")) {
      throw new BadInput(
          "OCAD files are not read; convert it by opening it in OpenOrienteering Mapper (free) and saving it as .omap");
    }
    if (head.startsWith("OMAP")) {
      throw new BadInput(
          "this is Mapper's old binary format; open it in Mapper 0.8 and save it again");
    }
    XmlElement root = XmlElement.parse(TextFiles.read(file));
    if (!root.is("map")) {
      throw root.bad("expected an OpenOrienteering Mapper <map>, but found <" + root.name() + ">");
    }
    return new Drawing(root);
  }

  /** Mapper wraps sections in barriers, which older versions of it skip. */
  private static XmlElement section(XmlElement map, String name) {
    return Stream.concat(Stream.of(map), map.children("barrier").stream())
        .flatMap(parent -> parent.child(name).stream())
        .findFirst()
        .orElseThrow(() -> map.bad("the map has no <" + name + ">"));
  }

  private void add(Symbol symbol, XmlElement object) {
    Path2D path = Coordinates.path(object);
    if (path.getCurrentPoint() != null) {
      features.add(new Feature(symbol, path, object.number("rotation", 0)));
    }
  }

  public Paper paper() {
    return paper;
  }

  /** What the file calls its symbol set; may be empty. */
  public String setName() {
    return setName;
  }

  public List<Symbol> symbols() {
    return symbols;
  }

  /** The visible objects of all parts, other than text. */
  public List<Feature> features() {
    return Collections.unmodifiableList(features);
  }
}
