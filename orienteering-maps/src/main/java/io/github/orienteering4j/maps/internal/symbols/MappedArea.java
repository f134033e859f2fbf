package io.github.orienteering4j.maps.internal.symbols;

import io.github.orienteering4j.maps.internal.drawing.Paper;
import io.github.orienteering4j.maps.internal.geo.Box;
import io.github.orienteering4j.maps.internal.geo.GridFrame;
import io.github.orienteering4j.maps.internal.geo.Xy;
import java.awt.Shape;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * The part of the sheet that is map. White forest is bare paper, so it is told from the outside by
 * being enclosed, or by lying in a narrow gap between symbols.
 */
final class MappedArea {
  private static final double CELL_MM = 0.25;
  private static final double MAX_CELLS = 4e6;

  private final GridFrame coarse;
  private final BitSet inside;
  private final double areaSquareMm;

  /** Gaps up to twice the reach are bridged. */
  MappedArea(Paper paper, List<Shape> inks, Box bounds, double reachMm) {
    Box padded = bounds.grown(reachMm, reachMm);
    double cellMm = padded.cellSide(CELL_MM, MAX_CELLS);
    coarse = paper.frame(padded.grown(4 * cellMm, 4 * cellMm), cellMm);
    Brush brush = Brush.of(paper, coarse);
    Masks masks = new Masks(coarse.rows(), coarse.columns());
    BitSet ink = new BitSet();
    inks.forEach(shape -> brush.addTo(ink, shape, 0.5));
    // Two cells further in, so that no strip is left around the end of a fence at the map's edge.
    inside = masks.enclosedBy(ink, reachMm / cellMm, 2);
    areaSquareMm = inside.cardinality() * cellMm * cellMm;
  }

  double areaSquareMm() {
    return areaSquareMm;
  }

  /** The tiles of a grid that are well inside. Along the edge, only those with ink are mapped. */
  BitSet core(GridFrame frame) {
    Xy origin = coarse.cell(frame.world(0.5, 0.5));
    double step = origin.distance(coarse.cell(frame.world(1.5, 0.5)));
    int[] xs = new int[frame.columns()];
    Arrays.setAll(xs, column -> clamped(origin.x() + column * step, coarse.columns()));
    BitSet core = new BitSet(frame.rows() * frame.columns());
    BitSet cells = new BitSet();
    int lastY = -1;
    for (int row = 0; row < frame.rows(); row++) {
      int y = clamped(origin.y() + row * step, coarse.rows());
      if (y != lastY) {
        int coarseStart = y * coarse.columns();
        cells = Masks.where(frame.columns(), column -> inside.get(coarseStart + xs[column]));
        lastY = y;
      }
      int start = row * frame.columns();
      Masks.forEachRun(cells, (first, end) -> core.set(start + first, start + end));
    }
    return core;
  }

  private static int clamped(double cell, int cells) {
    return (int) Math.max(0, Math.min(cells - 1, cell));
  }
}
