package io.github.orienteering4j.maps.internal.drawing;

import io.github.orienteering4j.maps.internal.text.BadInput;
import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** OCAD's .ocd maps, from version 8 to 2018. */
final class OcadFile {
  private static final int MAX_MEGABYTES = 128;

  private final OcadSource source;
  private final Map<Integer, Symbol> symbolsByNumber;
  private final List<Feature> features = new ArrayList<>();
  private int graphicObjects;
  private int objectsWithoutSymbol;

  private OcadFile(OcadSource source, Map<Integer, Symbol> symbolsByNumber) {
    this.source = source;
    this.symbolsByNumber = symbolsByNumber;
  }

  static Drawing read(Path file) throws IOException {
    try (SeekableByteChannel channel = Files.newByteChannel(file)) {
      if (channel.size() > (long) MAX_MEGABYTES << 20) {
        throw new BadInput("the file is past the limit of " + MAX_MEGABYTES + " MB");
      }
      return read(new OcadSource(channel));
    }
  }

  private static Drawing read(OcadSource source) throws IOException {
    OcadHeader header = OcadHeader.read(source);
    // Damage is found before any memory is spent on points.
    OcadObject.readEach(
        source, header, object -> source.claim(object.position(), object.sizeBytes(), "an object"));
    List<OcadSetting> settings = OcadSetting.readAll(source, header);
    Paper paper = OcadPaper.read(source, header, settings);
    OcadColors colors = OcadColors.read(source, header, settings);
    OcadFile map = new OcadFile(source, OcadSymbols.readByNumber(source, header, colors));
    OcadObject.readEach(source, header, map::add);
    List<String> warnings = map.warnings(settings);
    if (map.features.isEmpty() && !warnings.isEmpty()) {
      throw new BadInput(
          "nothing is drawn on the map with a symbol; " + String.join("; ", warnings));
    }
    return new Drawing(
        paper,
        "",
        List.copyOf(map.symbolsByNumber.values()),
        map.features,
        Stream.concat(paper.warnings().stream(), warnings.stream()).toList());
  }

  private void add(OcadObject object) throws IOException {
    if (!object.isMapped()) {
      return;
    }
    Symbol symbol = symbolsByNumber.get(object.symbolNumber());
    if (object.isGraphic()) {
      graphicObjects++;
    } else if (symbol == null) {
      objectsWithoutSymbol++;
    } else if (symbol.drawn() && symbol.type() != Symbol.Type.TEXT) {
      features.add(object.toFeature(source, symbol));
    }
  }

  private List<String> warnings(List<OcadSetting> settings) {
    List<String> warnings = new ArrayList<>();
    if (graphicObjects > 0) {
      warnings.add(
          "graphic objects, which have a color but no symbol, are left out: " + graphicObjects);
    }
    if (objectsWithoutSymbol > 0) {
      warnings.add("objects whose symbol is not in the map are left out: " + objectsWithoutSymbol);
    }
    List<String> backgrounds =
        settings.stream()
            .filter(
                setting -> setting.type() == OcadSetting.BACKGROUND_MAP && setting.number('s') != 0)
            .map(setting -> OcadCodePage.decode(setting.name(), OcadCodePage.guess(setting.name())))
            .map(
                path ->
                    BadInput.quote(
                        path.substring(
                            Math.max(path.lastIndexOf('\\'), path.lastIndexOf('/')) + 1)))
            .toList();
    if (!backgrounds.isEmpty()) {
      warnings.add(
          "what the map shows of its background maps is not read: "
              + backgrounds.get(0)
              + (backgrounds.size() > 1 ? " and " + (backgrounds.size() - 1) + " more" : ""));
    }
    return warnings;
  }
}
