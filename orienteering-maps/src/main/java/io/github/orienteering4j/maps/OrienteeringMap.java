package io.github.orienteering4j.maps;

import io.github.orienteering4j.maps.internal.drawing.Drawing;
import io.github.orienteering4j.maps.internal.symbols.SetClues;
import io.github.orienteering4j.maps.internal.symbols.SymbolMap;
import io.github.orienteering4j.maps.internal.symbols.SymbolTable;
import io.github.orienteering4j.maps.internal.text.Numbers;
import io.github.orienteering4j.maps.internal.text.TextFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * A map from OpenOrienteering Mapper, and the table that says what its symbols do to a runner. Give
 * it to {@link GeoTerrainBuilder#map}. Immutable and thread-safe.
 *
 * <p>Hidden and helper symbols, text and course overprint do not shape the terrain; out-of-bounds
 * areas and crossing points do. Symbols that the table lacks are listed in {@link
 * GeoTerrain#warnings()}.
 */
public final class OrienteeringMap {
  private final Drawing drawing;
  private final SymbolSet symbolSet;
  private final SymbolTable table;
  private final List<String> warnings;

  private OrienteeringMap(
      Drawing drawing, SymbolSet symbolSet, SymbolTable table, List<String> warnings) {
    this.drawing = drawing;
    this.symbolSet = symbolSet;
    this.table = table;
    this.warnings = List.copyOf(warnings);
  }

  /**
   * Reads a map, and tells its symbol set from its name, symbols and scale.
   *
   * @param file an {@code .omap} or {@code .xmap} of at most 128 MB
   * @return the map
   * @throws MapFormatException if it is damaged, empty or of another format
   * @throws IOException if it cannot be read
   */
  public static OrienteeringMap read(Path file) throws IOException {
    Drawing drawing = MapFormatException.naming(file, () -> Drawing.read(file));
    SetClues clues = SetClues.of(drawing);
    SymbolSet set = SymbolSet.of(clues);
    List<String> warnings = new ArrayList<>();
    if (!clues.sure()) {
      warnings.add("the map's symbol set is not clear, and is taken to be " + set);
    }
    SymbolTable table = set.table();
    if (set == SymbolSet.ISSPROM_2019_2 && SetClues.hasUncrossable410(drawing)) {
      warnings.add(
          "the map has no symbol 411, so 410 is taken as uncrossable, as in the first ISSprOM 2019");
      table = table.with("code,kind\n410,thicket");
    }
    return new OrienteeringMap(drawing, set, table, warnings);
  }

  /**
   * Reads a map of a known symbol set.
   *
   * @param file an {@code .omap} or {@code .xmap} of at most 128 MB
   * @param symbolSet what its codes mean
   * @return the map
   * @throws MapFormatException if it is damaged, empty or of another format
   * @throws IOException if it cannot be read
   */
  public static OrienteeringMap read(Path file, SymbolSet symbolSet) throws IOException {
    Drawing drawing = MapFormatException.naming(file, () -> Drawing.read(file));
    return new OrienteeringMap(drawing, symbolSet, symbolSet.table(), List.of());
  }

  /**
   * Overrides rows of the symbol table, or adds some.
   *
   * @param file CSV with the column {@code code} and any of {@code speed_percent} (of open forest;
   *     0 is impassable), {@code delay_meters} (for a line that is crossed) and {@code kind}
   * @return the same map with that table
   * @throws MapFormatException if a row is invalid
   * @throws IOException if the file cannot be read
   */
  public OrienteeringMap withSymbols(Path file) throws IOException {
    SymbolTable changed = MapFormatException.naming(file, () -> table.with(TextFiles.read(file)));
    return new OrienteeringMap(drawing, symbolSet, changed, warnings);
  }

  /** {@return the set by which its codes are read} */
  public SymbolSet symbolSet() {
    return symbolSet;
  }

  SymbolMap symbolMap() {
    return new SymbolMap(drawing, table, symbolSet.isSprint(), warnings);
  }

  @Override
  public String toString() {
    return "OrienteeringMap[" + symbolSet + ", 1:" + Numbers.format(drawing.paper().scale()) + "]";
  }
}
