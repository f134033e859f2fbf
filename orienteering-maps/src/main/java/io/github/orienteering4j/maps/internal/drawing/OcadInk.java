package io.github.orienteering4j.maps.internal.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What one OCAD symbol covers and how it looks, gathered while it is read. */
final class OcadInk {
  private final int version;
  private final OcadColors colors;
  private final List<Symbol.Part> parts = new ArrayList<>();
  private final List<Trait> look = new ArrayList<>();

  OcadInk(int version, OcadColors colors) {
    this.version = version;
    this.colors = colors;
  }

  int version() {
    return version;
  }

  Optional<OcadColors.Color> color(OcadRecord symbol, int at) {
    return colors.find(symbol.int16(at));
  }

  /** Reads elements whose size is stored as the number of points that would fill as many bytes. */
  List<OcadFigure> figures(OcadRecord symbol, int at, int sizeInPoints) {
    return OcadFigure.readAll(
        symbol.slice(at, sizeInPoints * OcadPoints.POINT_BYTES), version, colors);
  }

  void add(Symbol.Part part) {
    parts.add(part);
  }

  void add(Trait trait) {
    look.add(trait);
  }

  boolean hasParts() {
    return !parts.isEmpty();
  }

  Symbol toSymbol(String code, String name, Symbol.Type type, boolean drawn) {
    if (parts.isEmpty()) {
      // A symbol that leaves no ink still has a place and a meaning.
      parts.add(OcadLine.part(type, Symbol.NO_COLOR, 0, OcadLine.PLAIN));
    }
    return new Symbol(code, name, type, drawn, List.copyOf(parts), List.copyOf(look));
  }
}
