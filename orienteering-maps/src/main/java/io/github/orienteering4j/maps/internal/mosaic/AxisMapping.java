package io.github.orienteering4j.maps.internal.mosaic;

/**
 * Along one axis, the cells of a mosaic that a source covers, and its nearest cell for each.
 *
 * @param origin where the edge of the mosaic's cell 0 lies among the source's cells
 * @param step how many of the source's cells there are to one of the mosaic's
 * @param lowest the first of the source's cells that may be taken
 * @param highest the last of them
 */
record AxisMapping(int first, int count, double origin, double step, int lowest, int highest) {
  /** As in GDAL, a source paints every cell of which it covers more than this share. */
  private static final double SLIVER = 1e-3;

  /** A center on the edge between two cells takes the later one, despite rounding. */
  private static final double ROUNDING = 1e-9;

  /** A run of cells, whose ends need not be whole numbers. */
  record Span(double start, double length) {}

  /** All of a source's cells, one for one. */
  static AxisMapping shifted(int first, int count) {
    return new AxisMapping(first, count, -first, 1, 0, count - 1);
  }

  /** A span of a source laid on a span of a mosaic. Either may reach outside its raster. */
  static AxisMapping between(Span from, int sourceCells, Span to, int mosaicCells) {
    double step = from.length / to.length;
    double origin = from.start - to.start * step;
    double low = Math.max(0, from.start);
    double high = Math.min(sourceCells, from.start + from.length);
    double first = Math.max(0, Math.floor((low - origin) / step + SLIVER));
    double end = Math.min(mosaicCells, Math.ceil((high - origin) / step - SLIVER));
    return low < high && first < end
        ? new AxisMapping(
            (int) first, (int) (end - first), origin, step, (int) low, (int) Math.ceil(high) - 1)
        : shifted(0, 0);
  }

  int sourceOf(int cell) {
    return Math.max(lowest, Math.min(highest, (int) (origin + (cell + 0.5) * step + ROUNDING)));
  }

  /** Whether the cells match one for one, so that every way to resample gives the same. */
  boolean isOneForOne() {
    double start = origin + first * step;
    return Math.abs(step - 1) * count < SLIVER && Math.abs(start - Math.rint(start)) < SLIVER;
  }
}
