package io.github.orienteering4j.maps.internal.drawing;

import java.util.Optional;
import java.util.OptionalInt;

/** Reads an area symbol: a fill, hatches and a pattern of figures. */
final class OcadArea {
  private static final int BORDER_SYMBOL_AT = 0;
  private static final int V8_FILL_ON_AT = 2;
  private static final int FILL_COLOR_AT = 4;
  private static final int HATCH_MODE_AT = 6;
  private static final int HATCH_COLOR_AT = 8;
  private static final int HATCH_WIDTH_AT = 10;
  private static final int HATCH_DISTANCE_AT = 12;
  private static final int FILL_ON_AT = 18;
  private static final int BORDER_ON_AT = 19;
  private static final int PATTERN_MODE_AT = 20;
  private static final int PATTERN_WIDTH_AT = 22;
  private static final int PATTERN_HEIGHT_AT = 24;
  private static final int FIGURES_SIZE_AT = 30;
  private static final int V12_FIGURES_SIZE_AT = 34;

  /** A mode counts the directions of a hatch, or the sets of rows in a pattern. */
  private static final int MAX_MODE = 2;

  private OcadArea() {}

  static void read(OcadRecord area, OcadInk ink) {
    boolean filled = area.uint8(ink.version() == 8 ? V8_FILL_ON_AT : FILL_ON_AT) != 0;
    Optional<OcadColors.Color> fill = ink.color(area, FILL_COLOR_AT).filter(unused -> filled);
    ink.add(new Symbol.Part(Symbol.Type.AREA, OcadColors.depth(fill), Feature::path));
    fill.ifPresent(color -> ink.add(new Trait.Fill(color.tint())));
    addHatches(area, ink);
    addPattern(area, ink);
  }

  /** The number of the line symbol that is drawn around the area. */
  static OptionalInt border(OcadRecord area, int version) {
    return version > 8 && area.uint8(BORDER_ON_AT) != 0
        ? OptionalInt.of(area.int32(BORDER_SYMBOL_AT))
        : OptionalInt.empty();
  }

  private static void addHatches(OcadRecord area, OcadInk ink) {
    double widthMm = area.mm(HATCH_WIDTH_AT);
    // OCAD 8 stores the gap between the lines.
    double spacingMm = area.mm(HATCH_DISTANCE_AT) + (ink.version() == 8 ? widthMm : 0);
    for (int i = 0; i < mode(area, HATCH_MODE_AT); i++) {
      ink.color(area, HATCH_COLOR_AT)
          .ifPresent(color -> ink.add(new Trait.Hatch(color.tint(), widthMm, spacingMm)));
    }
  }

  /** Shifted rows are two patterns of every other row, as they are in Mapper's files. */
  private static void addPattern(OcadRecord area, OcadInk ink) {
    int rowSets = mode(area, PATTERN_MODE_AT);
    int sizeAt = ink.version() >= 12 ? V12_FIGURES_SIZE_AT : FIGURES_SIZE_AT;
    double squareMmEach = area.mm(PATTERN_WIDTH_AT) * area.mm(PATTERN_HEIGHT_AT) * rowSets;
    for (int i = 0; i < rowSets; i++) {
      for (OcadFigure figure : ink.figures(area, sizeAt + Short.BYTES, area.uint16(sizeAt))) {
        ink.add(new Trait.Scatter(figure.figure(), squareMmEach));
      }
    }
  }

  private static int mode(OcadRecord area, int at) {
    return Math.min(MAX_MODE, area.uint8(at));
  }
}
