package io.github.orienteering4j.maps;

import io.github.orienteering4j.maps.internal.drawing.Drawing;
import io.github.orienteering4j.maps.internal.geo.Crs;
import io.github.orienteering4j.maps.internal.output.Format;
import io.github.orienteering4j.maps.internal.output.Outputs;
import io.github.orienteering4j.maps.internal.output.SymbolListing;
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
 * A map from OpenOrienteering Mapper or OCAD, and what its symbols do to a runner. Give it to
 * {@link GeoTerrainBuilder#map}. Immutable and thread-safe.
 *
 * <p>Hidden and helper symbols, text and course overprint do not shape the terrain; out-of-bounds
 * areas and crossing points do. A symbol is judged by its look, name and number together, and the
 * look wins where they disagree. Such symbols, and those that mean nothing known, are listed in
 * {@link GeoTerrain#warnings()}.
 */
public final class OrienteeringMap {
  private final SymbolSet symbolSet;
  private final SymbolMap symbolMap;

  private OrienteeringMap(SymbolSet symbolSet, SymbolMap symbolMap) {
    this.symbolSet = symbolSet;
    this.symbolMap = symbolMap;
  }

  /**
   * Reads a map, and tells its symbol set from its name, symbols and scale.
   *
   * @param file an {@code .omap}, {@code .xmap} or {@code .ocd} of at most 128 MB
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
    return of(drawing, set, warnings);
  }

  /**
   * Reads a map of a known symbol set.
   *
   * @param file an {@code .omap}, {@code .xmap} or {@code .ocd} of at most 128 MB
   * @param symbolSet what its codes mean
   * @return the map
   * @throws MapFormatException if it is damaged, empty or of another format
   * @throws IOException if it cannot be read
   */
  public static OrienteeringMap read(Path file, SymbolSet symbolSet) throws IOException {
    Drawing drawing = MapFormatException.naming(file, () -> Drawing.read(file));
    return of(drawing, symbolSet, new ArrayList<>());
  }

  private static OrienteeringMap of(Drawing drawing, SymbolSet set, List<String> warnings) {
    SymbolTable table = set.table();
    if (set == SymbolSet.ISSPROM_2019_2 && SetClues.hasUncrossable410(drawing)) {
      warnings.add(
          "the map has no symbol 411, so 410 is taken as uncrossable, as in the first ISSprOM 2019");
      table = table.with("code,kind\n410,thicket");
    }
    return new OrienteeringMap(set, SymbolMap.of(drawing, table, set.isSprint(), warnings));
  }

  /**
   * Says how some symbols are to be read, whatever their look, name or number. A code stands for
   * its sub-codes too.
   *
   * @param file CSV with the column {@code code} and any of {@code speed_percent} (of open forest;
   *     0 is impassable), {@code delay_meters} (for a line that is crossed) and {@code kind}
   * @return the same map with that table
   * @throws MapFormatException if a row is invalid
   * @throws IOException if the file cannot be read
   */
  public OrienteeringMap withSymbols(Path file) throws IOException {
    return new OrienteeringMap(
        symbolSet, MapFormatException.naming(file, () -> symbolMap.with(TextFiles.read(file))));
  }

  /**
   * {@return lines of text with each symbol in use, its count, how it is read and why; the doubtful
   * ones first}
   */
  public String symbolTable() {
    return SymbolListing.format(symbolMap);
  }

  /**
   * Writes what {@link #symbolTable} lists as CSV, which {@link #withSymbols} reads back after any
   * corrections.
   *
   * @param file where to write; it is replaced whole or not at all
   * @throws IOException if it cannot be written
   * @throws IllegalArgumentException if it does not end in {@code .csv}
   */
  public void writeSymbols(Path file) throws IOException {
    writeSymbols(new Path[] {file});
  }

  /**
   * Does what {@link #writeSymbols(Path)} does for several files. None is replaced until all are
   * complete.
   *
   * @param files where to write
   * @throws IOException if one cannot be written
   */
  public void writeSymbols(Path... files) throws IOException {
    new Outputs(Crs.NONE).with(Format.CSV, out -> SymbolListing.write(symbolMap, out)).write(files);
  }

  /** {@return the set by which its codes are read} */
  public SymbolSet symbolSet() {
    return symbolSet;
  }

  SymbolMap symbolMap() {
    return symbolMap;
  }

  @Override
  public String toString() {
    return "OrienteeringMap["
        + symbolSet
        + ", 1:"
        + Numbers.format(symbolMap.paper().scale())
        + "]";
  }
}
