package io.github.orienteering4j.maps.internal.symbols;

import io.github.orienteering4j.maps.internal.drawing.Drawing;
import io.github.orienteering4j.maps.internal.drawing.Paper;
import java.util.List;

/**
 * A drawing, and the table by which it is read.
 *
 * @param sprint whether its standard is one for sprint maps
 * @param warnings what had to be assumed in choosing the table
 */
public record SymbolMap(Drawing drawing, SymbolTable table, boolean sprint, List<String> warnings) {
  public Paper paper() {
    return drawing.paper();
  }

  public Interpretation interpret() {
    return new Interpretation(drawing, table, sprint);
  }
}
