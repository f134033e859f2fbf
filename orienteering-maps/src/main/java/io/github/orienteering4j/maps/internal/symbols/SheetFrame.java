package io.github.orienteering4j.maps.internal.symbols;

import io.github.orienteering4j.maps.internal.drawing.Paper;
import io.github.orienteering4j.maps.internal.geo.Box;
import io.github.orienteering4j.maps.internal.geo.GridFrame;
import io.github.orienteering4j.maps.internal.geo.Xy;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * Finds a frame that is drawn with terrain symbols, which would make the blank margin pass for
 * white forest.
 *
 * <p>A frame and a real fence look alike, so they are told apart by what they hold. A frame is
 * thin, runs round all that is drawn, stands clear of it, and holds a map that has runnable ground
 * without it. An upright rectangle is seldom real, so less is asked of it.
 */
final class SheetFrame {
  private static final double CELL_MM = 0.5;
  private static final double MAX_CELLS = 1e6;
  private static final double MAX_THICKNESS_MM = 6;

  /** Lines this near the outermost one belong to the same frame. */
  private static final double OUTER_BAND_MM = 2.5;

  /** Short, so that a few boulders in a fenced wood do not pass for a map of their own. */
  private static final double GROUND_REACH_MM = 2;

  private static final int MAX_NESTED_FRAMES = 3;
  private static final double MIN_SHARE_OF_EDGE = 0.7;
  private static final double MIN_RECTANGLE_FILL = 0.95;
  private static final double MAX_TOUCHED_SHARE_OF_RECTANGLE = 0.3;

  // The least share of the framed paper that is runnable ground without the frame.
  private static final double MIN_GROUND_IN_RECTANGLE = 0.05;
  private static final double MIN_GROUND_IN_TOUCHED_RECTANGLE = 0.25;
  private static final double MIN_GROUND_IN_OTHER_OUTLINE = 0.12;

  private record Inked(Mark mark, Shape ink) {}

  private final Brush brush;
  private final Masks masks;
  private final List<Inked> pieces = new ArrayList<>();
  private final List<Inked> contents = new ArrayList<>();
  private final BitSet sheet;
  private final BitSet edge;

  /** The ink of the marks that are no frame. A frame that is left out adds a warning. */
  static List<Shape> inksWithout(
      Paper paper, List<Mark> marks, double reachMm, List<String> warnings) {
    List<Inked> kept = marks.stream().map(mark -> new Inked(mark, mark.ink())).toList();
    Set<String> symbols = new TreeSet<>();
    for (int i = 0; i < MAX_NESTED_FRAMES && bounds(kept).hasArea(); i++) {
      SheetFrame outermost = new SheetFrame(paper, kept, reachMm);
      if (!outermost.isFrame()) {
        break;
      }
      symbols.add(outermost.mainSymbol());
      kept = outermost.contents;
    }
    if (!symbols.isEmpty()) {
      warnings.add(
          ("the outline around the map, drawn with " + String.join("; ", symbols))
              + ", is taken as a frame, so the blank paper along it is not forest");
    }
    return kept.stream().map(Inked::ink).toList();
  }

  private SheetFrame(Paper paper, List<Inked> all, double reachMm) {
    Box padded = bounds(all).grown(reachMm, reachMm);
    double cellMm = padded.cellSide(CELL_MM, MAX_CELLS);
    GridFrame grid = paper.frame(padded.grown(4 * cellMm, 4 * cellMm), cellMm);
    brush = Brush.of(paper, grid);
    masks = new Masks(grid.rows(), grid.columns());
    sheet = masks.enclosedBy(cells(all), reachMm / cellMm, 0);
    BitSet beyond = masks.complement(sheet);
    edge = masks.grown(beyond, 1);
    edge.and(sheet);
    BitSet deep = masks.complement(masks.grown(beyond, MAX_THICKNESS_MM / cellMm + 2));
    BitSet outerBand = masks.grown(beyond, Math.max(1, OUTER_BAND_MM / cellMm));
    for (Inked inked : all) {
      boolean isPiece = touches(inked, outerBand) && !touches(inked, deep);
      (isPiece ? pieces : contents).add(inked);
    }
  }

  private boolean isFrame() {
    BitSet outline = cells(pieces);
    if (contents.isEmpty() || share(edge, masks.grown(outline, 2)) < MIN_SHARE_OF_EDGE) {
      return false;
    }
    BitSet held = cells(contents);
    double touched = share(outline, masks.grown(held, 1));
    BitSet ground = masks.enclosedBy(held, GROUND_REACH_MM / brush.tileMm(), 0);
    ground.andNot(cells(contents.stream().filter(it -> it.mark.rule().kind().blocks()).toList()));
    double groundShare = share(sheet, ground);
    if (!isUprightRectangle()) {
      return touched == 0 && groundShare >= MIN_GROUND_IN_OTHER_OUTLINE;
    }
    return touched <= MAX_TOUCHED_SHARE_OF_RECTANGLE
        && groundShare
            >= (touched == 0 ? MIN_GROUND_IN_RECTANGLE : MIN_GROUND_IN_TOUCHED_RECTANGLE);
  }

  private String mainSymbol() {
    Comparator<Inked> byExtent =
        Comparator.comparingDouble(piece -> piece.ink.getBounds2D().getWidth());
    return Collections.max(pieces, byExtent).mark.feature().symbol().toString();
  }

  private boolean isUprightRectangle() {
    Box box = bounds(pieces);
    double sheetSquareMm = sheet.cardinality() * brush.tileMm() * brush.tileMm();
    return sheetSquareMm >= MIN_RECTANGLE_FILL * box.width() * box.height();
  }

  private boolean touches(Inked inked, BitSet cells) {
    boolean[] found = {false};
    brush.fillWhere(
        inked.ink, 0.5, cell -> !found[0] && cells.get(cell), cell -> found[0] |= cells.get(cell));
    return found[0];
  }

  private BitSet cells(List<Inked> inks) {
    BitSet cells = new BitSet();
    inks.forEach(inked -> brush.addTo(cells, inked.ink, 0.5));
    return cells;
  }

  /** The share of a set that lies in another. */
  private static double share(BitSet whole, BitSet other) {
    BitSet both = (BitSet) whole.clone();
    both.and(other);
    return (double) both.cardinality() / Math.max(1, whole.cardinality());
  }

  private static Box bounds(List<Inked> inks) {
    Box box = Box.EMPTY;
    for (Inked inked : inks) {
      Rectangle2D own = inked.ink.getBounds2D();
      if (!own.isEmpty()) {
        box = box.with(new Xy(own.getMinX(), own.getMinY()));
        box = box.with(new Xy(own.getMaxX(), own.getMaxY()));
      }
    }
    return box;
  }
}
